import { basisDerivatives, countOf, findSpan } from '../geometry/basis.ts';
import { surfaceNormal } from '../geometry/normal.ts';
import type { SurfaceSpline } from '../geometry/spline.ts';
import type { Vec3 } from '../geometry/vector.ts';

/** Evaluates a spline at scattered points, in float64 and without allocating. Grids go to the kernel instead. */
export class Probe {
  /** Four numbers each: the value, its derivative along u, and along v. A rational value is already divided. */
  readonly found = new Float64Array(12);
  readonly #spline: SurfaceSpline;
  readonly #tables: Float64Array[];
  readonly #firsts = [0, 0];
  readonly #parameters = [NaN, NaN];

  constructor(spline: SurfaceSpline) {
    this.#spline = spline;
    this.#tables = spline.bases.map(({ order }) => new Float64Array(2 * order));
  }

  moveTo(u: number, v: number): this {
    const { bases, coefficients, dimension, rational } = this.#spline;
    const { found } = this;
    const alongU = this.#table(0, u);
    const alongV = this.#table(1, v);
    const rows = bases[0].order;
    const columns = bases[1].order;
    const rowLength = countOf(bases[1]) * dimension;
    const first = this.#firsts[0] * rowLength + this.#firsts[1] * dimension;
    for (let axis = 0; axis < dimension; axis++) {
      let value = 0;
      let du = 0;
      let dv = 0;
      for (let i = 0; i < rows; i++) {
        let row = 0;
        let slope = 0;
        for (let j = 0, at = first + i * rowLength + axis; j < columns; j++, at += dimension) {
          row += coefficients[at] * alongV[j];
          slope += coefficients[at] * alongV[columns + j];
        }
        value += row * alongU[i];
        du += row * alongU[rows + i];
        dv += slope * alongU[i];
      }
      found[axis] = value;
      found[4 + axis] = du;
      found[8 + axis] = dv;
    }
    for (let axis = 0; rational && axis < 3; axis++) {
      found[axis] /= found[3];
      found[4 + axis] = (found[4 + axis] - found[axis] * found[7]) / found[3];
      found[8 + axis] = (found[8 + axis] - found[axis] * found[11]) / found[3];
    }
    return this;
  }

  get point(): Vec3 {
    return [this.found[0], this.found[1], this.found[2]];
  }

  get normal(): Vec3 {
    const d = this.found;
    const x = d[5] * d[10] - d[6] * d[9];
    const y = d[6] * d[8] - d[4] * d[10];
    const z = d[4] * d[9] - d[5] * d[8];
    const size = Math.sqrt(x * x + y * y + z * z);
    const speeds = d[4] ** 2 + d[5] ** 2 + d[6] ** 2 + d[8] ** 2 + d[9] ** 2 + d[10] ** 2;
    if (size > 1e-6 * speeds) return [x / size, y / size, z / size];
    return surfaceNormal(this.#spline, this.#parameters[0], this.#parameters[1]);
  }

  #table(direction: 0 | 1, parameter: number): Float64Array {
    if (parameter !== this.#parameters[direction]) {
      const basis = this.#spline.bases[direction];
      const span = findSpan(basis, parameter);
      basisDerivatives(basis, span, parameter, 1, this.#tables[direction]);
      this.#parameters[direction] = parameter;
      this.#firsts[direction] = span - basis.order + 1;
    }
    return this.#tables[direction];
  }
}
