// Choosing objects and handles with the pointer.
import { signal } from '@preact/signals';
import { facetsOf } from '../../../../core/analysis/facets.ts';
import { type Hit, pick } from '../../../../core/analysis/pick.ts';
import { cornersOf } from '../../../../core/geometry/bounds.ts';
import type { Vec2, Vec3 } from '../../../../core/geometry/vector.ts';
import { objectBounds } from '../../../../core/scene/bounds.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { viewObjects } from '../../document/active-view.ts';
import { type HandleRef, select, selection } from '../../document/state.ts';
import type { Operation, PointerState } from '../../viewport/operation.ts';
import type { Pane } from '../../viewport/pane.ts';
import { handleAt, handleId, pickableHandles } from './handles.ts';
import { toggleObjects } from './objects.ts';

const PICK_PIXELS = 6;

export const marquee = signal<{ readonly pane: number; readonly from: Vec2; readonly to: Vec2 } | undefined>(undefined);

export function hitAt(pane: Pane, at: Vec2): Hit | undefined {
  return pick({ objects: viewObjects.value }, pane.ray(at), { radius: PICK_PIXELS * pane.pixelSize() });
}

export const isSelected = (handle: HandleRef): boolean =>
  selection.value.handles.some((other) => handleId(other) === handleId(handle));

/** Their objects go to the end of the selection, so that one of them is active. */
export function selectHandles(handles: readonly HandleRef[], keepOthers = false): void {
  const all = [...(keepOthers ? selection.value.handles : []), ...handles];
  const distinct = new Map(all.map(({ object, key }) => [handleId({ object, key }), { object, key }]));
  const owners = new Set(handles.map(({ object }) => object));
  select([...selection.value.objects.filter((id) => !owners.has(id)), ...owners], [...distinct.values()]);
}

/** A click on nothing lets go of the handles first, and of their objects next time. */
export function clickSelect({ pane, at, shift, control }: PointerState): void {
  const { objects, handles } = selection.value;
  const extending = shift || control;
  const handle = handleAt(pane, at);
  if (handle && extending && isSelected(handle)) {
    return selectHandles(handles.filter((other) => handleId(other) !== handleId(handle)));
  }
  if (handle) return selectHandles([handle], extending);
  const id = hitAt(pane, at)?.object.id;
  if (id === undefined) return extending ? undefined : select(handles.length > 0 ? objects : []);
  if (extending) toggleObjects([id]);
  else select([id]);
}

function isInMarquee(object: SceneObject, pane: Pane, [from, to]: Vec2[], inside: (point: Vec3) => boolean): boolean {
  const box = !object.hidden && objectBounds(object);
  if (!box) return false;
  const corners = cornersOf(box);
  if (corners.every(inside)) return true;
  const seen = corners.map(pane.project);
  const isBeside = (axis: number): boolean =>
    seen.every((at) => at && at[axis] < Math.min(from[axis], to[axis])) ||
    seen.every((at) => at && at[axis] > Math.max(from[axis], to[axis]));
  if (isBeside(0) || isBeside(1)) return false;
  const vertices = facetsOf(object).corners;
  return to[0] < from[0] ? vertices.some(inside) : vertices.length > 0 && vertices.every(inside);
}

/** Handles if the box holds any. Else, as in Rhino: objects wholly inside, or touched if it is drawn leftward. */
export function boxSelect({ pane, at: from, shift, control }: PointerState): Operation {
  let to = from;
  const inside = (point: Vec3): boolean => {
    const seen = pane.project(point);
    return !!seen && [0, 1].every((axis) => (seen[axis] - from[axis]) * (seen[axis] - to[axis]) <= 0);
  };
  const cancel = (): void => {
    marquee.value = undefined;
  };
  return {
    pane: pane.index,
    hint: () => 'Rightward: what lies inside · Leftward: what it touches · Esc: cancel',
    move({ at }) {
      to = at;
      marquee.value = { pane: pane.index, from, to };
    },
    cancel,
    finish() {
      cancel();
      const handles = pickableHandles.value.filter(({ position }) => inside(position));
      if (handles.length > 0) return selectHandles(handles, shift || control);
      const inMarquee = viewObjects.value.filter((object) => isInMarquee(object, pane, [from, to], inside));
      select([...new Set([...(shift || control ? selection.value.objects : []), ...inMarquee.map(({ id }) => id)])]);
    },
  };
}
