import { equal } from './equal.ts';

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** Engines keep integers up to this size unboxed. */
const SMALL = 2 ** 30 - 1;

const mixed = (hash: number, more: number): number => (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + more) | 0;

/** Cleared when a hash meets NaN or infinity. */
let isFinite = true;

function bitsOf(value: number): number {
  if (!Number.isFinite(value)) isFinite = false;
  // Adding 0 makes -0 the same as 0.
  float[0] = value + 0;
  return halves[0] ^ halves[1];
}

function hashOfList(items: readonly unknown[]): number {
  let hash = 7;
  // Indexing lists of all sorts in one place, or passing numbers to `hashOf`, would make the engine box the numbers.
  for (const item of items) hash = mixed(hash, typeof item === 'number' ? bitsOf(item) : hashOf(item));
  return hash & SMALL;
}

function hashOf(value: unknown): number {
  if (Array.isArray(value)) return hashOfList(value);
  if (typeof value === 'number') return bitsOf(value);
  if (typeof value !== 'object') return typeof value === 'string' ? value.length : value ? 1 : 0;
  let hash = 7;
  for (const key in value) hash = mixed(hash, hashOf((value as Record<string, unknown>)[key]));
  return hash & SMALL;
}

/** Large shapes, such as GLUT's solids, come back as the same object every frame. */
const lastingHashes = new WeakMap<object, number>();

function lastingHashOf(value: object): number {
  if (!lastingHashes.has(value)) lastingHashes.set(value, hashOf(value));
  return lastingHashes.get(value)!;
}

/** Where a value is in a table, or else would go: at its hash, or in the first free slot after that. */
function slotIn(table: ReadonlyMap<number, object>, hash: number, value: object): number {
  for (let slot = hash; ; slot++) {
    const known = table.get(slot);
    if (!known || equal(known, value)) return slot;
  }
}

/** Gives back the equal value of this generation or the last, if there is one. */
export class Interner<Value extends object> {
  private current = new Map<number, Value>();
  private previous = new Map<number, Value>();
  /** Neighbouring objects mostly give the very same value. */
  private given?: Value;
  private known?: Value;

  /** `refuse` is called for a value that holds NaN or infinity. */
  constructor(private readonly refuse?: () => never) {}

  intern<Given extends Value>(value: Given): Given {
    if (value !== this.given) this.known = this.find(value);
    this.given = value;
    return this.known as Given;
  }

  age(): void {
    [this.previous, this.current, this.given] = [this.current, new Map(), undefined];
  }

  private find(value: Value): Value {
    const { current, previous } = this;
    isFinite = true;
    const hash = 'indices' in value ? lastingHashOf(value) : hashOf(value);
    if (!isFinite) this.refuse?.();
    const slot = slotIn(current, hash, value);
    if (!current.has(slot)) current.set(slot, previous.get(slotIn(previous, hash, value)) ?? value);
    return current.get(slot)!;
  }
}
