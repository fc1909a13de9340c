import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import * as G from '../../../core/geometry/index.ts';
import { FUNCTIONS } from '../../../core/geometry/procedural/functions.ts';
import { expectNear } from './kit.ts';

const graph = (y: string) => G.explicitCurve({ y, x: [-10, 10] });
const valueOf = (y: string, x: number) => G.pointOnCurve(graph(y), x)?.[1];

test.each([
  ['-x^2', -9],
  ['(-x)^2', 9],
  ['2^x^2', 512],
  ['2**-x', 1 / 8],
  ['1 - x - 2', -4],
  ['12 / x / 2', 2],
  ['2x^2 + 3(x - 1)(x + 1)', 42],
  ['1/2x', 1.5],
  ['x^2 x', 27],
  ['2pi', 2 * Math.PI],
  ['2e', 2 * Math.E],
  ['2e1 + .5', 20.5],
  ['x² − 2×x', 3],
  ['SIN(π/2) + arctan(0)', 1],
  ['max(1, x, 2) + mod(-1, x)', 5],
  ['(-8)^(1/3) + (-8)^(2/3)', 2],
  ['x < 0 ? sqrt(-x) : x >= 3 && x != 4 ? 7 : 8', 7],
])('%s is read as mathematics', (formula, expected) => expectNear(valueOf(formula, 3), expected));

test.each([
  ['', 1, 'the formula ends'],
  ['x + ', 5, 'the formula ends'],
  ['2 * (x + 1', 11, 'expected ")"'],
  ['x + 1)', 6, 'not ")"'],
  ['x + sine(x)', 5, '"sine" is not known'],
  ['1 + y', 5, 'the variables are x'],
  ['2xx', 2, 'write x*x'],
  ['sin x', 5, '"(" after sin'],
  ['1 + atan2(x)', 5, 'two arguments, not 1'],
  ['x 2', 3, 'an operator'],
  ['x = 2', 3, 'an operator'],
  ['x ? 1', 6, 'expected :'],
  ['x.constructor', 2, 'not "."'],
  ['constructor(1)', 1, 'not known'],
  ['"a"', 1, 'expected a number'],
  ['x; 1', 2, 'not ";"'],
  ['('.repeat(500), 101, 'limit of 100'],
  ['x+'.repeat(1001), 2001, 'limit of 2000'],
])('a mistake is shown at its column: %#', (formula, column, message) => {
  expect(() => graph(formula)).toThrow(message);
  expect(() => graph(formula)).toThrow(expect.objectContaining({ constructor: InputError, place: { column } }));
});

test('the longest formula can still be differentiated', () => {
  expectNear(
    G.curveDerivatives(graph(`x${'*x'.repeat(999)}`), 1, 2).map(([, y]) => y),
    [1, 1000, 999_000],
  );
});

describe('derivatives', () => {
  const calls = [...FUNCTIONS].map(([name, { partials }]) =>
    partials.length > 1 ? `${name}(x^2 + 1, x / 2)` : `${name}(x^2 + ${name === 'acosh' ? 1 : 0.1})`,
  );

  test.each([...calls, 'x^x', '(x - 2)^3 / (1 + x)', 'x > 0 ? x^3 : sqrt(-x)'])(
    'of %s match differences',
    (formula) => {
      const [before, at, after] = [-1e-6, 0, 1e-6].map((step) =>
        G.curveDerivatives(graph(formula), 0.6 + step, 3).map(([, y]) => y),
      );
      for (const k of [1, 2, 3]) expectNear(at[k], (after[k - 1] - before[k - 1]) / 2e-6, 1e-6 * (1 + Math.abs(at[k])));
    },
  );

  test('of a surface are laid out as those of a spline', () => {
    const patch = G.fromBicubic(
      [0, 1, 2, 3].map((i) =>
        [0, 1, 2, 3].map((j): G.Vec3 => [
          Number(i === 2 && j === 3),
          Number(i === 3 && j === 2),
          Number(i === 0 && j === 1),
        ]),
      ),
      'power',
    );
    const graphed = G.explicitSurface({ z: 'x^3 y^2', x: [0, 1], y: [0, 1] });
    expectNear(G.surfaceDerivatives(graphed, 0, 0.7, 5), G.surfaceDerivatives(patch, 0, 0.7, 5), 1e-10);
  });
});

describe('as splines', () => {
  test('formulas are met within a tolerance, at the same parameters', () => {
    const wave = G.explicitCurve({ y: 'sin(x^2) + abs(x)', x: [-2, 5] });
    const hill = G.explicitSurface({ z: 'exp(-x^2 - 3y^2)', x: [-2, 5], y: [-2, 5] });
    const [curve, surface] = [G.approximate(wave, 1e-7), G.approximate(hill, 1e-4)];
    for (const x of Array.from({ length: 200 }, (_, i) => -2 + i * 0.0351)) {
      expectNear(G.pointOnCurve(curve, x), G.pointOnCurve(wave, x), 1e-7);
      expectNear(G.pointOnSurface(surface, x, x / 3), G.pointOnSurface(hill, x, x / 3), 1e-4);
    }
  });

  test('a graph can be revolved, even with upright ends', () => {
    const revolved = (y: string) =>
      G.revolvedSurface({ profile: G.explicitCurve({ y, x: [-1, 1] }), origin: [0, 0, 0], axis: [1, 0, 0] });
    const ball = revolved('sqrt(1 - x^2)');
    for (const x of [-1, -0.99999, -0.3, 0.77, 1]) expectNear(Math.hypot(...G.pointOnSurface(ball, 0.3, x)), 1, 3e-6);
    expect(() => revolved('1/x')).toThrow('holes or jumps');
    expect(() => G.checkShape({ ...ball, profile: { kind: 'explicit-curve', y: 'x +', x: [0, 1] } })).toThrow(
      'column 4',
    );
  });
});

test('a hole or a pole has no point, but a removable singularity has its limit', () => {
  expect([
    valueOf('sqrt(x)', -1),
    valueOf('1/x', 0),
    valueOf('1/x^2', 0),
    valueOf('ln(abs(x))', 0),
    valueOf('x/abs(x)', 0),
    valueOf('tan(x)', Math.PI / 2),
  ]).toEqual(Array(6).fill(undefined));
  expectNear([valueOf('sin(x)/x', 0), valueOf('(x^2 - 1)/(x - 1)', 1)], [1, 2], 1e-9);
  expect(valueOf('exp(3x)', 9)).toBe(Math.exp(27));
});
