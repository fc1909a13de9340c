import { type Bounds, boundsOf } from '../../geometry/bounds.ts';
import { IDENTITY, invert, type Mat4, transformPoint } from '../../geometry/matrix.ts';
import { memoize } from '../../geometry/memoize.ts';
import { distanceToSegment } from '../../geometry/segment.ts';
import type { Vec2, Vec3 } from '../../geometry/vector.ts';
import { Probe } from '../../geometry/probe.ts';
import { meshStats } from '../kernel.ts';
import { edgeKey, type Sheet } from '../sheet/sheet.ts';
import { nextSlot, twinsOf } from '../sheet/triangulation.ts';
import { type Arc, pointOn } from '../trim/arcs.ts';

/** An edge with a triangle on one side only. */
export interface RimEdge {
  readonly slot: number;
  /** Its true course. */
  readonly arc: Arc;
  /** In object space. */
  readonly start: Vec3;
}

/** A sheet in world space. */
export interface PlacedSheet {
  readonly sheet: Sheet;
  readonly transform: Mat4;
  readonly toObject: Mat4;
  readonly tolerance: number;
  readonly rim: readonly RimEdge[];
  readonly probe: Probe;
  /** The start of each rim edge. */
  readonly world: readonly Vec3[];
  readonly bounds?: Bounds;
}

const rimOf = memoize((sheet: Sheet): Pick<PlacedSheet, 'rim' | 'probe'> => {
  const { parameters, corners, curved } = sheet;
  const at = (point: number): Vec2 => [parameters[2 * point], parameters[2 * point + 1]];
  const probe = new Probe(sheet.spline);
  const twins = twinsOf(sheet);
  const rim: RimEdge[] = [];
  for (let slot = 0; slot < twins.length; slot++) {
    if (twins[slot] >= 0) continue;
    const from = corners[slot];
    const to = corners[nextSlot(slot)];
    const arc = curved.get(edgeKey(from, to, parameters)) ?? { from: at(from), to: at(to), net: undefined };
    rim.push({ slot, arc, start: probe.moveTo(arc.from[0], arc.from[1]).point });
  }
  return { rim, probe };
});

export function placeSheet(sheet: Sheet, transform: Mat4, tolerance: number): PlacedSheet {
  const toObject = invert(transform);
  // A transform that flattens, as for a shadow, leaves no way back from world space. Such a sheet keeps to its own.
  if (!toObject) return placeSheet(sheet, IDENTITY, tolerance);
  meshStats.placings++;
  const { rim, probe } = rimOf(sheet);
  const world = rim.map(({ start }) => (transform === IDENTITY ? start : transformPoint(transform, start)));
  return { sheet, transform, toObject, tolerance, rim, probe, world, bounds: boundsOf(world) };
}

/** The point of an arc in world space. */
export function pointAlong({ transform, probe }: PlacedSheet, arc: Arc, t: number): Vec3 {
  const at = pointOn(arc, t);
  const { point } = probe.moveTo(at[0], at[1]);
  return transform === IDENTITY ? point : transformPoint(transform, point);
}

/** About how far a rim edge is from its true course. */
export function sagAlong(placed: PlacedSheet, edge: number): number {
  const [from, to, ...between] = [0, 1, 0.25, 0.5, 0.75].map((t) => pointAlong(placed, placed.rim[edge].arc, t));
  return Math.max(...between.map((point) => distanceToSegment(point, from, to)));
}

/** Whether their rims come near enough to affect each other. */
export function mayMeet(a: PlacedSheet, b: PlacedSheet): boolean {
  if (!a.bounds || !b.bounds) return false;
  const reach = a.tolerance + b.tolerance;
  for (let axis = 0; axis < 3; axis++) {
    if (a.bounds.min[axis] - b.bounds.max[axis] > reach || b.bounds.min[axis] - a.bounds.max[axis] > reach)
      return false;
  }
  return true;
}
