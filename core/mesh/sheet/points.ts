import type { Interval } from '../../geometry/vector.ts';
import type { Direction } from '../adaptive/bernstein.ts';

/** The distinct points of a mesh in the parameter plane, found by the lines that they lie on. */
export class Points {
  /** u v for each point. */
  readonly parameters: number[] = [];
  /** By the value that is constant along a line of u, or of v: the other value of each point on it, and its index. */
  readonly #lines = [new Map<number, Map<number, number>>(), new Map<number, Map<number, number>>()];
  readonly #sorted = new Map<Map<number, number>, number[]>();

  indexOf(u: number, v: number): number {
    const line = this.#line(0, u);
    let index = line.get(v);
    if (index === undefined) {
      index = this.parameters.push(u, v) / 2 - 1;
      line.set(v, index);
      this.#line(1, v).set(u, index);
    }
    return index;
  }

  /** The points strictly inside one side of a cell, in rising order. Every point must have been added by now. */
  between(direction: Direction, at: number, [from, to]: Interval): number[] {
    const line = this.#line(direction, at);
    let values = this.#sorted.get(line);
    if (!values) this.#sorted.set(line, (values = [...line.keys()].sort((a, b) => a - b)));
    let low = 0;
    for (let high = values.length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[middle] <= from) low = middle + 1;
      else high = middle;
    }
    const found: number[] = [];
    for (; values[low] < to; low++) found.push(line.get(values[low])!);
    return found;
  }

  #line(direction: Direction, at: number): Map<number, number> {
    let line = this.#lines[direction].get(at);
    if (!line) this.#lines[direction].set(at, (line = new Map()));
    return line;
  }
}
