// A formula or a Gaussian surface as a function of its parameters, which may have holes and jumps.
import { memoize } from '../memoize.ts';
import type { ProceduralCurve, ProceduralSurface } from '../types.ts';
import { distance, type Interval, length, lerp, type Vec3 } from '../vector.ts';
import { type Derivatives, formulaDerivatives, rangesOf } from './formulas.ts';
import { gaussianDerivatives } from './gaussian.ts';

export type Mapped = ProceduralCurve | ProceduralSurface;

/** Parameters, and the point there unless it is in a hole. */
export interface Sample {
  readonly at: readonly number[];
  readonly point?: Vec3;
}

export interface Mapping {
  readonly ranges: readonly Interval[];
  readonly derivatives: Derivatives;
  /** Known to have no holes or jumps, which saves looking. */
  readonly continuous: boolean;
  sample(at: readonly number[]): Sample;
}

/** Beyond this a value may be a pole that rounding has just missed, as tan(π/2) is. */
const SUSPICIOUS = 1e9;
/** What float32 can hold, with room to square it. */
const LARGEST = 1e18;
const NUDGE = 1e-7;

export const mappingOf = memoize((shape: Mapped): Mapping => {
  const ranges = rangesOf(shape);
  const derivatives = shape.kind === 'gaussian-surface' ? gaussianDerivatives(shape) : formulaDerivatives(shape);
  const pointAt = (at: readonly number[]): Vec3 => derivatives(at, 0)[0][0];
  // Unequal steps, so as to leave a singular diagonal too.
  const beside = (at: readonly number[], share: number): Vec3 =>
    pointAt(
      at.map((x, i) => {
        const [from, to] = ranges[i];
        const step = share * (to - from) * (1 - 0.38 * i);
        return x + step < from || x + step > to ? x - step : x + step;
      }),
    );
  /** The limit, where there is one: sin(x)/x has no hole at 0. */
  const limitAt = (at: readonly number[]): Vec3 | undefined => {
    const near = beside(at, NUDGE);
    const agrees = (share: number): boolean => distance(near, beside(at, share)) < 1e-3 * (1 + length(near));
    return length(near) < LARGEST && agrees(-NUDGE) && agrees(4 * NUDGE)
      ? lerp(near, beside(at, -NUDGE), 0.5)
      : undefined;
  };
  const sample = (at: readonly number[]): Sample => {
    const point = pointAt(at);
    if (length(point) < SUSPICIOUS) return { at, point };
    const limit = limitAt(at);
    return { at, point: limit && distance(limit, point) < 1e-3 * length(limit) ? point : limit };
  };
  return { ranges, derivatives, sample, continuous: shape.kind === 'gaussian-surface' };
});

export const sampleBetween = (mapping: Mapping, a: Sample, b: Sample): Sample =>
  mapping.sample(a.at.map((x, i) => (x + b.at[i]) / 2));

/** Whether the shape runs unbroken from one sample to another. Across a jump, halving the step does not halve the gap. */
export function isUnbroken(mapping: Mapping, from: Sample, to: Sample): boolean {
  if (!from.point || !to.point) return false;
  if (mapping.continuous) return true;
  const whole = distance(from.point, to.point);
  let [a, b] = [from, to];
  for (let halvings = 0; halvings < 20; halvings++) {
    const middle = sampleBetween(mapping, a, b);
    if (!middle.point) return false;
    const [first, second] = [distance(a.point!, middle.point), distance(middle.point, b.point!)];
    const longer = Math.max(first, second);
    if (longer <= Math.max(0.02, 0.7 ** (halvings + 1)) * whole + 1e-9 * (1 + length(middle.point))) return true;
    if (first > second) b = middle;
    else a = middle;
  }
  return false;
}
