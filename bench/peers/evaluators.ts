// The JavaScript peers. Each fills arrays with the points and unit normals of a grid, by its own quickest route.
import { createRequire } from 'node:module';
import { Vector4 } from 'three';
import { NURBSSurface } from 'three/examples/jsm/curves/NURBSSurface.js';
import { ParametricGeometry } from 'three/examples/jsm/geometries/ParametricGeometry.js';
import type { NurbsSurface } from '../../core/index.ts';

const load = createRequire(import.meta.url);
const nurbs = load('nurbs');
// verb looks for a window as it loads.
Object.assign(globalThis, { window: globalThis });
export const verb = load('verb-nurbs');
Reflect.deleteProperty(globalThis, 'window');

export interface Grid {
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
}

export type Evaluator = (surface: NurbsSurface, steps: number) => Grid;

type Triple = ArrayLike<number>;

/** Over the unit square, with v varying fastest. `at` gives a point and its two derivatives. */
function gridOf(steps: number, at: (u: number, v: number) => readonly [Triple, Triple, Triple]): Grid {
  const [positions, normals] = [0, 1].map(() => new Float32Array(3 * (steps + 1) ** 2));
  for (let i = 0, next = 0; i <= steps; i++) {
    for (let j = 0; j <= steps; j++, next += 3) {
      const [point, a, b] = at(i / steps, j / steps);
      const x = a[1] * b[2] - a[2] * b[1];
      const y = a[2] * b[0] - a[0] * b[2];
      const z = a[0] * b[1] - a[1] * b[0];
      const size = Math.sqrt(x * x + y * y + z * z);
      for (let axis = 0; axis < 3; axis++) positions[next + axis] = point[axis];
      normals[next] = x / size;
      normals[next + 1] = y / size;
      normals[next + 2] = z / size;
    }
  }
  return { positions, normals };
}

export const withNurbs: Evaluator = ({ points, weights, knots, orders }, steps) => {
  const surface = nurbs({ points, weights, knots, degree: orders.map((order) => order - 1) });
  const [alongU, alongV] = [surface.evaluator([1, 0]), surface.evaluator([0, 1])];
  const found = [[], [], []] as [number[], number[], number[]];
  return gridOf(steps, (u, v) => {
    surface.evaluate(found[0], u, v);
    alongU(found[1], u, v);
    alongV(found[2], u, v);
    return found;
  });
};

export const withVerb: Evaluator = ({ points, weights, knots, orders }, steps) => {
  const controls = verb.eval.Eval.homogenize2d(points, weights);
  const surface = new verb.core.NurbsSurfaceData(orders[0] - 1, orders[1] - 1, ...knots, controls);
  return gridOf(steps, (u, v) => {
    const derivatives = verb.eval.Eval.rationalSurfaceDerivatives(surface, u, v, 1);
    return [derivatives[0][0], derivatives[1][0], derivatives[0][1]];
  });
};

/** It has no derivatives. ParametricGeometry gives it normals by differences, which are too rough to compare. */
export const withThree: Evaluator = ({ points, weights, knots, orders }, steps) => {
  const controls = points.map((row, i) => row.map((point, j) => new Vector4(...point, weights?.[i][j] ?? 1)));
  const surface = new NURBSSurface(orders[0] - 1, orders[1] - 1, [...knots[0]], [...knots[1]], controls);
  // Its first parameter varies fastest.
  const { attributes } = new ParametricGeometry((v, u, point) => surface.getPoint(u, v, point), steps, steps);
  return { positions: attributes.position.array as Float32Array };
};
