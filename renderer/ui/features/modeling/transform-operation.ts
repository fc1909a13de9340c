// Moving, rotating and scaling the selection with the pointer, whether by a drag, the gizmo or a key.
import { computed, signal } from '@preact/signals';
import { boundsOf, centreOf } from '../../../../core/geometry/bounds.ts';
import { add, AXES, scale, subtract, type Vec2, type Vec3 } from '../../../../core/geometry/vector.ts';
import { sceneBounds } from '../../../../core/scene/bounds.ts';
import { viewObjects } from '../../document/active-view.ts';
import { edit, history, selectedObjects } from '../../document/state.ts';
import { activePane } from '../../viewport/cameras.ts';
import { type Operation, startOperation, typedNumber } from '../../viewport/operation.ts';
import { type Pane, paneAt, pointer } from '../../viewport/pane.ts';
import { parseNumber } from '../../widgets/fields/numbers.ts';
import { selectedHandles } from './handles.ts';
import { roundTo, shouldSnap, snapToGrid, snapToPoint } from './snapping.ts';
import {
  type AxisLock,
  type Drag,
  draggedAngle,
  draggedFactor,
  draggedOffset,
  isFree,
  moveBy,
  rotateBy,
  scaleBy,
  type TransformDelta,
  type TransformKind,
} from './transform-delta.ts';
import { createSelectionTransformer } from './transform-selection.ts';

const SNAP_DEGREES = 15;
const SNAP_FACTOR = 0.1;

const selectionBounds = computed(() =>
  selectedHandles.value.length > 0
    ? boundsOf(selectedHandles.value.map(({ position }) => position))
    : sceneBounds({ objects: selectedObjects.value }),
);

/** What the selection turns and scales about. */
export const selectionCentre = computed(() => selectionBounds.value && centreOf(selectionBounds.value));

/** The axes of the transform under way, for the viewport to show. */
export const axisGuide = signal<{ readonly pivot: Vec3; readonly lock: AxisLock } | undefined>(undefined);

function typedDelta(kind: TransformKind, text: string, drag: Drag): TransformDelta | undefined {
  let amount: number;
  try {
    amount = parseNumber(text);
  } catch {
    // Such as a minus sign that waits for its digits.
    return undefined;
  }
  if (kind !== 'Move') return (kind === 'Rotate' ? rotateBy : scaleBy)(amount, drag);
  return moveBy(
    scale(
      AXES.find((_, axis) => isFree(drag.lock, axis))!,
      amount,
    ),
  );
}

interface TransformStart {
  readonly pane: Pane;
  /** Where the pointer is. If it is elsewhere, its travel counts from where it is first seen. */
  readonly from?: Vec2;
  readonly pivot: Vec3;
  readonly lock?: AxisLock;
}

export function transformOperation(kind: TransformKind, start: TransformStart): Operation {
  const before = history.value;
  const objects = viewObjects.value;
  const transformer = createSelectionTransformer();
  const status = signal('');
  let { from } = start;
  let drag: Drag = { ...start, from: from ?? [0, 0], to: from ?? [0, 0] };
  let snapped = false;
  const typed = signal('');

  function draggedDelta(): TransformDelta | undefined {
    const round = (value: number, step: number): number => (snapped ? roundTo(value, step) : value);
    if (kind === 'Rotate') return rotateBy(round(draggedAngle(drag), SNAP_DEGREES), drag);
    if (kind === 'Scale') return scaleBy(round(draggedFactor(drag), SNAP_FACTOR), drag);
    const { pane, pivot, to, lock } = drag;
    const offset = draggedOffset(drag);
    if (!offset || !snapped) return offset && moveBy(offset, lock);
    const target = snapToPoint(pane, to, objects, transformer.isStationary) ?? snapToGrid(pane, add(pivot, offset));
    return moveBy(subtract(target, pivot), lock);
  }

  function update(): void {
    const delta = typed.value ? typedDelta(kind, typed.value, drag) : draggedDelta();
    const { lock, pivot } = drag;
    axisGuide.value = lock && { pivot, lock };
    status.value = [
      lock && `${lock.plane ? 'not ' : ''}along ${'XYZ'[lock.axis]}`,
      typed.value ? `[${typed.value}]` : delta?.text,
    ]
      .filter(Boolean)
      .join(' by ');
    if (delta) edit(kind, () => transformer.apply(delta.matrix), { gesture: transformer });
  }

  return {
    pane: start.pane.index,
    hint: () => `${kind} ${status.value} · X, Y, Z: lock · Ctrl: snap · Type an amount · Esc: cancel`,
    move(state) {
      from ??= state.at;
      drag = { ...drag, from, to: state.at };
      snapped = shouldSnap(state);
      update();
    },
    key(event) {
      const { key, shiftKey: plane } = event;
      const axis = ['x', 'y', 'z'].indexOf(key.toLowerCase());
      const again = drag.lock?.axis === axis && !!drag.lock.plane === plane;
      if (axis >= 0) drag = { ...drag, lock: again ? undefined : { axis, plane } };
      else if (!typedNumber(typed, event)) return false;
      update();
      return true;
    },
    finish: () => (axisGuide.value = undefined),
    cancel() {
      axisGuide.value = undefined;
      history.value = before;
    },
  };
}

/** Follows the pointer with no button held, until a click. */
export function startTransform(kind: TransformKind): void {
  const pivot = selectionCentre.value;
  if (pivot)
    startOperation(transformOperation(kind, { pane: paneAt(activePane.value), from: pointer.value?.at, pivot }));
}
