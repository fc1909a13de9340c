import type { Grid, Spacing } from '../types.ts';
import { distance, indices, type Vec3 } from '../vector.ts';

const EXPONENTS = { uniform: 0, centripetal: 0.5, chordal: 1 } as const;

/** A parameter for each place along the rows, which are equally long. They start at 0, and their mean step is 1. */
export function parametersOf(rows: Grid<Vec3>, spacing: Spacing): number[] {
  const chords = indices(rows[0].length - 1).map((i) =>
    rows.reduce((sum, row) => sum + distance(row[i], row[i + 1]), 0),
  );
  const longest = chords.reduce((a, b) => Math.max(a, b), 0);
  // Where nothing moves, a step of 0 would leave the equations singular.
  const steps = chords.map((chord) => (chord > 1e-12 * longest ? chord / longest : 1) ** EXPONENTS[spacing]);
  const sums = [0];
  steps.forEach((step, i) => sums.push(sums[i] + (spacing === 'uniform' ? 1 : step)));
  return sums.map((sum, i) => (i === steps.length ? i : (sum * steps.length) / sums[steps.length]));
}

/** The points to pass, the first again if closed. One given twice running counts once, unless steps ignore distance. */
export function gridParametersOf(points: readonly Vec3[], spacing: Spacing, closed = false): readonly Vec3[] {
  const all = closed ? [...points, points[0]] : points;
  const distinct = all.filter((point, i) => i === 0 || spacing === 'uniform' || distance(point, all[i - 1]) > 0);
  return distinct.length > 1 ? distinct : all;
}
