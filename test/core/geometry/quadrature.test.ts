import { expect, test } from 'vitest';
import {
  FULL_PRECISION,
  integrate,
  SHORT_PIECES,
  WITHIN_SHORT_PIECES,
} from '../../../core/geometry/analysis/quadrature.ts';

test.each([
  [3, 7, SHORT_PIECES],
  [5, 11, WITHIN_SHORT_PIECES],
  [11, 21, FULL_PRECISION],
])('a coarse rule is exact to degree %i, and its fine rule to degree %i', (coarse, fine, precision) => {
  for (let degree = 0; degree <= fine; degree++) {
    let evaluations = 0;
    const power = (x, weight, sum) => {
      evaluations++;
      sum[0] += weight * x ** degree;
    };
    const depth = degree <= coarse ? 1 : 0;
    const [integral] = integrate(power, [0, 1], new Float64Array(1), { ...precision, agreement: 1e-13, depth });
    expect(integral).toBeCloseTo(1 / (degree + 1), 14);
    expect(evaluations).toBe(precision.nodes.length);
  }
});
