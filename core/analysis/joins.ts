import { InputError } from '../errors.ts';
import type { Edge } from '../geometry/analysis/boundaries.ts';
import { curveSmoothness, edgeSmoothness, type End, type Smoothness } from '../geometry/analysis/continuity.ts';
import { continueCurve, continueSurface, type NetEdge, type Smooth } from '../geometry/analysis/enforce.ts';
import { faceJoins, pathJoins, type ShapeJoin } from '../geometry/analysis/joins.ts';
import { worldCurveOf, worldSurfaceOf } from '../geometry/analysis/world-shapes.ts';
import { diagonalOf } from '../geometry/bounds.ts';
import { isCurve, isSurface } from '../geometry/kinds.ts';
import { toNurbsSurface } from '../geometry/operations/convert.ts';
import { editCurvePoints, editSurfacePoints } from '../geometry/operations/nets.ts';
import type { Surface } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { sceneBounds } from '../scene/bounds.ts';
import type { Geometry, Hold, JoinSide, Scene, SceneObject } from '../scene/types.ts';
import { shapesOf } from './shapes.ts';

export interface Join extends Smoothness {
  readonly a: JoinSide;
  readonly b: JoinSide;
  /** The two edges run in opposite directions. */
  readonly reversed: boolean;
  /** Its middle, in world space. */
  readonly point: Vec3;
}

/** Where curves meet end to end and untrimmed patches edge to edge, or nearly do. */
export function findJoins(objects: readonly SceneObject[]): Join[] {
  const { curves, surfaces } = shapesOf(objects);
  const named = (shapes: readonly { object: SceneObject }[], join: ShapeJoin<End | Edge>): Join => {
    const [a, b] = [join.a, join.b].map(({ index, at }) => ({ object: shapes[index].object.id, at }));
    return { ...join, a, b };
  };
  return [
    ...pathJoins(curves.map(({ path }) => path)).map((join) => named(curves, join)),
    ...faceJoins(surfaces.map(({ face }) => face)).map((join) => named(surfaces, join)),
  ];
}

function objectAt(scene: Scene, side: JoinSide): SceneObject {
  const object = scene.objects.find(({ id }) => id === side.object);
  if (!object) throw new InputError(`The scene has no object with the id "${side.object}".`);
  return object;
}

function netEdge(object: SceneObject, surface: Surface, edge: Edge): NetEdge {
  return { net: toNurbsSurface(surface), transform: object.transform, edge };
}

const isEnd = (at: End | Edge): at is End => at === 'start' || at === 'end';

/**
 * Gives a join a class by moving the fewest control points of side `b`; swap the sides to move the other.
 */
export function enforceJoin(
  scene: Scene,
  { a, b, reversed }: Pick<Join, 'a' | 'b' | 'reversed'>,
  continuity: Smooth,
): Scene {
  return enforceHold(scene, { a, b, reversed, continuity });
}

export function enforceHold(scene: Scene, { a, b, reversed, continuity, factor }: Hold): Scene {
  const [leader, follower] = [objectAt(scene, a), objectAt(scene, b)];
  const box = sceneBounds({ objects: [leader, follower] });
  const size = box ? diagonalOf(box) : 1;
  const [lead, own] = [leader.geometry, follower.geometry];
  let geometry: Geometry;
  let result: Smoothness;
  if (isCurve(lead) && isCurve(own) && isEnd(a.at) && isEnd(b.at)) {
    const [leadEnd, ownEnd] = [a.at, b.at];
    const path = worldCurveOf(lead, leader.transform);
    geometry = editCurvePoints(own, (net) =>
      continueCurve(path, leadEnd, net, follower.transform, ownEnd, continuity, factor),
    );
    const moved = worldCurveOf(geometry, follower.transform);
    result = curveSmoothness(leader === follower ? moved : path, a.at, moved, b.at, size);
  } else if (isSurface(lead) && isSurface(own) && !isEnd(a.at) && !isEnd(b.at)) {
    const [leading, following] = [netEdge(leader, lead, a.at), netEdge(follower, own, b.at)];
    geometry = editSurfacePoints(own, (net) =>
      continueSurface(leading, { ...following, net }, reversed, continuity, factor),
    );
    const moved = worldSurfaceOf(geometry, follower.transform);
    result = edgeSmoothness(
      leader === follower ? moved : worldSurfaceOf(lead, leader.transform),
      a.at,
      moved,
      b.at,
      reversed,
      size,
    );
  } else throw new InputError('A join is between the ends of two curves or the edges of two surfaces.');

  if (!result.holds.includes(continuity)) {
    throw new InputError(
      `Moving points cannot make "${leader.name}" and "${follower.name}" ${continuity}: their knots or weights along the join differ, or it is degenerate.`,
    );
  }
  return { ...scene, objects: scene.objects.map((object) => (object === follower ? { ...object, geometry } : object)) };
}
