// Continuity constraints: a join that the user has made keeps its class as its sides move. The scene calls them `holds`.
import { enforceJoin, type Join } from '../../../../core/analysis/joins.ts';
import { InputError, messageOf } from '../../../../core/errors.ts';
import { distance } from '../../../../core/geometry/vector.ts';
import type { Hold, Scene } from '../../../../core/scene/types.ts';
import { type EditOptions, type HandleRef, joinConstraints, objectWithId } from '../../document/state.ts';
import { handleOf } from './handles.ts';

type Sides = Pick<Join, 'a' | 'b'>;

export const flipped = <T extends Sides>(join: T): T => ({ ...join, a: join.b, b: join.a });

const sidesOf = ({ a, b }: Sides): string => JSON.stringify([a, b].map(({ object, at }) => `${at} ${object}`).sort());
export const isSameJoin = (one: Sides, other: Sides): boolean => sidesOf(one) === sidesOf(other);

export function constraintsOn(ids: readonly string[]): Hold[] {
  const wanted = new Set(ids);
  return joinConstraints.value.filter(({ a, b }) => wanted.has(a.object) || wanted.has(b.object));
}

/** The options for an edit that removes some constraints. */
export const withoutConstraints = (released: readonly Hold[]): EditOptions =>
  released.length > 0
    ? { joinConstraints: joinConstraints.value.filter((constraint) => !released.includes(constraint)) }
    : {};

/** How far the handles that the user drags are from where the user put them. */
function displacement(before: Scene, after: Scene, pinned: readonly HandleRef[]): number {
  return pinned.reduce((sum, { object, key }) => {
    const [was, is] = [before, after].map((scene) => handleOf(objectWithId(object, scene), key)?.position);
    return was && is ? sum + distance(was, is) : sum;
  }, 0);
}

/** Side `a` leads, unless the other way round leaves the pinned handles nearer their places. */
function enforceConstraint(scene: Scene, constraint: Hold, pinned: readonly HandleRef[]): Scene {
  const forward = enforceJoin(scene, constraint, constraint.continuity);
  const cost = displacement(scene, forward, pinned);
  if (cost === 0) return forward;
  const backward = enforceJoin(scene, flipped(constraint), constraint.continuity);
  return displacement(scene, backward, pinned) < cost / 2 ? backward : forward;
}

/** Spreads out from the objects that moved, since restoring one join may disturb the next. */
export function enforceConstraints(scene: Scene, moved: Iterable<string>, pinned: readonly HandleRef[] = []): Scene {
  const waiting = new Set(joinConstraints.value);
  const leaders = new Set(moved);
  let result = scene;
  for (const leader of leaders) {
    for (const constraint of waiting) {
      if (constraint.a.object !== leader && constraint.b.object !== leader) continue;
      waiting.delete(constraint);
      const led = constraint.a.object === leader ? constraint : flipped(constraint);
      try {
        result = enforceConstraint(result, led, pinned);
      } catch (error) {
        throw new InputError(`A held join cannot follow. ${messageOf(error)} Or choose Shape › Join › Release Joins.`);
      }
      leaders.add(led.b.object);
    }
  }
  return result;
}
