// C's arrays and structs, as plain arrays and objects.

export function arrayOf<T>(length: number, make: () => T): T[] {
  const array: T[] = [];
  for (let index = 0; index < length; index++) array.push(make());
  return array;
}

/** `zeros(4, 3)` is C's `float a[4][3] = {0}`. */
export function zeros(length: number): number[];
export function zeros(rows: number, columns: number): number[][];
export function zeros(planes: number, rows: number, columns: number): number[][][];
export function zeros(length: number, ...inner: number[]): unknown[] {
  if (inner.length === 0) return Array<number>(length).fill(0);
  return arrayOf(length, () => zeros(...(inner as [number])));
}

/** Cuts the array to `length`, or fills it up. Returns the same array. */
export function resize<T>(array: T[], length: number, make: () => T): T[] {
  while (array.length < length) array.push(make());
  array.length = length;
  return array;
}

/** Gives the array other contents, for all who refer to it. */
export function replaceAll<T>(array: T[], contents: readonly T[]): T[] {
  array.length = contents.length;
  return copyInto(array, contents);
}

/** `memcpy`, counted in elements. */
export function copyInto<T>(target: T[], source: readonly T[], count = source.length): T[] {
  for (const [index, value] of source.slice(0, count).entries()) target[index] = value;
  return target;
}

/** A shallow copy of the same class. `members` are its own copies of arrays and objects. */
export function clone<T extends object>(object: T, members?: Partial<T>): T {
  return Object.assign(Object.create(Object.getPrototypeOf(object)), object, members);
}

/** `std::swap`, of two arrays or objects that others refer to. */
export function swapContents<T extends object>(a: T, b: T): void {
  const [first, second] = [a, b].map((each) => (Array.isArray(each) ? [...each] : { ...each }));
  for (const [target, contents] of [
    [a, second],
    [b, first],
  ]) {
    if (Array.isArray(target)) target.length = 0;
    Object.assign(target, contents);
  }
}

/** Makes a comparator for `Array.sort` of a C++ "less than". */
export function byOrder<T>(isLess: (a: T, b: T) => unknown): (a: T, b: T) => number {
  return (a, b) => (isLess(a, b) ? -1 : Number(Boolean(isLess(b, a))));
}

/** `std::map`: it keeps its keys in order, and makes a value for a key that is read before it is set. */
export class SortedMap<Key extends number | string, Value> {
  private readonly pairs = new Map<Key, { first: Key; second: Value }>();

  constructor(private readonly make: () => Value) {}

  get size(): number {
    return this.pairs.size;
  }

  entry(key: Key): { first: Key; second: Value } {
    if (!this.pairs.has(key)) this.pairs.set(key, { first: key, second: this.make() });
    return this.pairs.get(key)!;
  }

  has(key: Key): boolean {
    return this.pairs.has(key);
  }

  delete(key: Key): boolean {
    return this.pairs.delete(key);
  }

  clear(): void {
    this.pairs.clear();
  }

  [Symbol.iterator](): Iterator<{ first: Key; second: Value }> {
    return [...this.pairs.values()].sort(byOrder((a, b) => a.first < b.first)).values();
  }
}
