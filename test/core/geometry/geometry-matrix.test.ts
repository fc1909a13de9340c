import { expect, test } from 'vitest';
import { CUBIC_MATRICES } from '../../../core/geometry/operations/cubic-forms.ts';
import {
  cubicProblem,
  geometryMatrixOf,
  withGeometryMatrix,
} from '../../../core/geometry/operations/geometry-matrix.ts';
import { pointOnCurve, pointOnSurface } from '../../../core/geometry/parametric.ts';
import { CURVES, SURFACES } from '../../../core/scene/edits/catalogue.ts';

const SHAPES = Object.assign({}, ...CURVES, ...SURFACES);
const FORMS = ['hermite', 'bezier', 'b-spline', 'power'] as const;
const four = [0, 1, 2, 3];
const TYPED = four.map((i) => four.map((j) => [10 * i - j, (i * j) / 10, ((7 * i + 3 * j) % 5) - 2]));

/** S · M, written out. */
const blends = (form, u) =>
  four.map((i) => four.reduce((sum, k) => sum + u ** (3 - k) * CUBIC_MATRICES[form][k][i], 0));
const near = (point) => point.map((value) => expect.closeTo(value, 9));

test.each(FORMS)('a %s matrix that is typed reads back, and the span is S·M·G·Mᵀ·Tᵀ', (form) => {
  const [s, t] = [blends(form, 0.3), blends(form, 0.8)];
  const wanted = [0, 1, 2].map((axis) =>
    four.flatMap((i) => four.map((j) => s[i] * TYPED[i][j][axis] * t[j])).reduce((a, b) => a + b),
  );
  for (const [name, span] of [
    ['Hermite Patch', [0, 0]],
    ['Bézier Patch', [0, 0]],
    ['B-spline Surface', [1, 0]],
  ]) {
    const changed = withGeometryMatrix(SHAPES[name], span, form, TYPED);
    expect(changed.kind).toBe(SHAPES[name].kind);
    expect(geometryMatrixOf(changed, span, form)).toEqual(TYPED);
    expect(pointOnSurface(changed, span[0] + 0.3, span[1] + 0.8)).toEqual(near(wanted));
  }
});

test.each(FORMS)('a curve’s second span takes a %s matrix, and keeps its form', (form) => {
  const typed = TYPED.map((row) => [row[1]]);
  const wanted = [0, 1, 2].map((axis) =>
    blends(form, 0.3).reduce((sum, share, i) => sum + share * typed[i][0][axis], 0),
  );
  for (const name of ['Hermite Curve', 'Piecewise Bézier Curve', 'B-spline Curve']) {
    const changed = withGeometryMatrix(SHAPES[name], [1], form, typed);
    expect(changed.kind).toBe(SHAPES[name].kind);
    expect(geometryMatrixOf(changed, [1], form)).toEqual(typed);
    expect(pointOnCurve(changed, 1.3)).toEqual(near(wanted));
  }
});

test('a Ferguson patch stays without twists until one is typed', () => {
  const { twists: _twists, ...ferguson } = SHAPES['Hermite Patch'];
  const geometry = geometryMatrixOf(ferguson, [0, 0], 'hermite');
  expect(geometry[2][0]).toEqual(ferguson.tangentsU[0][0]);
  expect(withGeometryMatrix(ferguson, [0, 0], 'hermite', geometry)).not.toHaveProperty('twists');
  expect(withGeometryMatrix(ferguson, [0, 0], 'hermite', TYPED).twists[0][1]).toEqual(TYPED[2][3]);
});

test('a shape with no matrix says why', () => {
  expect(['Circle', 'Bilinear Patch', 'Beta-spline'].map((name) => cubicProblem(SHAPES[name]))).toEqual([
    expect.stringContaining('rational'),
    expect.stringContaining('1 × 1. Raise'),
    undefined,
  ]);
});
