import { describe, expect, test } from 'vitest';
import { basisDerivatives, findSpan } from '../../../core/geometry/basis.ts';
import { curveFunction } from '../../../core/geometry/parametric.ts';

describe('basis', () => {
  const uniform = { order: 3, knots: [0, 1, 2, 3, 4, 5, 6] };

  test('the uniform quadratic and its derivatives are the textbook polynomials', () => {
    const t = 0.25;
    expect([...basisDerivatives(uniform, 2, 2 + t, 3)]).toEqual([
      (1 - t) ** 2 / 2,
      3 / 4 - (t - 0.5) ** 2,
      t ** 2 / 2,
      t - 1,
      1 - 2 * t,
      t,
      1,
      -2,
      1,
      0,
      0,
      0,
    ]);
  });

  test('a parameter on a knot belongs to the side asked for, and one outside to the end span', () => {
    expect([findSpan(uniform, 3, 'before'), findSpan(uniform, 3, 'after')]).toEqual([2, 3]);
    expect([-9, 2, 4, 9].map((u) => findSpan(uniform, u))).toEqual([2, 2, 3, 3]);
  });
});

test('a control point at infinity makes a semicircle of three points', () => {
  const points = [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
  ];
  const curve = curveFunction({ kind: 'bezier-curve', points, weights: [1, 0, 1], atInfinity: [1] });
  const [[x, y], [dx, dy]] = curve.derivatives(0.3, 1);
  expect(Math.hypot(x, y)).toBeCloseTo(1, 14);
  expect(x * dx + y * dy).toBeCloseTo(0, 14);
});
