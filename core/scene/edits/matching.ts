// Gets the two sides of a join ready to be matched point for point, without changing either's shape.
import { type Basis, domainOf } from '../../geometry/basis.ts';
import { hasOwnNet } from '../../geometry/kinds.ts';
import { clampKnots, elevateDegree, refineKnots } from '../../geometry/operations/reshape.ts';
import type { Curve, Surface } from '../../geometry/types.ts';
import type { Direction } from '../../geometry/vector.ts';
import type { Scene } from '../types.ts';
import { changeObjects } from './objects.ts';
import { basisAlong, isSplineObject, withShape } from './reshape.ts';

type Spline = Curve | Surface;

interface Sides {
  readonly a: { readonly object: string; readonly at: string };
  readonly b: Sides['a'];
  readonly reversed: boolean;
  readonly continuity: string;
}

const SAME_KNOT = 1e-9;

const acrossOf = (at: string): Direction => (at.startsWith('v') ? 'v' : 'u');
const alongOf = (at: string): Direction => (at.startsWith('v') ? 'u' : 'v');

/** With its last control points on the shape. */
function clampedAlong(shape: Spline, direction: Direction): Spline {
  const { order, knots } = basisAlong(shape, direction);
  const isClamped = knots[0] === knots[order - 1] && knots.at(-1) === knots.at(-order);
  return isClamped ? shape : clampKnots(shape, { direction });
}

function withOrder(shape: Spline, direction: Direction, order: number): Spline {
  const times = order - basisAlong(shape, direction).order;
  return times > 0 ? elevateDegree(shape, { times, direction }) : shape;
}

/** The knots of `other` that the shape lacks, when the two domains are laid side by side. */
function withKnotsOf(shape: Spline, direction: Direction, other: Basis, reversed: boolean): Spline {
  const own = basisAlong(shape, direction);
  const [[from, to], [start, end]] = [own, other].map(domainOf);
  const unmatched = [...own.knots];
  const missing = other.knots.flatMap((knot) => {
    const place = from + (Math.abs(knot - (reversed ? end : start)) / (end - start)) * (to - from);
    const near = (candidate: number): boolean => Math.abs(candidate - place) <= SAME_KNOT * (to - from);
    const match = unmatched.findIndex(near);
    if (match < 0) return [own.knots.find(near) ?? place];
    unmatched.splice(match, 1);
    return [];
  });
  return missing.length > 0 ? refineKnots(shape, missing, { direction }) : shape;
}

function changeShape(scene: Scene, id: string, change: (shape: Spline) => Spline): Scene {
  return changeObjects(scene, [id], (object) => {
    const shape = isSplineObject(object) && change(object.geometry);
    return shape && shape !== object.geometry ? withShape(object, shape) : object;
  });
}

/** Both get the order that the class needs across, and the same knots along. A side that has them keeps its form. */
export function matchSides(scene: Scene, { a, b, reversed, continuity }: Sides): Scene {
  // One row more than the class moves, so that the far edge stays.
  const orderAcross = Number(continuity[1]) + 2;
  const readied = (shape: Spline, at: string): Spline =>
    withOrder(clampedAlong(shape, acrossOf(at)), acrossOf(at), orderAcross);
  // The side that stays is readied too, in case it must follow later, unless that would cost it its definition.
  const ready = changeShape(
    changeShape(scene, a.object, (shape) => (hasOwnNet(shape) ? readied(shape, a.at) : shape)),
    b.object,
    (shape) => readied(shape, b.at),
  );
  if (a.at === 'start' || a.at === 'end') return ready;
  const basisOf = (within: Scene, { object, at }: Sides['a']): Basis =>
    basisAlong(within.objects.find(({ id }) => id === object)!.geometry as Surface, alongOf(at));
  const order = Math.max(basisOf(ready, a).order, basisOf(ready, b).order);
  const raised = [a, b].reduce(
    (sofar, { object, at }) =>
      changeShape(sofar, object, (shape) => withOrder(clampedAlong(shape, alongOf(at)), alongOf(at), order)),
    ready,
  );
  return [
    [a, b],
    [b, a],
  ].reduce(
    (sofar, [own, other]) =>
      changeShape(sofar, own.object, (shape) => withKnotsOf(shape, alongOf(own.at), basisOf(sofar, other), reversed)),
    raised,
  );
}
