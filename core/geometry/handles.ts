// What can be dragged in a shape's own definition, and in those of the curves it is made from.
import { inRows } from './coefficients.ts';
import {
  CURVE_FIELDS,
  curvesOf,
  leavesOf,
  type Path,
  POINT_FIELDS,
  valueAt,
  VECTOR_FIELDS,
  withLeaves,
} from './definition.ts';
import { endsOfSpline } from './forms/constructions.ts';
import { isShape, isSurface } from './kinds.ts';
import { memoize } from './memoize.ts';
import { withTrimsOf } from './operations/trims.ts';
import { sourceSpline } from './spline.ts';
import type { Grid, HermiteSurface, Shape, SourceCurve, Surface } from './types.ts';
import { addScaled, indices, scale, subtract, type Vec3, vec3At } from './vector.ts';

export interface Handle {
  /** Its path in the definition, such as `points.2.1` or `profile.tangents.0`. Moving handles never changes it. */
  readonly key: string;
  readonly role: 'point' | 'tangent' | 'twist' | 'axis';
  /** In object space. */
  readonly position: Vec3;
  /** What the definition holds: the position for a point, and otherwise a vector. */
  readonly value: Vec3;
  /** Where a vector is drawn from. */
  readonly anchor?: Vec3;
  /** Present on each point that can have one. */
  readonly weight?: number;
}

/** The points and lines that show a definition. Lines are pairs of indices. */
export interface ControlLines {
  readonly points: readonly Vec3[];
  readonly lines: readonly number[];
}

const WEIGHTED = /^(piecewise-bezier|bezier|b-spline|nurbs|gaussian)-/;

/** A vector's handle is at `anchor + reach · vector`. */
interface VectorHandle {
  readonly role: Handle['role'];
  readonly anchor: Vec3;
  readonly reach: number;
}

/** A tangent shows at a third of its length. A twist shows at a ninth, from a third of the way into the patch. */
function patchVectorHandle(
  { points, tangentsU, tangentsV }: HermiteSurface,
  field: Path[number],
  i: number,
  j: number,
): VectorHandle {
  if (field !== 'twists') return { role: 'tangent', anchor: points[i][j], reach: 1 / 3 };
  const [inU, inV] = [i < points.length - 1, j < points[0].length - 1].map((ahead) => (ahead ? 1 : -1) / 3);
  const anchor = addScaled(addScaled(points[i][j], tangentsU[i][j], inU), tangentsV[i][j], inV);
  return { role: 'twist', anchor, reach: 1 / 9 };
}

function vectorHandleOf(shape: Shape, [field, i, j]: Path): VectorHandle {
  if (shape.kind === 'hermite-surface') return patchVectorHandle(shape, field, Number(i), Number(j));
  if (shape.kind === 'hermite-curve') return { role: 'tangent', anchor: shape.points[Number(i)], reach: 1 / 3 };
  const anchor =
    shape.kind === 'extruded-surface'
      ? endsOfSpline(sourceSpline(shape.profile))[0]
      : leavesOf<Vec3>(shape, POINT_FIELDS)[0][0];
  return { role: 'axis', anchor, reach: 1 };
}

const keyOf = (path: Path): string => path.join('.');

const handlesOfShape = memoize((shape: Shape): Handle[] => {
  const weighted = WEIGHTED.test(shape.kind);
  const points = leavesOf<Vec3>(shape, POINT_FIELDS).map(([value, path]): Handle => {
    const handle: Handle = { key: keyOf(path), role: 'point', position: value, value };
    return weighted ? { ...handle, weight: valueAt<number>(shape, ['weights', ...path.slice(1)]) ?? 1 } : handle;
  });
  const vectors = leavesOf<Vec3>(shape, VECTOR_FIELDS).map(([value, path]): Handle => {
    const { role, anchor, reach } = vectorHandleOf(shape, path);
    return { key: keyOf(path), role, position: addScaled(anchor, value, reach), value, anchor };
  });
  const nested = curvesOf(shape).flatMap(([curve, path]) =>
    handlesOfShape(curve).map((handle) => ({ ...handle, key: keyOf([...path, handle.key]) })),
  );
  return [...points, ...vectors, ...nested];
});

interface PointSet {
  readonly kind: 'primitives';
  readonly mode: 'points';
  readonly positions: readonly number[];
}

/** Beyond this, points are a scanned cloud, and not something to drag. */
const LARGEST_POINT_SET = 10_000;
const NONE: readonly Handle[] = [];

function isPointSet(geometry: { readonly kind: string }): geometry is PointSet {
  const { kind, mode, positions } = geometry as PointSet;
  return kind === 'primitives' && mode === 'points' && positions.length <= 3 * LARGEST_POINT_SET;
}

const handlesOfPoints = memoize(({ positions }: PointSet) =>
  indices(positions.length / 3).map((i): Handle => {
    const value = vec3At(positions, 3 * i);
    return { key: keyOf(['points', i]), role: 'point', position: value, value };
  }),
);

/** None for a formula or a mesh. One geometry always gives the same array. */
export const handlesOf = (geometry: { readonly kind: string }): readonly Handle[] =>
  isShape(geometry) ? handlesOfShape(geometry) : isPointSet(geometry) ? handlesOfPoints(geometry) : NONE;

/** The entries that concern a curve inside the shape, by that curve's own keys. */
function within<T>(entries: ReadonlyMap<string, T>, path: Path): Map<string, T> {
  const prefix = `${keyOf(path)}.`;
  return new Map(
    [...entries].filter(([key]) => key.startsWith(prefix)).map(([key, value]) => [key.slice(prefix.length), value]),
  );
}

/** With handles at new positions, by key. A vector whose own handle stays goes along with its point. */
export function moveHandles<T extends { readonly kind: string }>(geometry: T, positions: ReadonlyMap<string, Vec3>): T {
  if (isPointSet(geometry)) {
    return { ...geometry, positions: handlesOf(geometry).flatMap(({ key, value }) => positions.get(key) ?? value) };
  }
  if (!isShape(geometry) || positions.size === 0) return geometry;
  const nested = withLeaves(geometry, CURVE_FIELDS, (curve: SourceCurve, path) =>
    moveHandles(curve, within(positions, path)),
  );
  const moved = withLeaves(nested, POINT_FIELDS, (point: Vec3, path) => positions.get(keyOf(path)) ?? point);
  // Field by field, since a twist's anchor follows the tangents.
  const result = VECTOR_FIELDS.reduce(
    (shape, field) =>
      withLeaves(shape, [field], (vector: Vec3, path) => {
        const position = positions.get(keyOf(path));
        if (!position) return vector;
        const { anchor, reach } = vectorHandleOf(shape, path);
        return scale(subtract(position, anchor), 1 / reach);
      }),
    moved,
  );
  return isSurface(geometry) ? (withTrimsOf(geometry, result as Surface) as unknown as T) : result;
}

/** With new weights, by key. A shape whose weights all come to 1 is polynomial again. */
export function setWeights<T extends { readonly kind: string }>(geometry: T, weights: ReadonlyMap<string, number>): T {
  if (!isShape(geometry) || weights.size === 0) return geometry;
  if (!WEIGHTED.test(geometry.kind))
    return withLeaves(geometry, CURVE_FIELDS, (curve: SourceCurve, path) => setWeights(curve, within(weights, path)));
  const { weights: _, atInfinity, ...plain } = geometry as T & { weights?: unknown; atInfinity?: readonly number[] };
  const all = handlesOf(geometry).map(({ key, weight }) => weights.get(key) ?? weight!);
  if (all.every((weight) => weight === 1)) return plain as unknown as T;
  const directions = atInfinity?.filter((i) => all[i] === 0);
  const laidOut = isNet(geometry) ? inRows(all, rowsOf(geometry)[0].length) : all;
  const rational = { ...plain, weights: laidOut };
  return (directions?.length ? { ...rational, atInfinity: directions } : rational) as unknown as T;
}

const isNet = (shape: Shape): boolean => Array.isArray(valueAt(shape, ['points', 0, 0]));

function rowsOf(shape: Shape): Grid<Vec3> {
  if (shape.kind === 'bilinear-surface') return [shape.corners];
  if (!('points' in shape)) return [];
  return isNet(shape) ? (shape.points as Grid<Vec3>) : [shape.points as readonly Vec3[]];
}

/** Whether the rows come round to their start, and whether the points of each row do. */
function wrapsOf(shape: Shape): readonly boolean[] {
  if (shape.kind === 'b-spline-surface') return shape.ends?.map((ends) => ends === 'closed') ?? [];
  return [
    false,
    shape.kind === 'bilinear-surface' || valueAt(shape, ['closed']) === true || valueAt(shape, ['ends']) === 'closed',
  ];
}

/** The first points are the handles' positions, in their order. After them come the anchors of vectors. */
export const controlNetOf = memoize((geometry: { readonly kind: string }): ControlLines => {
  const handles = handlesOf(geometry);
  const points = handles.map(({ position }) => position);
  const lines: number[] = [];
  const connect = (shape: Shape, first: number): void => {
    const rows = shape.kind === 'gaussian-surface' ? [] : rowsOf(shape);
    const [wrapsRows, wrapsPoints] = wrapsOf(shape);
    const at = (i: number, j: number): number => first + (i % rows.length) * rows[0].length + (j % rows[0].length);
    rows.forEach((row, i) =>
      row.forEach((_, j) => {
        if (wrapsPoints || j < row.length - 1) lines.push(at(i, j), at(i, j + 1));
        if (wrapsRows || i < rows.length - 1) lines.push(at(i, j), at(i + 1, j));
      }),
    );
    for (const [curve, path] of curvesOf(shape))
      connect(
        curve,
        handles.findIndex(({ key }) => key.startsWith(`${keyOf(path)}.`)),
      );
  };
  if (isShape(geometry)) connect(geometry, 0);
  handles.forEach(({ anchor }, i) => {
    if (!anchor) return;
    lines.push(i, points.length);
    points.push(anchor);
  });
  return { points, lines };
});
