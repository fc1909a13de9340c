import { indices } from '../geometry/vector.ts';
import { MAX_NAMES_AT_ONCE } from './limits.ts';
import { check, writeNumbers, type Output } from './table.ts';

/** Hands out the numbers of display lists, textures or buffers. A program may also choose its own. */
export class NamePool {
  private highest = 0;

  /** The first of a run of names that nothing has had. */
  allocate(count: number): number {
    check(count >= 0 && count <= MAX_NAMES_AT_ONCE, 'GL_INVALID_VALUE', `the count must be 0 to ${MAX_NAMES_AT_ONCE}.`);
    const first = this.highest + 1;
    this.highest += count;
    return first;
  }

  readonly generate = (count: number, out: Output): void => {
    const first = this.allocate(count);
    writeNumbers(
      out,
      indices(count).map((i) => first + i),
    );
  };

  reserve(name: number): void {
    this.highest = Math.max(this.highest, name);
  }
}
