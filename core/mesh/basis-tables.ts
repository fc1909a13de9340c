import { BasisFunctions } from '../geometry/basis-functions.ts';
import { type Basis, bezierBasis, countOf, domainOf } from '../geometry/basis.ts';
import { cachePerOwner } from './cache.ts';

/** Where the values start in a sample. */
export const VALUES = 2;

/** A basis at a list of parameters, as the kernel reads it. */
export interface Table {
  /**
   * For each sample: its first control point as an integer, the sign of a step inward, then the value and slope of each
   * function. Zeros make the functions a multiple of four, and repeats of the last sample do the same for the samples.
   */
  readonly samples: Float32Array;
  /** The same memory, to read the integers by. */
  readonly integers: Uint32Array;
  readonly order: number;
  /** Of the parameters. */
  readonly count: number;
  /** The floats in a sample. */
  readonly stride: number;
  /** The control points that the samples use. */
  readonly from: number;
  readonly to: number;
  /** For a cubic Bézier whose samples mirror each other within its domain: what weighs its points and normals, up to the middle. */
  readonly mirrored?: Float32Array;
}

/** One grid may serve a shape and its maps of normals, colours and texture coordinates, in both directions. */
const tables = cachePerOwner<Table>(8);

const inFours = (count: number): number => (count + 3) & ~3;

/** Bézier shapes of one order share a basis, which spares comparing its knots. */
export const keyOf = (basis: Basis): unknown =>
  basis === bezierBasis(basis.order) ? basis : String([basis.order, basis.knots]);

/** For each parameter up to the middle: the even and odd parts about it of the normals' quintic, and of the cubic. */
function mirroredWeights(parameters: readonly number[]): Float32Array {
  const rows = parameters.slice(0, Math.ceil(parameters.length / 2)).flatMap((u) => {
    const term = (degree: number, k: number): number => u ** k * (1 - u) ** (degree - k);
    const even = (degree: number, k: number): number => (term(degree, k) + term(degree, degree - k)) / 2;
    const odd = (degree: number, k: number): number => (term(degree, k) - term(degree, degree - k)) / 2;
    return [even(5, 0), even(5, 1), even(5, 2), odd(5, 2), odd(5, 1), odd(5, 0), even(3, 0), odd(3, 0), 3 * odd(3, 1)];
  });
  return Float32Array.from(rows);
}

const isMirrored = (parameters: readonly number[]): boolean =>
  parameters.every((u, at) => u >= 0 && Math.abs(u + parameters[parameters.length - 1 - at] - 1) < 1e-12);

function makeTable(basis: Basis, parameters: readonly number[]): Table {
  const { order, knots } = basis;
  const size = VALUES + 2 * inFours(order);
  const samples = new Float32Array(size * inFours(parameters.length));
  const integers = new Uint32Array(samples.buffer);
  const [start, end] = domainOf(basis);
  const functions = new BasisFunctions(basis);
  let from = countOf(basis);
  let to = 0;
  for (let sample = 0, at = 0; at < samples.length; sample++, at += size) {
    const u = parameters[Math.min(sample, parameters.length - 1)];
    functions.moveTo(u);
    const { first, shares } = functions;
    integers[at] = first;
    samples[at + 1] = 2 * u < start + end ? 1 : -1;
    // Slopes are by the span's own parameter, so that neither direction dwarfs the other.
    const width = knots[first + order] - knots[first + order - 1];
    for (let i = 0; i < 2 * order; i += 2) {
      samples[at + VALUES + i] = shares[i];
      samples[at + VALUES + i + 1] = shares[i + 1] * width;
    }
    from = Math.min(from, first);
    to = Math.max(to, first + order);
  }
  const mirrored = basis === bezierBasis(4) && isMirrored(parameters) ? mirroredWeights(parameters) : undefined;
  return { samples, integers, order, count: parameters.length, stride: size, from, to, mirrored };
}

export function tableOf(basis: Basis, parameters: readonly number[]): Table {
  return tables(parameters, [keyOf(basis)], () => makeTable(basis, parameters));
}
