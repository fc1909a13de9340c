// A coarse look at a whole formula: where it lies, and whether it has holes, jumps or poles.
import type { Bounds } from '../bounds.ts';
import { subdivide } from '../breaks.ts';
import { memoize, once } from '../memoize.ts';
import { add, clamp, indices, subtract, type Vec3, vec3At } from '../vector.ts';
import { isUnbroken, type Mapped, type Mapping, mappingOf, type Sample } from './mapping.ts';

export interface CoarseScan {
  readonly points: readonly Vec3[];
  /** What is drawn. A shape with a pole is cut off there, as on a plotter, so that the rest can be seen. */
  readonly shown: Mapping;
  /** Whether no hole or jump was found. */
  whole(): boolean;
}

/** For a curve and for a surface. */
const STEPS = [512, 48];
/** The share of the points, at each end of each axis, that is not part of the bulk. */
const TAIL = 0.1;

/** The bulk of the points, with its own largest width to spare on every side. */
function windowAround(points: readonly Vec3[]): Bounds {
  const sorted = indices(3).map((axis) => Float64Array.from(points, (point) => point[axis]).sort());
  const [low, high] = [TAIL, 1 - TAIL].map((share) =>
    vec3At(
      sorted.map((values) => values[Math.floor(share * values.length)]),
      0,
    ),
  );
  const width = Math.max(...subtract(high, low));
  return { min: subtract(low, [width, width, width]), max: add(high, [width, width, width]) };
}

export const coarseScanOf = memoize((shape: Mapped): CoarseScan => {
  const mapping = mappingOf(shape);
  const [us, vs] = mapping.ranges.map((range) => subdivide(range, STEPS[mapping.ranges.length - 1]));
  const rows = us.map((u) => (vs ? vs.map((v) => mapping.sample([u, v])) : [mapping.sample([u])]));
  const points = rows.flat().flatMap(({ point }) => (point ? [point] : []));
  const breaksWhere = (matters: (sample: Sample) => boolean): boolean =>
    rows.some((row, i) =>
      row.some((own, j) =>
        [row[j + 1], rows[i + 1]?.[j]].some(
          (next) => next && (matters(own) || matters(next)) && !isUnbroken(mapping, own, next),
        ),
      ),
    );
  const whole = once(() => !breaksWhere(() => true));

  const { min, max } = windowAround(points);
  const isFar = ({ point }: Sample): boolean => point?.some((x, axis) => x < min[axis] || x > max[axis]) ?? false;
  if (!breaksWhere(isFar)) return { points, shown: mapping, whole };
  const sample = (at: readonly number[]): Sample => {
    const found = mapping.sample(at);
    return isFar(found) ? { at } : found;
  };
  const drawnIn = (point: Vec3): Vec3 =>
    vec3At(
      point.map((x, axis) => clamp(x, min[axis], max[axis])),
      0,
    );
  return { points: points.map(drawnIn), shown: { ...mapping, sample }, whole };
});
