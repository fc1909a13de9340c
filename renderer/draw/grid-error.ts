// The most that a grid of vertices changes from one to the next.
import { type Bounds, boundsOf } from '../../core/geometry/bounds.ts';
import { attachment } from '../../core/geometry/memoize.ts';
import { ORIGIN, type PerDirection, type Vec3 } from '../../core/geometry/vector.ts';
import type { GridShape } from '../../core/mesh/topology.ts';
import type { Mesh } from '../../core/mesh/types.ts';

interface Step {
  readonly length: number;
  /** A step's length times the change of its unit normal. */
  readonly bend: number;
  /** The second difference, across the surface. */
  readonly sag: number;
}

export interface GridError {
  readonly along: PerDirection<Step>;
  /** The mixed difference, across the surface. */
  readonly twist: number;
  readonly bounds: Bounds;
}

const NOWHERE: Bounds = { min: ORIGIN, max: ORIGIN };

const squaredDistance = (list: Float32Array, a: number, b: number): number =>
  (list[a] - list[b]) ** 2 + (list[a + 1] - list[b + 1]) ** 2 + (list[a + 2] - list[b + 2]) ** 2;

/** How far two sides of a parallelogram, a to b and c to d, differ: along a's normal if it is given, or else in all. */
function skew(p: Float32Array, normals: Float32Array | undefined, a: number, b: number, c: number, d: number): number {
  const x = p[b] - p[a] - p[d] + p[c];
  const y = p[b + 1] - p[a + 1] - p[d + 1] + p[c + 1];
  const z = p[b + 2] - p[a + 2] - p[d + 2] + p[c + 2];
  return normals
    ? Math.abs(x * normals[a] + y * normals[a + 1] + z * normals[a + 2])
    : Math.sqrt(x * x + y * y + z * z);
}

function measured({ positions, normals, object }: Mesh, { rows, columns }: GridShape): GridError {
  const trueNormals = object.attributes?.normal ? undefined : normals;
  const stepAlong = (rowStep: number, columnStep: number): Step => {
    const step = 3 * (rowStep * columns + columnStep);
    let [length, bend, sag] = [0, 0, 0];
    for (let i = rowStep; i < rows; i++) {
      for (let j = columnStep, at = 3 * (i * columns + j); j < columns; j++, at += 3) {
        const squared = squaredDistance(positions, at, at - step);
        length = Math.max(length, squared);
        if (normals.length > 3) bend = Math.max(bend, squared * squaredDistance(normals, at, at - step));
        if (i + rowStep < rows && j + columnStep < columns)
          sag = Math.max(sag, skew(positions, trueNormals, at, at + step, at - step, at));
      }
    }
    return { length: Math.sqrt(length), bend: Math.sqrt(bend), sag };
  };
  let twist = 0;
  const row = 3 * columns;
  for (let i = 0; i + 1 < rows; i++) {
    for (let at = i * row; at + 3 < (i + 1) * row; at += 3)
      twist = Math.max(twist, skew(positions, trueNormals, at, at + 3, at + row, at + row + 3));
  }
  return { along: [stepAlong(1, 0), stepAlong(0, 1)], twist, bounds: boundsOf(pointsOf(positions)) ?? NOWHERE };
}

/** Gives one array over and over. */
function* pointsOf(positions: Float32Array): Generator<Vec3> {
  const point: [number, number, number] = [0, 0, 0];
  for (let at = 0; at < positions.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) point[axis] = positions[at + axis];
    yield point;
  }
}

const known = attachment<Float32Array, GridError>();

export function gridErrorOf(mesh: Mesh, shape: GridShape): GridError {
  if (!known.get(mesh.positions)) known.set(mesh.positions, measured(mesh, shape));
  return known.get(mesh.positions)!;
}
