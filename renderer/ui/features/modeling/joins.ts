// Making joins smooth, and holding them so.
import { enforceJoin, findJoins, type Join } from '../../../../core/analysis/joins.ts';
import { InputError } from '../../../../core/errors.ts';
import { boundaryCurvesOf } from '../../../../core/geometry/analysis/boundaries.ts';
import type { Smooth } from '../../../../core/geometry/analysis/enforce.ts';
import { parameterAt, worldCurveOf, worldSurfaceOf } from '../../../../core/geometry/analysis/world-shapes.ts';
import { isCurve, isTrimmed } from '../../../../core/geometry/kinds.ts';
import { endsOf } from '../../../../core/geometry/parametric.ts';
import { distance, type Vec3 } from '../../../../core/geometry/vector.ts';
import { matchSides } from '../../../../core/scene/edits/matching.ts';
import { isSplineObject, type SplineObject } from '../../../../core/scene/edits/reshape.ts';
import type { Hold, JoinSide, Scene } from '../../../../core/scene/types.ts';
import { joinsInWorker } from '../../../jobs/index.ts';
import { viewObjects } from '../../document/active-view.ts';
import { edit, joinConstraints, selectedObjects, selection } from '../../document/state.ts';
import { runTask } from '../../document/tasks.ts';
import { flipped, isSameJoin, withoutConstraints } from './join-constraints.ts';

type JoinPair = Pick<Join, 'a' | 'b' | 'reversed'>;

/** Up to this many objects, finding joins is quicker than asking a worker. */
const FEW_OBJECTS = 8;

export const SMOOTH_CLASSES: readonly Smooth[] = ['C0', 'G1', 'C1', 'G2', 'C2'];

export const continuityName = (continuity: Smooth): string => continuity[0] + '⁰¹²'[Number(continuity[1])];

/** Each end or edge, with points along it. */
function sidesOf({ id, geometry, transform }: SplineObject): { side: JoinSide; points: Vec3[] }[] {
  if (isCurve(geometry)) {
    const path = worldCurveOf(geometry, transform);
    return endsOf(path.breaks).map((u, i) => ({
      side: { object: id, at: i ? 'end' : 'start' },
      points: path.derivatives(u, 0),
    }));
  }
  return boundaryCurvesOf(worldSurfaceOf(geometry, transform)).map((border) => ({
    side: { object: id, at: border.edge! },
    points: [0, 0.5, 1].map((fraction) => border.derivatives(parameterAt(border.breaks, fraction), 0)[0]),
  }));
}

function nearestSides(first: SplineObject, second: SplineObject): JoinPair {
  if (isCurve(first.geometry) !== isCurve(second.geometry))
    throw new InputError('A join is between two curves or two surfaces.');
  if (isTrimmed(first.geometry) || isTrimmed(second.geometry))
    throw new InputError('A trimmed surface has no edge to join.');
  const options = sidesOf(first).flatMap((a) =>
    sidesOf(second).flatMap((b) =>
      [false, true].map((reversed) => ({
        meeting: { a: a.side, b: b.side, reversed },
        gap: a.points.reduce((sum, point, i) => sum + distance(point, b.points.at(reversed ? -1 - i : i)!), 0),
      })),
    ),
  );
  return options.reduce((best, option) => (option.gap < best.gap ? option : best)).meeting;
}

/** Among the selected objects, or of a single one with its neighbours. Side `b` is the one that was selected later. */
async function selectedJoins(): Promise<Join[] | undefined> {
  const ids = selection.value.objects;
  const objects = ids.length > 1 ? selectedObjects.value : viewObjects.value;
  const found =
    objects.length <= FEW_OBJECTS
      ? findJoins(objects)
      : await runTask('Finding joins', (signal, onProgress) => joinsInWorker(objects, { signal, onProgress }));
  const ranks = new Map(ids.map((id, i) => [id, i]));
  const rank = ({ object }: JoinSide): number => ranks.get(object) ?? -1;
  const joins = found
    ?.map((join) => (rank(join.a) > rank(join.b) ? flipped(join) : join))
    .filter(({ b }) => rank(b) >= 0);
  return joins?.sort((one, other) => rank(one.b) - rank(other.b));
}

const withConstraints = (added: readonly Hold[]): Hold[] => [
  ...joinConstraints.value.filter((old) => !added.some((constraint) => isSameJoin(old, constraint))),
  ...added,
];

/** Moves side `b` of each, and holds them from then on. */
export function makeJoins(pairs: readonly JoinPair[], continuity: Smooth): void {
  const made = pairs.map(({ a, b, reversed }) => ({ a, b, reversed, continuity }));
  edit(
    `Make ${continuityName(continuity)}`,
    (scene) => made.reduce((result, join) => enforceJoin(matchSides(result, join), join, continuity), scene),
    { joinConstraints: withConstraints(made) },
  );
}

/** Two objects that do not meet are brought together at their nearest ends or edges. */
export async function joinSelection(continuity: Smooth): Promise<void> {
  const pair = selectedObjects.value.filter(isSplineObject);
  const found = await selectedJoins();
  if (!found) return;
  const between = pair.length === 2 ? found.filter(({ a, b }) => a.object !== b.object) : found;
  if (between.length > 0) return makeJoins(between, continuity);
  if (pair.length !== 2) throw new InputError('Nothing meets here. Select two curves or two surfaces to join them.');
  makeJoins([nearestSides(pair[0], pair[1])], continuity);
}

/** Each at the class that it has, up to C¹. */
export async function constrainSelection(): Promise<void> {
  const found = await selectedJoins();
  const added = found?.flatMap(({ a, b, reversed, holds: classes }): Hold[] => {
    const continuity = (['C1', 'G1', 'C0'] as const).find((one) => classes.includes(one));
    return continuity ? [{ a, b, reversed, continuity }] : [];
  });
  if (!added) return;
  if (added.length === 0) throw new InputError('The selection has no joins to hold.');
  // A join that moving points cannot restore is refused now, and not half way through a drag.
  const check = (scene: Scene): Scene =>
    added.reduce((result, constraint) => {
      const matched = matchSides(result, constraint);
      enforceJoin(matched, constraint, constraint.continuity);
      return matched;
    }, scene);
  edit('Hold Joins', check, { joinConstraints: withConstraints(added) });
}

export function releaseJoins(released: readonly Hold[]): void {
  edit('Release Joins', (scene) => scene, withoutConstraints(released));
}
