import { createArrayPool } from '../geometry/array-pool.ts';
import { bezierBasis } from '../geometry/basis.ts';
import { asOneRow, type SurfaceSpline } from '../geometry/coefficients.ts';
import { isCurve } from '../geometry/kinds.ts';
import { PointEvaluator } from '../geometry/point-evaluator.ts';
import { curveSpline, surfaceSpline } from '../geometry/spline.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import { type AttributeMap, type Attributes, isMap } from '../scene/sampling.ts';
import { evaluateAttributeGrid } from './attribute-grid.ts';
import { tableOf } from './basis-tables.ts';
import { evaluateCurve } from './curve-points.ts';
import { copyResults, runKernel } from './kernel.ts';
import { checkVertexCount } from './limits.ts';
import type { Topology } from './topology.ts';

/** What varies from vertex to vertex. Colours and texture coordinates have four numbers. */
export interface Vertices {
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  readonly colors?: Float32Array;
  readonly texCoords?: Float32Array;
}

/** A mesh, apart from what its object adds: a transform, an appearance and constant attributes. */
export interface MeshData {
  readonly vertices: Vertices;
  readonly topology: Topology;
}

export const WIDTHS = [
  ['positions', 3],
  ['normals', 3],
  ['colors', 4],
  ['texCoords', 4],
] as const;

/** The only u of a curve, which the kernel takes for a surface of one row. */
export const ONE_ROW: readonly number[] = [0];

export function splineOf(shape: Curve | Surface): SurfaceSpline {
  return isCurve(shape) ? asOneRow(curveSpline(shape)) : surfaceSpline(shape);
}

const allocateDoubles = createArrayPool(Float64Array);
const allocateFloats = createArrayPool(Float32Array);

function mapSpline(map: AttributeMap): SurfaceSpline {
  const rows = map.kind === 'curve-map' ? [map.values] : map.values;
  const bases = map.kind === 'curve-map' ? ([bezierBasis(1), map.basis] as const) : map.bases;
  const dimension = rows[0][0].length;
  const coefficients = allocateDoubles(rows.length * rows[0].length * dimension);
  let at = 0;
  for (const row of rows) for (const point of row) for (const value of point) coefficients[at++] = value;
  return { bases, rational: false, dimension, coefficients };
}

/** Gives `width` numbers of a map for each vertex of a mesh. */
export type MapSampler = (map: AttributeMap, width: 3 | 4) => Float32Array;

export const onGrid =
  (us: readonly number[], vs: readonly number[]): MapSampler =>
  (map, width) => {
    const values = new Float32Array(width * us.length * vs.length);
    evaluateAttributeGrid(mapSpline(map), us, vs, width, values);
    return values;
  };

/** `parameters` holds u v for each vertex. */
export const atPoints =
  (parameters: ArrayLike<number>): MapSampler =>
  (map, width) => {
    const evaluator = new PointEvaluator(mapSpline(map));
    const values = new Float32Array((width * parameters.length) / 2);
    for (let vertex = 0; 2 * vertex < parameters.length; vertex++) {
      const { result } = evaluator.moveTo(parameters[2 * vertex], parameters[2 * vertex + 1]);
      for (let axis = 0; axis < width; axis++) values[width * vertex + axis] = result[axis];
    }
    return values;
  };

/** Completes vertices with the values of the attribute maps. A shape's own normals yield to any that is given. */
export function mappedVertices(
  positions: Float32Array,
  ownNormals: Float32Array | undefined,
  { normal, color, texCoord }: Attributes,
  sample: MapSampler,
): Vertices {
  return {
    positions,
    normals: isMap(normal) ? sample(normal, 3) : normal ? undefined : ownNormals,
    colors: color && sample(color, 4),
    texCoords: isMap(texCoord) ? sample(texCoord, 4) : undefined,
  };
}

export function gridVertices(
  shape: Curve | Surface,
  spline: SurfaceSpline,
  attributes: Attributes,
  us: readonly number[],
  vs: readonly number[],
): Vertices {
  checkVertexCount(us.length * vs.length);
  if (isCurve(shape) && !spline.rational) {
    const points = allocateFloats(3 * vs.length);
    evaluateCurve(tableOf(spline.bases[1], vs), spline.coefficients, 0, points, 0);
    return mappedVertices(points, undefined, attributes, onGrid(us, vs));
  }
  const ownNormals = attributes.normal === undefined && !isCurve(shape);
  const { positions, normals } = copyResults(runKernel(spline, us, vs, ownNormals), ownNormals);
  return mappedVertices(positions, normals, attributes, onGrid(us, vs));
}
