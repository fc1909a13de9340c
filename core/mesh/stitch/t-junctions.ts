import { distanceToSegment, projectOntoCurve } from '../../geometry/segment.ts';
import type { Vec2, Vec3 } from '../../geometry/vector.ts';
import { type Arc, pointOn } from '../trim/arcs.ts';
import type { BoundaryVertices } from './weld.ts';
import { pointAlong } from './world-mesh.ts';

/** A weld target that lies along a boundary edge, and its parameters there. */
export interface TJunction {
  readonly vertex: number;
  readonly t: number;
  readonly at: Vec2;
}

/** The weld targets that lie along the edge from one boundary vertex to another, in order. */
export function findTJunctions(boundaryVertices: BoundaryVertices, start: number, end: number, arc: Arc): TJunction[] {
  const { world, weldTargets, owners, tree } = boundaryVertices;
  if (weldTargets[start] === weldTargets[end]) return [];
  const a = world[start];
  const b = world[end];
  const worldMesh = owners[start];
  const gap = boundaryVertices.gapOf(worldMesh);
  const curve = (t: number): Vec3 => pointAlong(worldMesh, arc, t);
  const found: TJunction[] = [];
  tree.near(a, b, worldMesh.tolerance, (vertex) => {
    if (weldTargets[vertex] !== vertex || vertex === weldTargets[start] || vertex === weldTargets[end]) return;
    if (distanceToSegment(world[vertex], a, b) > worldMesh.tolerance) return;
    const { t, miss } = projectOntoCurve(curve, a, b, world[vertex], gap);
    if (t > 0 && t < 1 && miss <= gap) found.push({ vertex, t, at: pointOn(arc, t) });
  });
  return found.length > 1 ? found.sort((p, q) => p.t - q.t) : found;
}
