// What each kind of shape offers to set, beside the points that are dragged.
import { HIGHEST_ORDER } from '../../../../core/geometry/basis.ts';
import { toNurbsCurve, toNurbsSurface } from '../../../../core/geometry/operations/convert.ts';
import type { ArcCurve, Curve, Ends, Shape, Spacing, Surface } from '../../../../core/geometry/types.ts';
import { dot, length, normalize, scale } from '../../../../core/geometry/vector.ts';
import type { NumberRules } from '../../widgets/fields/numbers.ts';

/** `path` leads to the value in the definition, and `fallback` is what having none means. */
export type ShapeProperty = {
  readonly label: string;
  readonly path: readonly (string | number)[];
  /** For a value that the definition only implies. Without one to read, the property is not shown. */
  readonly implied?: { read(shape: Shape): unknown; write(shape: Shape, value: never): Shape };
} & (
  | ({ readonly type: 'number'; readonly fallback?: number; readonly step?: number } & NumberRules)
  | { readonly type: 'vector'; readonly axes?: string; readonly fallback?: readonly number[] }
  | { readonly type: 'choice'; readonly options: Readonly<Record<string, string>>; readonly fallback: string }
  | { readonly type: 'flag' | 'formula' | 'knots' }
);

const ENDS: Record<Ends, string> = { clamped: 'Clamped', floating: 'Floating', closed: 'Closed' };
const SPACINGS: Record<Spacing, string> = { uniform: 'Uniform', centripetal: 'Centripetal', chordal: 'Chordal' };

type Path = ShapeProperty['path'];

const order = (label = 'Order', path: Path = ['order']): ShapeProperty => ({
  type: 'number',
  label,
  path,
  fallback: 4,
  integer: true,
  min: 2,
  max: HIGHEST_ORDER,
});
const ends = (label = 'Ends', path: Path = ['ends']): ShapeProperty => ({
  type: 'choice',
  label,
  path,
  options: ENDS,
  fallback: 'clamped',
});
const spacing = (fallback: Spacing): ShapeProperty => ({
  type: 'choice',
  label: 'Spacing',
  path: ['spacing'],
  options: SPACINGS,
  fallback,
});
const vector = (label: string, ...path: Path): ShapeProperty => ({ type: 'vector', label, path });
const range = (name: string): ShapeProperty => ({
  type: 'vector',
  label: `Range of ${name}`,
  path: [name],
  axes: '≥≤',
});
const formula = (label: string, name: string): ShapeProperty => ({ type: 'formula', label, path: [name] });
const coordinates = (of: string): ShapeProperty[] => ['x', 'y', 'z'].map((axis) => formula(`${axis}(${of})`, axis));
const closed: ShapeProperty = { type: 'flag', label: 'Closed', path: ['closed'] };
const orders = [order('Order in u', ['orders', 0]), order('Order in v', ['orders', 1])];

function radiusOf({ axes: [first, second] }: ArcCurve): number | undefined {
  const size = length(first);
  const isCircle = Math.abs(length(second) - size) + Math.abs(dot(normalize(first), second)) < 1e-6 * size;
  return isCircle ? size : undefined;
}

const radius: ShapeProperty = {
  type: 'number',
  label: 'Radius',
  path: [],
  above: 0,
  implied: {
    read: radiusOf,
    write: (arc: ArcCurve, size: number) => ({
      ...arc,
      axes: [scale(normalize(arc.axes[0]), size), scale(normalize(arc.axes[1]), size)],
    }),
  },
};

/** Typing other knots makes a uniform B-spline a non-uniform one, on the same points. */
const curveKnots: ShapeProperty = {
  type: 'knots',
  label: 'Knots',
  path: [],
  implied: {
    read: (curve: Curve) => toNurbsCurve(curve).knots,
    write: (curve: Curve, knots: number[]) => ({ ...toNurbsCurve(curve), knots }),
  },
};

const surfaceKnots = (direction: number): ShapeProperty => ({
  type: 'knots',
  label: `Knots in ${'uv'[direction]}`,
  path: [],
  implied: {
    read: (surface: Surface) => toNurbsSurface(surface).knots[direction],
    write: (surface: Surface, knots: number[]) => withValueAt(toNurbsSurface(surface), ['knots', direction], knots),
  },
});

export const SHAPE_PROPERTIES: Readonly<Record<Shape['kind'], readonly ShapeProperty[]>> = {
  'polyline-curve': [closed],
  'hermite-curve': [closed],
  'bezier-curve': [],
  'piecewise-bezier-curve': [],
  'b-spline-curve': [order(), ends(), curveKnots],
  'nurbs-curve': [curveKnots],
  'arc-curve': [
    radius,
    vector('Centre', 'centre'),
    vector('First axis', 'axes', 0),
    vector('Second axis', 'axes', 1),
    { type: 'vector', label: 'Angles', path: ['angles'], axes: '≥≤', fallback: [0, 360] },
  ],
  'natural-curve': [spacing('uniform'), closed],
  'catmull-rom-curve': [spacing('uniform'), closed],
  'beta-curve': [
    { type: 'number', label: 'Bias β₁', path: ['bias'], above: 0 },
    { type: 'number', label: 'Tension β₂', path: ['tension'], min: 0, step: 1 },
    ends(),
  ],
  'interpolated-curve': [order(), spacing('chordal')],
  'fitted-curve': [
    { type: 'number', label: 'Control points', path: ['count'], integer: true, min: 2 },
    order(),
    spacing('chordal'),
  ],
  'explicit-curve': [formula('y(x)', 'y'), range('x')],
  'parametric-curve': [...coordinates('t'), range('t')],
  'implicit-curve': [formula('Equation', 'equation'), range('x'), range('y')],
  'hermite-surface': [],
  'bezier-surface': [],
  'b-spline-surface': [
    ...orders,
    ends('Ends in u', ['ends', 0]),
    ends('Ends in v', ['ends', 1]),
    ...[0, 1].map(surfaceKnots),
  ],
  'nurbs-surface': [0, 1].map(surfaceKnots),
  'bilinear-surface': [],
  'ruled-surface': [],
  'coons-surface': [],
  'revolved-surface': [
    { type: 'number', label: 'Angle', path: ['angle'], fallback: 360, min: -360, max: 360, step: 15 },
    vector('Axis', 'axis'),
    vector('Axis origin', 'origin'),
  ],
  'extruded-surface': [vector('Direction', 'vector')],
  'swept-surface': [{ type: 'flag', label: 'Turn with the path', path: ['turning'] }],
  'lofted-surface': [order('Order across')],
  'interpolated-surface': [...orders, spacing('chordal')],
  'explicit-surface': [formula('z(x, y)', 'z'), range('x'), range('y')],
  'parametric-surface': [...coordinates('u, v'), range('u'), range('v')],
  'implicit-surface': [formula('Equation', 'equation'), range('x'), range('y'), range('z')],
  'gaussian-surface': [{ type: 'number', label: 'Spread σ', path: ['sigma'], above: 0, step: 0.01 }],
};

/** A copy with one value replaced. A pair that was absent gets `fallback` in its other place. */
export function withValueAt<T>(holder: T, [step, ...rest]: Path, value: unknown, fallback?: unknown): T {
  if (step === undefined) return value as T;
  const copy =
    typeof step === 'number'
      ? [...((holder as unknown[] | undefined) ?? [fallback, fallback])]
      : { ...(holder as object) };
  Reflect.set(copy, step, withValueAt(Reflect.get(copy, step), rest, value, fallback));
  return copy as T;
}
