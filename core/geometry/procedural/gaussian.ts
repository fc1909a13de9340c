import { derivativeFrom } from '../evaluate.ts';
import type { GaussianSurface } from '../types.ts';
import { indices, vec3At } from '../vector.ts';
import type { Derivatives } from './formulas.ts';

const WEIGHTED = { dimension: 4, rational: true };

/** A Gaussian's derivatives over its value, by the recurrence of the Hermite polynomials. */
function writeFactors(out: Float64Array, offset: number, variance: number): void {
  out[0] = 1;
  for (let k = 1; k < out.length; k++) out[k] = -(offset * out[k - 1] + (k > 1 ? (k - 1) * out[k - 2] : 0)) / variance;
}

export function gaussianDerivatives({ points, nodes, weights, sigma }: GaussianSurface): Derivatives {
  const variance = sigma * sigma;
  const logWeights = nodes.map((_, i) => Math.log(weights?.[i] ?? 1));
  return ([u, v], highest) => {
    const exponents = nodes.map(
      (node, i) => logWeights[i] - ((u - node[0]) ** 2 + (v - node[1]) ** 2) / (2 * variance),
    );
    // The quotient does not notice a common factor, and without it every term could underflow to 0.
    const largest = exponents.reduce((a, b) => Math.max(a, b));
    const sums = new Float64Array(4 * (highest + 1) ** 2);
    const [alongU, alongV] = [new Float64Array(highest + 1), new Float64Array(highest + 1)];
    nodes.forEach((node, i) => {
      const height = Math.exp(exponents[i] - largest);
      writeFactors(alongU, u - node[0], variance);
      writeFactors(alongV, v - node[1], variance);
      for (let k = 0; k <= highest; k++) {
        for (let l = 0; k + l <= highest; l++) {
          const term = height * alongU[k] * alongV[l];
          const at = 4 * (k * (highest + 1) + l);
          for (let axis = 0; axis < 3; axis++) sums[at + axis] += term * points[i][axis];
          sums[at + 3] += term;
        }
      }
    });
    return indices(highest + 1).map((k) =>
      indices(highest + 1 - k).map((l) => vec3At(derivativeFrom(sums, highest + 1, k, l, WEIGHTED), 0)),
    );
  };
}
