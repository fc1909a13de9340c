// What the types cannot say: whether a shape's parts agree. Each function gives the first problem, if any.
import { InputError } from '../errors.ts';
import { type Basis, bezierBasis, domainOf, HIGHEST_ORDER } from './basis.ts';
import { curvesOf, pathToFirst, POINT_FIELDS, VECTOR_FIELDS } from './definition.ts';
import { FULL_TURN } from './forms/arcs.ts';
import { CUBIC } from './forms/fitting.ts';
import { dimensionOf, hasOwnNet, isCurve, isImplicit, isProcedural } from './kinds.ts';
import { formulaError } from './procedural/formulas.ts';
import { curveSpline, surfaceSpline } from './spline.ts';
import type { ControlNet, ControlPolygon, Curve, Ends, GaussianSurface, Grid, Shape, Surface } from './types.ts';
import { length, type Vec3 } from './vector.ts';

export type Problem = string | undefined;

const unless = (holds: boolean, problem: string): Problem => (holds ? undefined : problem);

const atLeast = (least: number, count: number, what = 'points'): Problem =>
  unless(count >= least, `there must be at least ${least} ${what}, not ${count}`);

const orderProblem = (order: number, least = 1): Problem =>
  unless(
    Number.isInteger(order) && order >= least && order <= HIGHEST_ORDER,
    `the order is ${order}, and must be ${least} to ${HIGHEST_ORDER}`,
  );

const countProblem = (count: number, order: number): Problem =>
  orderProblem(order) ?? unless(count >= order, `order ${order} needs at least ${order} points, not ${count}`);

export function basisProblem(count: number, basis?: Basis): Problem {
  const problem = countProblem(count, basis?.order ?? count);
  if (problem) return problem;
  const { order, knots } = basis ?? bezierBasis(count);
  if (knots.length !== count + order)
    return `${count} points of order ${order} need ${count + order} knots, not ${knots.length}`;
  if (!knots.every(Number.isFinite)) return 'a knot is not a finite number';
  if (knots.some((knot, i) => knot < knots[i - 1])) return 'the knots decrease';
  const [from, to] = domainOf({ order, knots });
  return unless(from < to, 'the knots leave an empty domain');
}

const raggedProblem = (grid: Grid<unknown>): Problem =>
  atLeast(1, grid.length, 'row') ??
  unless(
    grid.every((row) => row.length === grid[0].length),
    'the rows differ in length',
  );

export const gridProblem = (grid: Grid<unknown>, bases?: readonly Basis[]): Problem =>
  raggedProblem(grid) ?? basisProblem(grid.length, bases?.[0]) ?? basisProblem(grid[0].length, bases?.[1]);

const uniformProblem = (count: number, order: number, ends?: Ends): Problem =>
  ends === 'closed' ? (orderProblem(order) ?? atLeast(2, count)) : countProblem(count, order);

const latticeProblem = (grid: Grid<Vec3>): Problem =>
  raggedProblem(grid) ?? atLeast(2, grid.length, 'rows') ?? atLeast(2, grid[0].length, 'columns');

const sameLayout = (a: Grid<unknown>, b: Grid<unknown>): boolean =>
  a.length === b.length && a.every((row, i) => row.length === b[i].length);

function weightsProblem({ points, weights, atInfinity }: ControlNet): Problem {
  if (weights && !sameLayout(weights, points)) return 'there must be one weight for each point';
  const all = weights?.flat();
  if (all && !all.every(Number.isFinite)) return 'a weight is not a finite number';
  return unless(atInfinity?.every((i) => all?.[i] === 0) ?? true, 'a point at infinity must have the weight 0');
}

const polygonProblem = ({ points, weights, atInfinity }: ControlPolygon): Problem =>
  weightsProblem({ points: [points], weights: weights && [weights], atInfinity });

const angleProblem = (angle: number): Problem =>
  unless(
    angle !== 0 && Math.abs(angle) <= FULL_TURN + 1e-9,
    `the angle is ${angle}°, and must be within a full turn, and not 0`,
  );

function curveProblem(curve: Curve): Problem {
  if (curve.kind === 'arc-curve') return curve.angles && angleProblem(curve.angles[1] - curve.angles[0]);
  const count = curve.points.length;
  switch (curve.kind) {
    case 'bezier-curve':
      return polygonProblem(curve) ?? basisProblem(count);
    case 'nurbs-curve':
      return polygonProblem(curve) ?? basisProblem(count, curve);
    case 'b-spline-curve':
      return polygonProblem(curve) ?? uniformProblem(count, curve.order, curve.ends);
    case 'piecewise-bezier-curve':
      return (
        polygonProblem(curve) ??
        orderProblem(curve.order, 2) ??
        countProblem(count, curve.order) ??
        unless(
          (count - 1) % (curve.order - 1) === 0,
          `segments of order ${curve.order} need ${curve.order - 1}n + 1 points, not ${count}`,
        )
      );
    case 'hermite-curve':
      return atLeast(2, count) ?? unless(curve.tangents.length === count, 'there must be one tangent for each point');
    case 'beta-curve':
      return (
        atLeast(curve.ends === 'floating' ? CUBIC : 2, count) ??
        unless(curve.bias > 0, `the bias is ${curve.bias}, and must be above 0`) ??
        unless(curve.tension >= 0, `the tension is ${curve.tension}, and must be 0 or more`)
      );
    case 'interpolated-curve':
      return atLeast(2, count) ?? orderProblem(curve.order ?? CUBIC, 2);
    case 'fitted-curve':
      return (
        atLeast(2, count) ??
        orderProblem(curve.order ?? CUBIC, 2) ??
        unless(
          Number.isInteger(curve.count) && curve.count >= 2,
          `the count is ${curve.count}, and must be a whole number from 2`,
        )
      );
    case 'polyline-curve':
    case 'natural-curve':
    case 'catmull-rom-curve':
      return atLeast(2, count);
  }
}

function surfaceProblem(surface: Surface): Problem {
  switch (surface.kind) {
    case 'bezier-surface':
      return weightsProblem(surface) ?? gridProblem(surface.points);
    case 'nurbs-surface':
      return (
        weightsProblem(surface) ??
        gridProblem(
          surface.points,
          surface.orders.map((order, i) => ({ order, knots: surface.knots[i] })),
        )
      );
    case 'b-spline-surface': {
      const { points, orders, ends } = surface;
      return (
        weightsProblem(surface) ??
        raggedProblem(points) ??
        uniformProblem(points.length, orders[0], ends?.[0]) ??
        uniformProblem(points[0].length, orders[1], ends?.[1])
      );
    }
    case 'hermite-surface': {
      const odd = (['tangentsU', 'tangentsV', 'twists'] as const).find(
        (field) => !sameLayout(surface[field] ?? surface.points, surface.points),
      );
      return latticeProblem(surface.points) ?? (odd && `${odd} must have one vector for each point`);
    }
    case 'interpolated-surface':
      return latticeProblem(surface.points) ?? surface.orders?.map((order) => orderProblem(order, 2)).find(Boolean);
    case 'bilinear-surface':
      return unless(surface.corners.length === 4, 'there must be four corners');
    case 'ruled-surface':
      return unless(surface.curves.length === 2, 'there must be two curves');
    case 'coons-surface':
      return unless(surface.curves.length === 4, 'there must be four curves');
    case 'revolved-surface':
      return unless(length(surface.axis) > 0, 'the axis has no length') ?? angleProblem(surface.angle ?? FULL_TURN);
    case 'lofted-surface':
      return atLeast(2, surface.sections.length, 'sections') ?? orderProblem(surface.order ?? CUBIC, 2);
    case 'extruded-surface':
    case 'swept-surface':
      return undefined;
  }
}

const trimsProblem = ({ trims }: Surface): Problem => trims?.flat().map(shapeProblem).find(Boolean);

function gaussianProblem(surface: GaussianSurface): Problem {
  const { points, nodes, weights, sigma } = surface;
  return (
    unless(
      points.length > 0 && nodes.length === points.length,
      'there must be one node for each point, and at least one',
    ) ??
    unless(nodes.flat().every(Number.isFinite), 'a node is not two finite numbers') ??
    unless(sigma >= 1e-6, `sigma is ${sigma}, and must be at least 0.000001`) ??
    polygonProblem(surface) ??
    unless(
      !weights || (weights.every((weight) => weight >= 0) && weights.some(Boolean)),
      'the weights must be 0 or more, and not all 0',
    ) ??
    coordinatesProblem(surface)
  );
}

function coordinatesProblem(shape: Shape): Problem {
  const isOdd = (value: Vec3): boolean => value?.length !== 3 || !value.every(Number.isFinite);
  const odd = pathToFirst(shape, [...POINT_FIELDS, ...VECTOR_FIELDS], isOdd);
  return odd && `${odd.join('.')} must be three finite numbers`;
}

/** What shows only once the definition is worked out. */
function derivedProblem(shape: Curve | Surface): Problem {
  if (hasOwnNet(shape)) return undefined;
  try {
    const spline = isCurve(shape) ? curveSpline(shape) : surfaceSpline(shape);
    const order = Math.max(...('basis' in spline ? [spline.basis] : spline.bases).map((basis) => basis.order));
    return (
      unless(order <= HIGHEST_ORDER, `its curves together need order ${order}, past the limit of ${HIGHEST_ORDER}`) ??
      unless(spline.coefficients.every(Number.isFinite), 'its control points come out too large to hold')
    );
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    throw error;
  }
}

export function shapeProblem(shape: Shape): Problem {
  if (shape.kind === 'gaussian-surface') return gaussianProblem(shape);
  if (isProcedural(shape)) return formulaError(shape)?.message;
  for (const [curve, path] of curvesOf(shape)) {
    const problem =
      dimensionOf(curve) !== 1 || isImplicit(curve) ? 'this must be a curve with a parameter' : shapeProblem(curve);
    if (problem) return `${path.join('.')}: ${problem}`;
  }
  return (
    (isCurve(shape) ? curveProblem(shape) : (surfaceProblem(shape) ?? trimsProblem(shape))) ??
    coordinatesProblem(shape) ??
    derivedProblem(shape)
  );
}
