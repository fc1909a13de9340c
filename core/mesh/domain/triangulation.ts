import type { Vec3 } from '../../geometry/vector.ts';

/** A mesh in the parameter plane. */
export interface Triangulation {
  /** u v for each point. Some may be in no triangle. */
  readonly parameters: Float64Array;
  /** Three points for each triangle, counterclockwise. An index into this is a half-edge. */
  readonly corners: Int32Array;
  /** For each point, the position in object space that it shares with a neighbour, if it does. */
  readonly welds?: readonly (Vec3 | undefined)[];
}

/** Collects the corners of triangles. */
export class Triangles {
  readonly #corners: Int32Array;
  #length = 0;

  constructor(most: number) {
    this.#corners = new Int32Array(3 * most);
  }

  add(a: number, b: number, c: number): void {
    this.#corners[this.#length] = a;
    this.#corners[this.#length + 1] = b;
    this.#corners[this.#length + 2] = c;
    this.#length += 3;
  }

  get corners(): Int32Array {
    return this.#corners.subarray(0, this.#length);
  }
}

/** The half-edge of the next corner of the same triangle. */
export const nextHalfEdge = (halfEdge: number): number => (halfEdge % 3 === 2 ? halfEdge - 2 : halfEdge + 1);

/** For the edge that starts at each half-edge, the half-edge of the same edge run backwards, or -1. */
export function twinsOf({ corners, parameters }: Triangulation): Int32Array {
  const latest = new Int32Array(parameters.length / 2).fill(-1);
  const earlier = new Int32Array(corners.length);
  const twins = new Int32Array(corners.length).fill(-1);
  for (let halfEdge = 0; halfEdge < corners.length; halfEdge++) {
    const from = corners[halfEdge];
    let other = latest[corners[nextHalfEdge(halfEdge)]];
    while (other >= 0 && corners[nextHalfEdge(other)] !== from) other = earlier[other];
    if (other >= 0) {
      twins[halfEdge] = other;
      twins[other] = halfEdge;
    }
    earlier[halfEdge] = latest[from];
    latest[from] = halfEdge;
  }
  return twins;
}
