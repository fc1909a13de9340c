// Drawing a curve by clicking its points.
import { computed, signal } from '@preact/signals';
import { InputError } from '../../../core/errors.ts';
import type { Curve } from '../../../core/geometry/types.ts';
import { addScaled, ORIGIN, type Vec3 } from '../../../core/geometry/vector.ts';
import { cameraAxes } from '../../../core/scene/camera.ts';
import { createObject } from '../../../core/scene/create.ts';
import type { Sketch } from '../../../core/scene/edits/sketches.ts';
import { formatNumber } from '../fields/numbers.ts';
import { AXES } from '../viewport/cameras.ts';
import { editedObjects } from '../viewport/edited-view.ts';
import { constructionAxis } from '../viewport/grid.ts';
import { endOperation, operation, type PointerState, startOperation } from '../viewport/operation.ts';
import { pixelsApart, pointOnPlane } from '../viewport/pane.ts';
import { add } from './objects.ts';
import { snaps, snapToGrid, snapToPoint } from './snapping.ts';

const SAME_PIXELS = 7;

/** What an operation that spans clicks shows of its result. */
interface Draft {
  readonly curve?: Curve;
  readonly points: readonly Vec3[];
  /** Where a click would put the next point. */
  readonly next?: Vec3;
}

export const draft = signal<Draft | undefined>(undefined);

export const draftObjects = computed(() =>
  draft.value?.curve ? [createObject(draft.value.curve, { id: 'draft' })] : [],
);

operation.subscribe(() => (draft.value = undefined));

/** On another object's control point if one is near, so that curves meet. Else on the construction plane. */
function placeAt(pointer: PointerState): Vec3 {
  const { pane, at } = pointer;
  const met = snapToPoint(pane, at, editedObjects.value);
  if (met) return met;
  const [ray, axis] = [pane.ray(at), constructionAxis(pane.camera)];
  const onGrid = pointOnPlane(ray, ORIGIN, AXES[axis]);
  // Above the horizon there is no ground, so the point goes at the depth of what the camera looks at.
  const point =
    onGrid && pane.project(onGrid)
      ? addScaled(onGrid, AXES[axis], -onGrid[axis])
      : pointOnPlane(ray, pane.camera.target, cameraAxes(pane.camera).back)!;
  return snaps(pointer) ? snapToGrid(pane, point) : point;
}

export function draw(sketch: Sketch): void {
  let points: readonly Vec3[] = [];
  let closed = false;
  let normal = ORIGIN;
  const isAt = (point: Vec3 | undefined, { pane, at }: PointerState): boolean => {
    const seen = point && pane.project(point);
    return !!seen && pixelsApart(seen, at) < SAME_PIXELS;
  };
  const showDraft = (next?: Vec3): void => {
    draft.value = { points, next, curve: sketch.through(next ? [...points, next] : points, false, normal) };
  };

  startOperation({
    hint() {
      const place = draft.value?.next?.map((value) => formatNumber(value, 4)).join(', ');
      return `${sketch.name}: ${sketch.prompt} · Enter: finish · Backspace: take back · Esc: cancel${place ? ` · (${place})` : ''}`;
    },
    move: (pointer) => showDraft(isAt(points.at(-1), pointer) ? undefined : placeAt(pointer)),
    click(pointer) {
      closed = !!sketch.closes && points.length > 2 && isAt(points[0], pointer);
      // The second click of a double click falls on the last point.
      if (closed || isAt(points.at(-1), pointer)) return endOperation('finish');
      normal = AXES[constructionAxis(pointer.pane.camera)];
      points = [...points, placeAt(pointer)];
      showDraft();
      if (points.length === sketch.most) endOperation('finish');
    },
    key({ key, ctrlKey, metaKey }) {
      if (key !== 'Backspace' && key !== 'Delete' && !(key === 'z' && (ctrlKey || metaKey))) return false;
      points = points.slice(0, -1);
      showDraft(draft.value?.next);
      return true;
    },
    finish() {
      const curve = sketch.through(points, closed, normal);
      if (curve) add(`Draw ${sketch.name}`, [createObject(curve, { name: sketch.name })]);
      else if (points.length > 1) throw new InputError(`Those points make no ${sketch.name.toLowerCase()}.`);
    },
  });
}
