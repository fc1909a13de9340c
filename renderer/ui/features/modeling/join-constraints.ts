// Continuity constraints: a join that the user has made keeps its class as its sides move. The scene calls them `holds`.
import { enforceHold, type Join } from '../../../../core/analysis/joins.ts';
import { InputError, messageOf } from '../../../../core/errors.ts';
import { distance } from '../../../../core/geometry/vector.ts';
import { changeObjects } from '../../../../core/scene/edits/objects.ts';
import { definitionsLost } from '../../../../core/scene/edits/reshape.ts';
import type { Geometry, Hold, Scene, SceneObject } from '../../../../core/scene/types.ts';
import { edit, type EditOptions, type HandleRef, joinConstraints, objectWithId } from '../../document/state.ts';
import { handleOf } from './handles.ts';

type Sides = Pick<Join, 'a' | 'b'>;

export function flipped<T extends Sides & { readonly factor?: number }>(join: T): T {
  const swapped = { ...join, a: join.b, b: join.a };
  return join.factor ? { ...swapped, factor: 1 / join.factor } : swapped;
}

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

/** Side `a` leads, unless that costs `b` its definition, or the other way round leaves the pinned handles nearer their places. */
function enforceConstraint(scene: Scene, constraint: Hold, pinned: readonly HandleRef[]): Scene {
  const lostIn = (result: Scene): SceneObject | undefined =>
    definitionsLost(scene, result, [constraint.a.object, constraint.b.object])[0];
  const forward = enforceHold(scene, constraint);
  const cost = displacement(scene, forward, pinned);
  if (cost === 0 && !lostIn(forward)) return forward;
  const backward = enforceHold(scene, flipped(constraint));
  const choices = displacement(scene, backward, pinned) < cost / 2 ? [backward, forward] : [forward, backward];
  const result = choices.find((choice) => !lostIn(choice));
  if (!result) throw new InputError(`“${lostIn(forward)!.name}” would lose its definition. Convert it to NURBS first.`);
  return result;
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

/** For new numbers in an object's definition. Whatever is joined to it follows. */
export function setGeometry(label: string, id: string, geometry: Geometry): void {
  edit(label, (scene) =>
    enforceConstraints(
      changeObjects(scene, [id], (object) => ({ ...object, geometry })),
      [id],
    ),
  );
}
