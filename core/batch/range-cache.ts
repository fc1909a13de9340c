import type { BlockData } from './types.ts';

/** Longer ranges are hashed at this many places, and told apart by comparing. */
const HASHED_NUMBERS = 256;
/** No sum of a few of them is another. */
const FACTORS = Float64Array.from({ length: HASHED_NUMBERS }, (_, at) => 2 + Math.sin(at * at + 1));
const FIRST_SLOTS = 16;

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function hashOf(data: BlockData, from: number, to: number, salt: number): number {
  const step = 1 + Math.floor((to - from) / HASHED_NUMBERS);
  let sum = to - from;
  for (let at = from, place = 0; at < to; at += step, place++)
    if (data[at] < Infinity) sum += data[at] * FACTORS[place];
  float[0] = sum;
  const hash = Math.imul(halves[0] ^ halves[1] ^ salt, 0x2c1b3c6d);
  // Engines keep integers of 30 bits unboxed.
  return (hash ^ (hash >>> 15)) >>> 2;
}

export interface Range {
  readonly data: BlockData;
  readonly from: number;
  readonly to: number;
}

function holdsSame(range: Range, data: BlockData, from: number, to: number): boolean {
  if (range.to - range.from !== to - from) return false;
  const known = range.data;
  for (let at = from, there = range.from; at < to; at++, there++) if (data[at] !== known[there]) return false;
  return true;
}

/** A hash table with open addressing, which takes thousands of entries several times as fast as a `Map`. */
class Generation<Entry extends Range> {
  private readonly entries: Entry[] = [];
  private readonly hashes: number[] = [];
  /** The index of an entry plus 1, at its hash or in the first free slot after that. At most half are used. */
  private slots = new Int32Array(FIRST_SLOTS);

  find(
    hash: number,
    data: BlockData,
    from: number,
    to: number,
    accepts?: (entry: Entry) => boolean,
  ): Entry | undefined {
    const { slots, entries, hashes } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] > 0; slot = (slot + 1) & mask) {
      const index = slots[slot] - 1;
      const entry = entries[index];
      if (hashes[index] === hash && holdsSame(entry, data, from, to) && (!accepts || accepts(entry))) return entry;
    }
    return undefined;
  }

  add(hash: number, entry: Entry): void {
    this.hashes.push(hash);
    const count = this.entries.push(entry);
    if (2 * count <= this.slots.length) return this.place(count - 1);
    this.slots = new Int32Array(4 * this.slots.length);
    for (let index = 0; index < count; index++) this.place(index);
  }

  private place(index: number): void {
    const { slots } = this;
    let slot = this.hashes[index] & (slots.length - 1);
    while (slots[slot] > 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = index + 1;
  }
}

/** Finds what was made of the same numbers in this generation or the last. */
export class RangeCache<Entry extends Range> {
  private current = new Generation<Entry>();
  private previous = new Generation<Entry>();
  /** Of the latest search. */
  private hash = 0;

  /** `salt` is mixed into the hash. If nothing is found, `add` may follow. */
  find(data: BlockData, from: number, to: number, salt = 0, accepts?: (entry: Entry) => boolean): Entry | undefined {
    this.hash = hashOf(data, from, to, salt);
    const found = this.current.find(this.hash, data, from, to, accepts);
    if (found) return found;
    const earlier = this.previous.find(this.hash, data, from, to, accepts);
    return earlier && this.add(earlier);
  }

  add(entry: Entry): Entry {
    this.current.add(this.hash, entry);
    return entry;
  }

  age(): void {
    this.previous = this.current;
    this.current = new Generation();
  }
}
