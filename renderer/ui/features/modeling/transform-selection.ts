// Applies a transform to the selection, with coincident points and constrained joins.
import { signal } from '@preact/signals';
import { InputError } from '../../../../core/errors.ts';
import { widen } from '../../../../core/geometry/analysis/sweep-and-prune.ts';
import { type Bounds, boundsOf, diagonalOf } from '../../../../core/geometry/bounds.ts';
import { moveHandles } from '../../../../core/geometry/handles.ts';
import { invert, type Mat4, multiply, transformPoint } from '../../../../core/geometry/matrix.ts';
import { distance, type Vec3 } from '../../../../core/geometry/vector.ts';
import { objectBounds, sceneBounds } from '../../../../core/scene/bounds.ts';
import { changeObjects } from '../../../../core/scene/edits/objects.ts';
import { moveVertices } from '../../../../core/scene/edits/vertices.ts';
import type { Scene, SceneObject } from '../../../../core/scene/types.ts';
import { viewObjects } from '../../document/active-view.ts';
import { edit, type EditOptions, scene, selectedObjects, selection } from '../../document/state.ts';
import { handleId, selectedHandles, type WorldHandle, worldHandlesOf } from './handles.ts';
import { enforceConstraints } from './join-constraints.ts';

/** A fraction of the objects' size. Wide enough for points that passed through float32. */
const SAME_POINT = 1e-6;

export const movesCoincidentPoints = signal(true);

export interface SelectionTransformer {
  /** The scene as it was when the transformer was made, with the selection transformed in world space. */
  apply(matrix: Mat4): Scene;
  /** Whether a handle stays where it is. */
  isStationary(handle: WorldHandle): boolean;
}

const overlap = (a: Bounds, b: Bounds): boolean => [0, 1, 2].every((i) => a.min[i] <= b.max[i] && b.min[i] <= a.max[i]);

/** With every other point that lies on one of them: in a neighbouring patch, or at a seam or a pole. */
export function withCoincident(handles: readonly WorldHandle[]): WorldHandle[] {
  const points = handles.filter(({ role }) => role === 'point');
  const box = boundsOf(points.map(({ position }) => position));
  const whole = sceneBounds({ objects: selectedObjects.value });
  if (!movesCoincidentPoints.value || !box || !whole) return [...handles];
  const tolerance = SAME_POINT * diagonalOf(whole);
  const reach = widen(box, tolerance);
  const taken = new Set(handles.map(handleId));
  const isCoincident = (handle: WorldHandle): boolean =>
    handle.role === 'point' &&
    !taken.has(handleId(handle)) &&
    points.some(({ position }) => distance(position, handle.position) <= tolerance);
  const near = viewObjects.value.filter((object) => {
    const own = !object.hidden && objectBounds(object);
    return own && overlap(own, reach);
  });
  return handles.concat(near.flatMap(worldHandlesOf).filter(isCoincident));
}

export function groupByObject(handles: readonly WorldHandle[]): Map<string, WorldHandle[]> {
  const groups = new Map(handles.map(({ object }): [string, WorldHandle[]] => [object, []]));
  for (const handle of handles) groups.get(handle.object)!.push(handle);
  return groups;
}

function withHandlesAt(object: SceneObject, handles: readonly WorldHandle[], matrix: Mat4): SceneObject {
  const inverse = invert(object.transform);
  if (!inverse) throw new InputError(`“${object.name}” is scaled flat, so its points cannot be placed.`);
  const local = multiply(inverse, matrix);
  const positions = new Map<string, Vec3>(handles.map(({ key, position }) => [key, transformPoint(local, position)]));
  const { geometry } = object;
  return {
    ...object,
    geometry: geometry.kind === 'primitives' ? moveVertices(geometry, positions) : moveHandles(geometry, positions),
  };
}

/** Whatever is joined to the objects follows them. */
export function withTransforms(start: Scene, ids: Iterable<string>, change: (transform: Mat4) => Mat4): Scene {
  const moved = changeObjects(start, ids, (object) => ({ ...object, transform: change(object.transform) }));
  return enforceConstraints(moved, ids);
}

export function createSelectionTransformer(): SelectionTransformer {
  const start = scene.value;
  const chosen = selectedHandles.value;
  if (chosen.length === 0) {
    const ids = new Set(selection.value.objects);
    return {
      apply: (matrix) => withTransforms(start, ids, (transform) => multiply(matrix, transform)),
      isStationary: ({ object }) => !ids.has(object),
    };
  }
  const all = withCoincident(chosen);
  const moving = new Set(all.map(handleId));
  const owned = groupByObject(all);
  return {
    apply(matrix) {
      const moved = changeObjects(start, owned.keys(), (object) =>
        withHandlesAt(object, owned.get(object.id)!, matrix),
      );
      return enforceConstraints(moved, owned.keys(), chosen);
    },
    isStationary: (handle) => !moving.has(handleId(handle)),
  };
}

/** Transforms the selected handles, or else the selected objects, in world space. */
export function transformSelection(label: string, matrix: Mat4, options?: EditOptions): void {
  edit(label, () => createSelectionTransformer().apply(matrix), options);
}
