import type { Direction } from '../adaptive/bernstein.ts';

const pair = new Float64Array(2);
const words = new Int32Array(pair.buffer);

function hashOf(u: number, v: number): number {
  // Adding 0 makes -0 the same as 0.
  pair[0] = u + 0;
  pair[1] = v + 0;
  let hash = 0;
  for (let i = 0; i < 4; i++) {
    hash = Math.imul(hash ^ words[i], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** The distinct points of a mesh in the parameter plane, and the order in which they lie along each line. */
export class Points {
  /** u v for each point. */
  readonly parameters: number[] = [];
  /** An open hash table of indices, each plus 1. A `Map` would allocate for every key. */
  readonly #table: Int32Array;
  /** For each point, the next one up its line of constant u, and of constant v. */
  readonly #next: Int32Array[] = [];

  constructor(most: number) {
    this.#table = new Int32Array(2 ** Math.ceil(Math.log2(1.25 * most + 1)));
  }

  indexOf(u: number, v: number): number {
    const { parameters } = this;
    const table = this.#table;
    for (let at = hashOf(u, v); ; at++) {
      const slot = at & (table.length - 1);
      const index = table[slot] - 1;
      if (index < 0) return (table[slot] = parameters.push(u, v) / 2) - 1;
      if (parameters[2 * index] === u && parameters[2 * index + 1] === v) return index;
    }
  }

  /** Extends a path, with one parameter constant, up to `end`, and gives its new length. All points must be in by now. */
  follow(path: number[], length: number, constant: Direction, end: number): number {
    const next = (this.#next[constant] ??= this.#linked(constant));
    for (; this.parameters[2 * path[length - 1] + 1 - constant] < end; length++) path[length] = next[path[length - 1]];
    return length;
  }

  #linked(constant: Direction): Int32Array {
    const { parameters } = this;
    const order: number[] = [];
    for (let at = 0; at < parameters.length; at += 2) order.push(at);
    order.sort(
      (a, b) =>
        parameters[a + constant] - parameters[b + constant] ||
        parameters[a + 1 - constant] - parameters[b + 1 - constant],
    );
    const next = new Int32Array(order.length);
    for (let i = 1; i < order.length; i++) next[order[i - 1] >> 1] = order[i] >> 1;
    return next;
  }
}
