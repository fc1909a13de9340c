import type { Vec3 } from '../../geometry/vector.ts';

const LEAF = 8;

/** A k-d tree, held as an ordering of the points: each range's middle point divides it along its longest axis. */
export class PointTree {
  readonly #coordinates: Float64Array;
  readonly #order: Uint32Array;
  readonly #axes: Uint8Array;

  constructor(points: readonly Vec3[]) {
    this.#coordinates = new Float64Array(3 * points.length);
    this.#order = new Uint32Array(points.length);
    this.#axes = new Uint8Array(points.length);
    points.forEach((point, i) => {
      for (let axis = 0; axis < 3; axis++) this.#coordinates[3 * i + axis] = point[axis];
      this.#order[i] = i;
    });
    this.#build(0, points.length - 1);
  }

  /** The indices of the points within `reach` of the box that two points span. */
  near(a: Vec3, b: Vec3, reach: number): number[] {
    const coordinates = this.#coordinates;
    const low = [Math.min(a[0], b[0]) - reach, Math.min(a[1], b[1]) - reach, Math.min(a[2], b[2]) - reach];
    const high = [Math.max(a[0], b[0]) + reach, Math.max(a[1], b[1]) + reach, Math.max(a[2], b[2]) + reach];
    const found: number[] = [];
    const ranges = [0, this.#order.length - 1];
    while (ranges.length) {
      const last = ranges.pop()!;
      const first = ranges.pop()!;
      const middle = (first + last) >> 1;
      const leaf = last - first < LEAF;
      for (let at = leaf ? first : middle; at <= (leaf ? last : middle); at++) {
        const point = this.#order[at];
        let axis = 0;
        while (axis < 3 && coordinates[3 * point + axis] >= low[axis] && coordinates[3 * point + axis] <= high[axis])
          axis++;
        if (axis === 3) found.push(point);
      }
      if (leaf) continue;
      const axis = this.#axes[middle];
      const divide = coordinates[3 * this.#order[middle] + axis];
      if (low[axis] <= divide) ranges.push(first, middle - 1);
      if (high[axis] >= divide) ranges.push(middle + 1, last);
    }
    return found;
  }

  #build(first: number, last: number): void {
    if (last - first < LEAF) return;
    const middle = (first + last) >> 1;
    this.#axes[middle] = this.#longestAxis(first, last);
    this.#select(first, last, middle);
    this.#build(first, middle - 1);
    this.#build(middle + 1, last);
  }

  #longestAxis(first: number, last: number): number {
    let [longest, most] = [0, 0];
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = first; at <= last; at++) {
        const value = this.#coordinates[3 * this.#order[at] + axis];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      if (high - low > most) [longest, most] = [axis, high - low];
    }
    return longest;
  }

  /** Hoare's selection: puts the right point at `middle`, with none greater before it and none less after. */
  #select(first: number, last: number, middle: number): void {
    const [order, coordinates, axis] = [this.#order, this.#coordinates, this.#axes[middle]];
    while (first < last) {
      const pivot = coordinates[3 * order[middle] + axis];
      let i = first;
      let j = last;
      while (i <= j) {
        while (coordinates[3 * order[i] + axis] < pivot) i++;
        while (coordinates[3 * order[j] + axis] > pivot) j--;
        if (i > j) break;
        const held = order[i];
        order[i++] = order[j];
        order[j--] = held;
      }
      if (j < middle) first = i;
      if (middle < i) last = j;
    }
  }
}
