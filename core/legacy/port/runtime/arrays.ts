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

/** `erase(remove_if(…))`, and `std::list`'s `remove_if`. */
export function eraseIf<T>(array: T[], isUnwanted: (element: T) => unknown): void {
  replaceAll(
    array,
    array.filter((element) => !isUnwanted(element)),
  );
}

/** `find_if`, as an index. What is not found is at the end. */
export function findIf<T>(array: readonly T[], isWanted: (element: T) => unknown): number {
  const index = array.findIndex((element) => isWanted(element));
  return index < 0 ? array.length : index;
}

/** `min_element`, as an index. */
export function indexOfLeast<T>(array: readonly T[], order: (a: T, b: T) => number): number {
  return array.reduce((least, element, index) => (order(element, array[least]) < 0 ? index : least), 0);
}

/** `max_element`, as an index. */
export function indexOfGreatest<T>(array: readonly T[], order: (a: T, b: T) => number): number {
  return indexOfLeast(array, (a, b) => order(b, a));
}
