// Applies a transform to the selection, with the points that it shares and the joins that are held.
import { signal } from '@preact/signals';
import { InputError } from '../../../core/errors.ts';
import { widen } from '../../../core/geometry/analysis/sweep-and-prune.ts';
import { type Bounds, boundsOf, diagonalOf } from '../../../core/geometry/bounds.ts';
import { moveHandles } from '../../../core/geometry/handles.ts';
import { invert, type Mat4, multiply, transformPoint } from '../../../core/geometry/matrix.ts';
import { distance, type Vec3 } from '../../../core/geometry/vector.ts';
import { objectBounds, sceneBounds } from '../../../core/scene/bounds.ts';
import { changeObjects } from '../../../core/scene/edits/objects.ts';
import { moveVertices } from '../../../core/scene/edits/vertices.ts';
import type { Scene, SceneObject } from '../../../core/scene/types.ts';
import { edit, type EditOptions, scene, selectedObjects, selection } from '../state.ts';
import { editedObjects } from '../viewport/edited-view.ts';
import { handleId, type PlacedHandle, placedHandles, selectedHandles } from './handles.ts';
import { keepHolds } from './holds.ts';

/** A share of the objects' size. Wide enough for points that passed through float32. */
const SAME_POINT = 1e-6;

export const sharingPoints = signal(true);

export interface Mover {
  /** The scene as it was when the mover was made, with the selection transformed in world space. */
  apply(matrix: Mat4): Scene;
  /** Whether a handle stays where it is. */
  leaves(handle: PlacedHandle): boolean;
}

const overlap = (a: Bounds, b: Bounds): boolean => [0, 1, 2].every((i) => a.min[i] <= b.max[i] && b.min[i] <= a.max[i]);

/** With every other point that lies on one of them: in a neighbouring patch, or at a seam or a pole. */
export function withShared(handles: readonly PlacedHandle[]): PlacedHandle[] {
  const points = handles.filter(({ role }) => role === 'point');
  const [box, whole] = [
    boundsOf(points.map(({ position }) => position)),
    sceneBounds({ objects: selectedObjects.value }),
  ];
  if (!sharingPoints.value || !box || !whole) return [...handles];
  const tolerance = SAME_POINT * diagonalOf(whole);
  const reach = widen(box, tolerance);
  const taken = new Set(handles.map(handleId));
  const isShared = (handle: PlacedHandle): boolean =>
    handle.role === 'point' &&
    !taken.has(handleId(handle)) &&
    points.some(({ position }) => distance(position, handle.position) <= tolerance);
  const near = editedObjects.value.filter((object) => {
    const own = !object.hidden && objectBounds(object);
    return own && overlap(own, reach);
  });
  return handles.concat(near.flatMap(placedHandles).filter(isShared));
}

export function byObject(handles: readonly PlacedHandle[]): Map<string, PlacedHandle[]> {
  const groups = new Map(handles.map(({ object }): [string, PlacedHandle[]] => [object, []]));
  for (const handle of handles) groups.get(handle.object)!.push(handle);
  return groups;
}

function withHandlesAt(object: SceneObject, handles: readonly PlacedHandle[], matrix: Mat4): SceneObject {
  const inverse = invert(object.transform);
  if (!inverse) throw new InputError(`“${object.name}” is scaled flat, so its points cannot be placed.`);
  const local = multiply(inverse, matrix);
  const places = new Map<string, Vec3>(handles.map(({ key, position }) => [key, transformPoint(local, position)]));
  const { geometry } = object;
  return {
    ...object,
    geometry: geometry.kind === 'primitives' ? moveVertices(geometry, places) : moveHandles(geometry, places),
  };
}

/** Whatever is held to the objects follows them. */
export function withTransforms(start: Scene, ids: Iterable<string>, change: (transform: Mat4) => Mat4): Scene {
  const moved = changeObjects(start, ids, (object) => ({ ...object, transform: change(object.transform) }));
  return keepHolds(moved, ids);
}

export function moverForSelection(): Mover {
  const [start, chosen] = [scene.value, selectedHandles.value];
  if (chosen.length === 0) {
    const ids = new Set(selection.value.objects);
    return {
      apply: (matrix) => withTransforms(start, ids, (transform) => multiply(matrix, transform)),
      leaves: ({ object }) => !ids.has(object),
    };
  }
  const all = withShared(chosen);
  const moving = new Set(all.map(handleId));
  const owned = byObject(all);
  return {
    apply(matrix) {
      const moved = changeObjects(start, owned.keys(), (object) =>
        withHandlesAt(object, owned.get(object.id)!, matrix),
      );
      return keepHolds(moved, owned.keys(), chosen);
    },
    leaves: (handle) => !moving.has(handleId(handle)),
  };
}

/** Transforms the selected handles, or else the selected objects, in world space. */
export function transformSelection(label: string, matrix: Mat4, options?: EditOptions): void {
  edit(label, () => moverForSelection().apply(matrix), options);
}
