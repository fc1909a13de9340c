import { check } from './table.ts';

type Fields = Record<string, unknown>;

const SCALE = 1048573;

function hashOfNumber(value: number): number {
  check(
    Number.isFinite(value),
    undefined,
    'a value is NaN or infinite, so nothing is drawn. Look for a division by zero.',
  );
  return (value * SCALE) | 0;
}

function hashOf(value: unknown): number {
  if (typeof value === 'number') return hashOfNumber(value);
  if (typeof value !== 'object') return typeof value === 'string' ? value.length : value ? 1 : 0;
  let hash = 7;
  if (Array.isArray(value)) {
    // A number passed to the recursive call would be boxed.
    for (const item of value)
      hash = (Math.imul(hash, 31) + (typeof item === 'number' ? hashOfNumber(item) : hashOf(item))) | 0;
  } else for (const key in value) hash = (Math.imul(hash, 31) + hashOf((value as Fields)[key])) | 0;
  return hash;
}

export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (Object.keys(a).length !== Object.keys(b).length) return false;
  for (const key in a) if (!equal((a as Fields)[key], (b as Fields)[key])) return false;
  return true;
}

/** Gives back the equal value of this generation or the last, if there is one. */
export class Interner {
  private current = new Map<number, unknown[]>();
  private previous = new Map<number, unknown[]>();

  /** Large shapes, such as GLUT's solids, come back as the same object every frame. */
  private readonly hashes = new WeakMap<object, number>();

  intern<Value extends object>(value: Value): Value {
    const hash = this.hashes.get(value) ?? hashOf(value);
    if ('indices' in value) this.hashes.set(value, hash);
    const find = (candidates?: unknown[]): Value | undefined => candidates?.find((each) => equal(each, value)) as Value;
    const candidates = this.current.get(hash) ?? [];
    let known = find(candidates);
    if (!known) {
      candidates.push((known = find(this.previous.get(hash)) ?? value));
      this.current.set(hash, candidates);
    }
    return known;
  }

  age(): void {
    [this.previous, this.current] = [this.current, new Map()];
  }
}
