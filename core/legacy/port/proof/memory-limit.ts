// A page cannot ask how much memory it uses, so the translation's arrays are counted as they are made.
import { MAX_PROGRAM_MEMORY_BYTES, MEMORY_MESSAGE } from '../../limits.ts';
import { arrayOf, resize, zeros } from '../runtime/arrays.ts';

const NUMBER_BYTES = 8;
/** A small object, and the reference to it. */
const OBJECT_BYTES = 32;
/** Smaller arrays are mostly local variables, which are soon collected. */
const MIN_BYTES_COUNTED = 2 ** 16;

export class MemoryLimit {
  private bytes = 0;

  /** The runtime's functions that make arrays. */
  readonly allocators = {
    zeros: (...lengths: [number]): unknown[] => {
      this.count(lengths.reduce((product, length) => product * length, NUMBER_BYTES));
      return zeros(...lengths);
    },
    arrayOf: <T>(length: number, make: () => T): T[] => {
      this.count(length * OBJECT_BYTES);
      return arrayOf(length, make);
    },
    resize: <T>(array: T[], length: number, make: () => T): T[] => {
      this.count((length - array.length) * NUMBER_BYTES);
      return resize(array, length, make);
    },
  };

  /** What an earlier callback made may be garbage by now. */
  startCallback(): void {
    this.bytes = 0;
  }

  private count(bytes: number): void {
    if (bytes >= MIN_BYTES_COUNTED) this.bytes += bytes;
    if (this.bytes > MAX_PROGRAM_MEMORY_BYTES) throw new Error(MEMORY_MESSAGE);
  }
}
