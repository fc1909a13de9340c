import type { BlockData } from './types.ts';

/** Longer ranges are hashed at this many places, and told apart by comparing. */
const HASHED_NUMBERS = 256;
/** Engines keep integers up to this size unboxed. */
const SMALL = 2 ** 30 - 1;

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function hashOf(data: BlockData, from: number, to: number): number {
  const step = 1 + Math.floor((to - from) / HASHED_NUMBERS);
  let hash = to - from;
  for (let at = from; at < to; at += step) {
    float[0] = data[at];
    hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + (halves[0] ^ halves[1])) | 0;
  }
  return hash & SMALL;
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

/** Finds what was made of the same numbers in this generation or the last. */
export class RangeCache<Entry extends Range> {
  private current = new Map<number, Entry>();
  private previous = new Map<number, Entry>();
  /** Where the latest search ended. */
  private slot = 0;

  /** `salt` is added to the hash. If nothing is found, `add` may follow. */
  find(data: BlockData, from: number, to: number, salt = 0, accepts?: (entry: Entry) => boolean): Entry | undefined {
    const hash = (hashOf(data, from, to) + salt) & SMALL;
    const found = this.probe(this.current, hash, data, from, to, accepts);
    if (found || this.previous.size === 0) return found;
    const { slot } = this;
    const earlier = this.probe(this.previous, hash, data, from, to, accepts);
    this.slot = slot;
    return earlier && this.add(earlier);
  }

  add(entry: Entry): Entry {
    this.current.set(this.slot, entry);
    return entry;
  }

  age(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  /** Open addressing: an entry lies at its hash, or in the first free slot after that. */
  private probe(
    table: ReadonlyMap<number, Entry>,
    hash: number,
    data: BlockData,
    from: number,
    to: number,
    accepts?: (entry: Entry) => boolean,
  ): Entry | undefined {
    for (this.slot = hash; ; this.slot++) {
      const entry = table.get(this.slot);
      if (!entry || (holdsSame(entry, data, from, to) && (!accepts || accepts(entry)))) return entry;
    }
  }
}
