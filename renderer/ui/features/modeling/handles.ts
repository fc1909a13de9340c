// The handles of the scene's objects, in world space.
import { computed, signal } from '@preact/signals';
import { controlNetOf, type Handle, handlesOf } from '../../../../core/geometry/handles.ts';
import { transformPoint } from '../../../../core/geometry/matrix.ts';
import { memoize } from '../../../../core/geometry/memoize.ts';
import { indices, type Vec2, type Vec3 } from '../../../../core/geometry/vector.ts';
import { vertexHandles } from '../../../../core/scene/edits/vertices.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { viewObjects } from '../../document/active-view.ts';
import { MAX_SHOWN_HANDLES } from '../../document/limits.ts';
import { display, type HandleRef, objectWithId, selectedObjects, selection } from '../../document/state.ts';
import { type Pane, pixelDistance } from '../../viewport/pane.ts';

const GRAB_PIXELS = 9;

/** Its position and anchor are in world space. */
export interface WorldHandle extends Handle, HandleRef {}

/** Whether selected objects show their handles. */
export const editingPoints = signal(true);

/** Set by a feature that shows handles of its own in place of the control points and the gizmo. */
export const handlesSuspended = signal(false);

export const handleId = ({ object, key }: HandleRef): string => `${key} ${object}`;

export const worldHandlesOf = memoize(({ id, geometry, transform }: SceneObject): WorldHandle[] =>
  (geometry.kind === 'primitives' ? vertexHandles(geometry) : handlesOf(geometry)).map((handle) => ({
    ...handle,
    object: id,
    position: transformPoint(transform, handle.position),
    anchor: handle.anchor && transformPoint(transform, handle.anchor),
  })),
);

const byKey = memoize((object: SceneObject) => new Map(worldHandlesOf(object).map((handle) => [handle.key, handle])));

export const handleOf = (object: SceneObject | undefined, key: string): WorldHandle | undefined =>
  object && byKey(object).get(key);

/** The net's segments. */
export const netLines = memoize(({ geometry, transform }: SceneObject): Vec3[][] => {
  const { points, lines } = controlNetOf(geometry);
  const inWorld = points.map((point) => transformPoint(transform, point));
  return indices(lines.length / 2).map((i) => [inWorld[lines[2 * i]], inWorld[lines[2 * i + 1]]]);
});

/** Those that an edit has done away with are left out. */
export const selectedHandles = computed(() =>
  selection.value.handles.flatMap(({ object, key }) => handleOf(objectWithId(object), key) ?? []),
);

function isWithinLimit(objects: readonly SceneObject[]): boolean {
  let count = 0;
  for (const object of objects) {
    count += worldHandlesOf(object).length;
    if (count > MAX_SHOWN_HANDLES) return false;
  }
  return true;
}

export const objectsWithHandles = computed(() => {
  if (!editingPoints.value || handlesSuspended.value) return [];
  const shown = selectedObjects.value.filter(({ hidden }) => !hidden);
  return isWithinLimit(shown) ? shown : shown.slice(-1);
});
export const shownHandles = computed(() => objectsWithHandles.value.flatMap(worldHandlesOf));

/** While every control net is on show, any of their points can be taken hold of. */
export const pickableHandles = computed(() => {
  if (!display.value.controlNet || !editingPoints.value) return shownHandles.value;
  const others = viewObjects.value.filter(({ geometry, hidden }) => !hidden && geometry.kind !== 'primitives');
  return isWithinLimit(others) ? others.flatMap(worldHandlesOf).concat(shownHandles.value) : shownHandles.value;
});

/** Of handles that show at one place, the one nearest the eye, and of those at one point, the last. */
export function nearestHandle(
  pane: Pane,
  at: Vec2,
  handles: readonly WorldHandle[],
  radius: number,
): WorldHandle | undefined {
  let best: { handle: WorldHandle; gap: number; depth: number } | undefined;
  for (const handle of handles) {
    const seen = pane.project(handle.position);
    const gap = seen ? pixelDistance(seen, at) : Infinity;
    if (!seen || gap > radius) continue;
    const tied = best && Math.abs(gap - best.gap) < 0.5;
    if (!best || (tied ? seen[2] <= best.depth : gap < best.gap)) best = { handle, gap, depth: seen[2] };
  }
  return best?.handle;
}

export const handleAt = (pane: Pane, at: Vec2): WorldHandle | undefined =>
  nearestHandle(pane, at, pickableHandles.value, GRAB_PIXELS);

/** The handles in the same list of points as one, and, in a net, in its line along u or v. */
export function rowThrough({ object, key }: HandleRef, direction: 'u' | 'v'): WorldHandle[] {
  const parts = key.split('.');
  const inNet = /\.\d+\.\d+$/.test(key);
  const varying = parts.length - (inNet && direction === 'u' ? 2 : 1);
  const isInLine = (other: readonly string[]): boolean =>
    other.length === parts.length && other.every((part, i) => i === varying || part === parts[i]);
  return worldHandlesOf(objectWithId(object)!).filter((handle) => isInLine(handle.key.split('.')));
}
