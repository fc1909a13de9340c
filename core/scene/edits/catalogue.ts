// A first shape of every form, to be edited into what is wanted. Each fits about the cube from -1 to 1, with z up.
import { circle, conic } from '../../geometry/create.ts';
import { uniformKnots } from '../../geometry/forms/uniform.ts';
import type { Curve, Grid, Shape } from '../../geometry/types.ts';
import { indices, ORIGIN, type Vec2, type Vec3 } from '../../geometry/vector.ts';

/** Shapes by name. */
export type ShapeGroup = Readonly<Record<string, Shape>>;

const spread = (i: number, count: number): number => (2 * i) / (count - 1) - 1;
const graph = (...heights: number[]): Vec3[] => heights.map((y, i) => [spread(i, heights.length), y, 0]);

function lattice<T>(count: number, at: (x: number, y: number) => T): Grid<T> {
  return indices(count).map((i) => indices(count).map((j) => at(spread(i, count), spread(j, count))));
}

const dome = (x: number, y: number): Vec3 => [x, y, 0.45 * (2 - x * x - y * y)];
const ripple = (x: number, y: number): Vec3 => [x, y, 0.4 + 0.35 * Math.cos(Math.PI * x) * Math.cos(Math.PI * y)];
const revolved = (profile: Curve): Shape => ({ kind: 'revolved-surface', profile, origin: ORIGIN, axis: [0, 0, 1] });
const rising = (from: Vec3, to: Vec3): Curve => ({ kind: 'polyline-curve', points: [from, to] });

const WAVE = graph(-0.5, 0.7, -0.4, 0.6, -0.7, 0.4);
const UNIT = [-1, 1] as const;
const NET_KNOTS = uniformKnots(5, 4);

export const CURVES: readonly ShapeGroup[] = [
  {
    'Bézier Curve': { kind: 'bezier-curve', points: graph(-0.4, 0.8, -0.8, 0.4) },
    'Piecewise Bézier Curve': {
      kind: 'piecewise-bezier-curve',
      order: 4,
      points: graph(0, 0.7, 0.7, 0, -0.7, -0.7, 0),
    },
    'B-spline Curve': { kind: 'b-spline-curve', order: 4, points: WAVE },
    'NURBS Curve': {
      kind: 'nurbs-curve',
      order: 4,
      knots: uniformKnots(6, 4),
      points: WAVE,
      weights: [1, 1, 2, 1, 1, 1],
    },
    'Beta-spline': { kind: 'beta-curve', points: WAVE, bias: 1, tension: 2 },
  },
  {
    Polyline: { kind: 'polyline-curve', points: WAVE },
    'Hermite Curve': { kind: 'hermite-curve', points: graph(0, 0, 0), tangents: [2, -2, 2].map((y) => [1, y, 0]) },
    'Natural Spline': { kind: 'natural-curve', points: WAVE },
    'Catmull–Rom Spline': { kind: 'catmull-rom-curve', points: WAVE },
    'Interpolated Curve': { kind: 'interpolated-curve', points: WAVE },
    'Fitted Curve': { kind: 'fitted-curve', count: 4, points: graph(-0.5, 0.1, 0.2, 0.6, 0.3, 0.4, -0.1, -0.2, -0.6) },
  },
  {
    Circle: circle(),
    Arc: circle({ angles: [0, 135] }),
    Ellipse: {
      ...circle(),
      axes: [
        [1, 0, 0],
        [0, 0.6, 0],
      ],
    },
    Conic: conic({
      points: [
        [-1, -0.5, 0],
        [0, 1, 0],
        [1, -0.5, 0],
      ],
      weight: 2,
    }),
  },
  {
    'Explicit Curve': { kind: 'explicit-curve', y: '0.5 * sin(2 * pi * x)', x: UNIT },
    'Parametric Curve': { kind: 'parametric-curve', x: 'cos(t)', y: 'sin(t)', z: 't / 10', t: [0, 6 * Math.PI] },
    'Implicit Curve': {
      kind: 'implicit-curve',
      equation: '(x^2 + y^2)^2 = 0.9 * (x^2 - y^2) + 0.01',
      x: UNIT,
      y: UNIT,
    },
  },
];

export const SURFACES: readonly ShapeGroup[] = [
  {
    'Bézier Patch': { kind: 'bezier-surface', points: lattice(4, dome) },
    'B-spline Surface': { kind: 'b-spline-surface', orders: [4, 4], points: lattice(5, ripple) },
    'NURBS Surface': {
      kind: 'nurbs-surface',
      orders: [4, 4],
      knots: [NET_KNOTS, NET_KNOTS],
      points: lattice(5, ripple),
      weights: lattice(5, (x, y) => (x === 0 && y === 0 ? 3 : 1)),
    },
    'Hermite Patch': {
      kind: 'hermite-surface',
      points: lattice(2, dome),
      tangentsU: lattice(2, (x) => [2, 0, -1.5 * x]),
      tangentsV: lattice(2, (_, y) => [0, 2, -1.5 * y]),
      twists: lattice(2, (x, y) => [0, 0, 2 * x * y]),
    },
    'Bilinear Patch': {
      kind: 'bilinear-surface',
      corners: [
        [-1, -1, 0],
        [1, -1, 1],
        [1, 1, 0],
        [-1, 1, 1],
      ],
    },
    'Interpolated Surface': { kind: 'interpolated-surface', points: lattice(4, dome) },
    'Gaussian Surface': {
      kind: 'gaussian-surface',
      points: lattice(5, ripple).flat(),
      nodes: lattice(5, (x, y): Vec2 => [(x + 1) / 2, (y + 1) / 2]).flat(),
      sigma: 0.12,
    },
  },
  {
    Sphere: revolved({
      kind: 'arc-curve',
      centre: ORIGIN,
      axes: [
        [1, 0, 0],
        [0, 0, 1],
      ],
      angles: [-90, 90],
    }),
    Cylinder: revolved(rising([0.7, 0, 0], [0.7, 0, 1.5])),
    Cone: revolved(rising([0.8, 0, 0], [0, 0, 1.5])),
    Torus: revolved(circle({ centre: [0.75, 0, 0], radius: 0.25, normal: [0, -1, 0] })),
  },
  {
    'Explicit Surface': { kind: 'explicit-surface', z: '0.3 * cos(5 * (x^2 + y^2))', x: UNIT, y: UNIT },
    'Parametric Surface': {
      kind: 'parametric-surface',
      x: '(0.8 + v * cos(u / 2)) * cos(u)',
      y: '(0.8 + v * cos(u / 2)) * sin(u)',
      z: 'v * sin(u / 2)',
      u: [0, 2 * Math.PI],
      v: [-0.25, 0.25],
    },
    'Implicit Surface': { kind: 'implicit-surface', equation: 'x^4 + y^4 + z^4 = 0.6', x: UNIT, y: UNIT, z: UNIT },
  },
];
