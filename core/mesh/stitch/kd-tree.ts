import { boundsOf } from '../../geometry/bounds.ts';
import type { Vec3 } from '../../geometry/vector.ts';

const LEAF = 12;

/** A k-d tree, held as an ordering of the points: each range's middle point divides it along its longest axis. */
export class KdTree {
  /** x, y, z and the index of each point. */
  readonly #entries: Float64Array;
  readonly #axes: Uint8Array;
  /** The least and the greatest corner of the box that is being built or searched. */
  readonly #box = new Float64Array(6);

  constructor(points: readonly Vec3[]) {
    this.#entries = new Float64Array(4 * points.length);
    this.#axes = new Uint8Array(points.length);
    points.forEach((point, i) => {
      for (let axis = 0; axis < 3; axis++) this.#entries[4 * i + axis] = point[axis];
      this.#entries[4 * i + 3] = i;
    });
    const bounds = boundsOf(points);
    if (bounds) this.#box.set([...bounds.min, ...bounds.max]);
    this.#build(0, points.length - 1);
  }

  /** Visits the index of each point within `reach` of the box that two points span. */
  near(a: Vec3, b: Vec3, reach: number, visit: (index: number) => void): void {
    for (let axis = 0; axis < 3; axis++) {
      this.#box[axis] = Math.min(a[axis], b[axis]) - reach;
      this.#box[3 + axis] = Math.max(a[axis], b[axis]) + reach;
    }
    this.#search(0, this.#axes.length - 1, visit);
  }

  #search(first: number, last: number, visit: (index: number) => void): void {
    const entries = this.#entries;
    const box = this.#box;
    while (last - first >= LEAF) {
      const middle = (first + last) >> 1;
      const axis = this.#axes[middle];
      const divide = entries[4 * middle + axis];
      if (box[3 + axis] < divide) last = middle - 1;
      else if (box[axis] > divide) first = middle + 1;
      else {
        this.#search(middle, middle, visit);
        this.#search(first, middle - 1, visit);
        first = middle + 1;
      }
    }
    for (let at = 4 * first; at <= 4 * last; at += 4) {
      const x = entries[at];
      const y = entries[at + 1];
      const z = entries[at + 2];
      if (x >= box[0] && x <= box[3] && y >= box[1] && y <= box[4] && z >= box[2] && z <= box[5])
        visit(entries[at + 3] | 0);
    }
  }

  #build(first: number, last: number): void {
    if (last - first < LEAF) return;
    const box = this.#box;
    const middle = (first + last) >> 1;
    let axis = 0;
    for (let other = 1; other < 3; other++) if (box[3 + other] - box[other] > box[3 + axis] - box[axis]) axis = other;
    this.#axes[middle] = axis;
    this.#select(first, last, middle, axis);
    const low = box[axis];
    const high = box[3 + axis];
    box[3 + axis] = this.#entries[4 * middle + axis];
    this.#build(first, middle - 1);
    box[axis] = box[3 + axis];
    box[3 + axis] = high;
    this.#build(middle + 1, last);
    box[axis] = low;
  }

  /** Hoare's selection: puts the right point at `middle`, with none greater before it and none less after. */
  #select(first: number, last: number, middle: number, axis: number): void {
    const entries = this.#entries;
    while (first < last) {
      const pivot = entries[4 * middle + axis];
      let i = first;
      let j = last;
      while (i <= j) {
        while (entries[4 * i + axis] < pivot) i++;
        while (entries[4 * j + axis] > pivot) j--;
        if (i > j) break;
        for (let k = 0; k < 4; k++) {
          const held = entries[4 * i + k];
          entries[4 * i + k] = entries[4 * j + k];
          entries[4 * j + k] = held;
        }
        i++;
        j--;
      }
      if (j < middle) first = i;
      if (middle < i) last = j;
    }
  }
}
