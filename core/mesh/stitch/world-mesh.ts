import { type Bounds, boundsOf } from '../../geometry/bounds.ts';
import { IDENTITY, invert, type Mat4, transformPoint } from '../../geometry/matrix.ts';
import { memoize } from '../../geometry/memoize.ts';
import { PointEvaluator } from '../../geometry/point-evaluator.ts';
import { distanceToSegment } from '../../geometry/segment.ts';
import type { Vec2, Vec3 } from '../../geometry/vector.ts';
import { type DomainMesh, edgeKey } from '../domain/domain-mesh.ts';
import { nextHalfEdge, twinsOf } from '../domain/triangulation.ts';
import { meshStats } from '../kernel.ts';
import { type Arc, pointOn } from '../trim/arcs.ts';

/** An edge with a triangle on one side only. */
export interface BoundaryEdge {
  readonly halfEdge: number;
  /** Its true course. */
  readonly arc: Arc;
  /** In object space. */
  readonly start: Vec3;
}

/** A domain mesh in world space. */
export interface WorldMesh {
  readonly domainMesh: DomainMesh;
  readonly transform: Mat4;
  readonly toObject: Mat4;
  readonly tolerance: number;
  readonly boundary: readonly BoundaryEdge[];
  readonly evaluator: PointEvaluator;
  /** The start of each boundary edge. */
  readonly world: readonly Vec3[];
  readonly bounds?: Bounds;
}

const boundaryOf = memoize((domainMesh: DomainMesh): Pick<WorldMesh, 'boundary' | 'evaluator'> => {
  const { parameters, corners, curved } = domainMesh;
  const at = (point: number): Vec2 => [parameters[2 * point], parameters[2 * point + 1]];
  const evaluator = new PointEvaluator(domainMesh.spline);
  const twins = twinsOf(domainMesh);
  const boundary: BoundaryEdge[] = [];
  for (let halfEdge = 0; halfEdge < twins.length; halfEdge++) {
    if (twins[halfEdge] >= 0) continue;
    const from = corners[halfEdge];
    const to = corners[nextHalfEdge(halfEdge)];
    const arc = curved.get(edgeKey(from, to, parameters)) ?? { from: at(from), to: at(to), net: undefined };
    boundary.push({ halfEdge, arc, start: evaluator.moveTo(arc.from[0], arc.from[1]).point });
  }
  return { boundary, evaluator };
});

export function worldMeshOf(domainMesh: DomainMesh, transform: Mat4, tolerance: number): WorldMesh {
  const toObject = invert(transform);
  // A transform that flattens, as for a shadow, leaves no way back from world space. Such a domain mesh keeps to its own.
  if (!toObject) return worldMeshOf(domainMesh, IDENTITY, tolerance);
  meshStats.worldMeshesMade++;
  const { boundary, evaluator } = boundaryOf(domainMesh);
  const world = boundary.map(({ start }) => (transform === IDENTITY ? start : transformPoint(transform, start)));
  return { domainMesh, transform, toObject, tolerance, boundary, evaluator, world, bounds: boundsOf(world) };
}

/** The point of an arc in world space. */
export function pointAlong({ transform, evaluator }: WorldMesh, arc: Arc, t: number): Vec3 {
  const at = pointOn(arc, t);
  const { point } = evaluator.moveTo(at[0], at[1]);
  return transform === IDENTITY ? point : transformPoint(transform, point);
}

/** About how far a boundary edge is from its true course. */
export function sagAlong(worldMesh: WorldMesh, edge: number): number {
  const [from, to, ...between] = [0, 1, 0.25, 0.5, 0.75].map((t) =>
    pointAlong(worldMesh, worldMesh.boundary[edge].arc, t),
  );
  return Math.max(...between.map((point) => distanceToSegment(point, from, to)));
}

/** Whether their boundaries come near enough to affect each other. */
export function mayMeet(a: WorldMesh, b: WorldMesh): boolean {
  if (!a.bounds || !b.bounds) return false;
  const reach = a.tolerance + b.tolerance;
  for (let axis = 0; axis < 3; axis++) {
    if (a.bounds.min[axis] - b.bounds.max[axis] > reach || b.bounds.min[axis] - a.bounds.max[axis] > reach)
      return false;
  }
  return true;
}
