// Making joins smooth, and holding them so.
import { enforceHold, findJoins, type Join } from '../../../../core/analysis/joins.ts';
import { definedFields } from '../../../../core/defined-fields.ts';
import { InputError } from '../../../../core/errors.ts';
import { boundaryCurvesOf } from '../../../../core/geometry/analysis/boundaries.ts';
import type { Smooth } from '../../../../core/geometry/analysis/enforce.ts';
import { parameterAt, worldCurveOf, worldSurfaceOf } from '../../../../core/geometry/analysis/world-shapes.ts';
import { isCurve, isTrimmed } from '../../../../core/geometry/kinds.ts';
import { endsOf } from '../../../../core/geometry/parametric.ts';
import { distance, type Vec3 } from '../../../../core/geometry/vector.ts';
import { matchSides } from '../../../../core/scene/edits/matching.ts';
import { definitionsLost, isSplineObject, type SplineObject } from '../../../../core/scene/edits/reshape.ts';
import type { Hold, JoinSide, Scene } from '../../../../core/scene/types.ts';
import { joinsInWorker } from '../../../jobs/index.ts';
import { viewObjects } from '../../document/active-view.ts';
import { edit, joinConstraints, scene, selectedObjects, selection } from '../../document/state.ts';
import { runTask } from '../../document/tasks.ts';
import { mayLoseDefinitions } from './definition-loss.ts';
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

/** Shows a scene in which joins are held, once the user agrees to any definition that it loses. */
async function holdJoins(label: string, holds: readonly Hold[], change: (before: Scene) => Scene): Promise<void> {
  const before = scene.value;
  const after = change(before);
  const lost = definitionsLost(
    before,
    after,
    holds.flatMap(({ a, b }) => [a.object, b.object]),
  );
  if ((await mayLoseDefinitions(label, lost)) && scene.value === before)
    edit(label, () => after, { joinConstraints: withConstraints(holds) });
}

/** Moves side `b` of each, and holds them from then on. `factor` is k, for G¹ and G². */
export function makeJoins(pairs: readonly JoinPair[], continuity: Smooth, factor?: number): Promise<void> {
  const made = pairs.map(({ a, b, reversed }): Hold => definedFields({ a, b, reversed, continuity, factor }));
  return holdJoins(`Make ${continuityName(continuity)}`, made, (before) =>
    made.reduce((result, join) => enforceHold(matchSides(result, join), join), before),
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
  await makeJoins([nearestSides(pair[0], pair[1])], continuity);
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
  const check = (before: Scene): Scene =>
    added.reduce((result, constraint) => {
      const matched = matchSides(result, constraint);
      enforceHold(matched, constraint);
      return matched;
    }, before);
  await holdJoins('Hold Joins', added, check);
}

export function releaseJoins(released: readonly Hold[]): void {
  edit('Release Joins', (same) => same, withoutConstraints(released));
}
