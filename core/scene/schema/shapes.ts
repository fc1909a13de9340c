import * as z from 'zod';
import type * as Form from '../../geometry/types.ts';
import { flag, grid, index, number, numbers, pair, record, vec2, vec3 } from './fields.ts';

const points = z.array(vec3).min(1);
const atInfinity = z.array(index).optional();
const polygon = { points, weights: numbers.optional(), atInfinity };
const net = { points: grid(vec3), weights: grid(number).optional(), atInfinity };
const ends = z.enum(['clamped', 'floating', 'closed']);
const spacing = z.enum(['uniform', 'centripetal', 'chordal']).optional();
const formula = z.string();
const passing = { points, closed: flag, spacing };
const fitting = { points, order: index.optional(), spacing };

const nurbsCurve = record<Form.NurbsCurve>({
  kind: z.literal('nurbs-curve'),
  order: index,
  knots: numbers,
  ...polygon,
});

const trims = z.array(z.array(nurbsCurve).min(1)).meta({ id: 'Trims' }).optional();

const curve = z.discriminatedUnion('kind', [
  record<Form.PolylineCurve>({ kind: z.literal('polyline-curve'), points, closed: flag }),
  record<Form.HermiteCurve>({ kind: z.literal('hermite-curve'), points, tangents: points, closed: flag }),
  record<Form.BezierCurve>({ kind: z.literal('bezier-curve'), ...polygon }),
  record<Form.PiecewiseBezierCurve>({ kind: z.literal('piecewise-bezier-curve'), order: index, ...polygon }),
  record<Form.BSplineCurve>({ kind: z.literal('b-spline-curve'), order: index, ends: ends.optional(), ...polygon }),
  nurbsCurve,
  record<Form.ArcCurve>({ kind: z.literal('arc-curve'), centre: vec3, axes: pair(vec3), angles: vec2.optional() }),
  record<Form.NaturalCurve>({ kind: z.literal('natural-curve'), ...passing }),
  record<Form.CatmullRomCurve>({ kind: z.literal('catmull-rom-curve'), ...passing }),
  record<Form.BetaCurve>({
    kind: z.literal('beta-curve'),
    points,
    bias: number,
    tension: number,
    ends: ends.optional(),
  }),
  record<Form.InterpolatedCurve>({ kind: z.literal('interpolated-curve'), ...fitting }),
  record<Form.FittedCurve>({ kind: z.literal('fitted-curve'), ...fitting, count: index }),
  record<Form.ExplicitCurve>({ kind: z.literal('explicit-curve'), y: formula, x: vec2 }),
  record<Form.ParametricCurve>({ kind: z.literal('parametric-curve'), x: formula, y: formula, z: formula, t: vec2 }),
]);

const part = curve.meta({ id: 'Curve' });

export const shapes = [
  ...curve.options,
  record<Form.HermiteSurface>({
    kind: z.literal('hermite-surface'),
    points: grid(vec3),
    tangentsU: grid(vec3),
    tangentsV: grid(vec3),
    twists: grid(vec3).optional(),
    trims,
  }),
  record<Form.BezierSurface>({ kind: z.literal('bezier-surface'), ...net, trims }),
  record<Form.BSplineSurface>({
    kind: z.literal('b-spline-surface'),
    orders: pair(index),
    ends: pair(ends).optional(),
    ...net,
    trims,
  }),
  record<Form.NurbsSurface>({
    kind: z.literal('nurbs-surface'),
    orders: pair(index),
    knots: pair(numbers),
    ...net,
    trims,
  }),
  record<Form.BilinearSurface>({
    kind: z.literal('bilinear-surface'),
    corners: z.tuple([vec3, vec3, vec3, vec3]),
    trims,
  }),
  record<Form.RuledSurface>({ kind: z.literal('ruled-surface'), curves: pair(part), trims }),
  record<Form.CoonsSurface>({ kind: z.literal('coons-surface'), curves: z.tuple([part, part, part, part]), trims }),
  record<Form.RevolvedSurface>({
    kind: z.literal('revolved-surface'),
    profile: part,
    origin: vec3,
    axis: vec3,
    angle: number.optional(),
    trims,
  }),
  record<Form.ExtrudedSurface>({ kind: z.literal('extruded-surface'), profile: part, vector: vec3, trims }),
  record<Form.SweptSurface>({ kind: z.literal('swept-surface'), profile: part, path: part, turning: flag, trims }),
  record<Form.LoftedSurface>({
    kind: z.literal('lofted-surface'),
    sections: z.array(part),
    order: index.optional(),
    trims,
  }),
  record<Form.InterpolatedSurface>({
    kind: z.literal('interpolated-surface'),
    points: grid(vec3),
    orders: pair(index).optional(),
    spacing,
    trims,
  }),
  record<Form.ImplicitCurve>({ kind: z.literal('implicit-curve'), equation: formula, x: vec2, y: vec2 }),
  record<Form.ExplicitSurface>({ kind: z.literal('explicit-surface'), z: formula, x: vec2, y: vec2 }),
  record<Form.ParametricSurface>({
    kind: z.literal('parametric-surface'),
    x: formula,
    y: formula,
    z: formula,
    u: vec2,
    v: vec2,
  }),
  record<Form.ImplicitSurface>({ kind: z.literal('implicit-surface'), equation: formula, x: vec2, y: vec2, z: vec2 }),
  record<Form.GaussianSurface>({
    kind: z.literal('gaussian-surface'),
    points,
    nodes: z.array(vec2),
    weights: numbers.optional(),
    sigma: number,
  }),
] as const;
