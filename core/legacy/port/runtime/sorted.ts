// C++'s sets and maps, which keep their keys in order.
import { replaceAll } from './arrays.ts';

export interface Pair<First, Second> {
  first: First;
  second: Second;
}

/** What C++'s `<` orders: numbers, strings, pairs, vectors, and objects of a class that has the operator. */
export type Ordered =
  | number
  | string
  | boolean
  | readonly Ordered[]
  | { first: Ordered; second: Ordered }
  | { isLessThan(other: never): unknown };

/** Negative if `a < b`, and zero if neither is less. */
export function compare<T extends Ordered>(a: T, b: T): number;
export function compare(a: Ordered, b: Ordered): number {
  if (typeof a !== 'object' || typeof b !== 'object') return Number(a > b) - Number(a < b);
  if ('isLessThan' in a && 'isLessThan' in b)
    return Number(b.isLessThan(a as never)) - Number(a.isLessThan(b as never));
  const [left, right] = [a, b].map((each) => ('first' in each ? [each.first, each.second] : (each as Ordered[])));
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const order = compare(left[index], right[index]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Where the key is, or else belongs. */
function search<T, Key extends Ordered>(
  sorted: readonly T[],
  key: Key,
  keyOf: (element: T) => Key,
): { index: number; isFound: boolean } {
  let [index, end] = [0, sorted.length];
  while (index < end) {
    const middle = (index + end) >> 1;
    if (compare(keyOf(sorted[middle]), key) < 0) index = middle + 1;
    else end = middle;
  }
  return { index, isFound: index < sorted.length && compare(keyOf(sorted[index]), key) === 0 };
}

/** What a set and a map share. An iterator points into `elements`. */
abstract class Sorted<Key extends Ordered, Element> {
  constructor(public elements: Element[] = []) {}

  protected abstract keyOf(element: Element): Key;

  get size(): number {
    return this.elements.length;
  }

  /** `find`, as an index. What is not found is at the end. */
  indexOf(key: Key): number {
    const { index, isFound } = search(this.elements, key, this.keyOf);
    return isFound ? index : this.size;
  }

  has(key: Key): boolean {
    return this.indexOf(key) < this.size;
  }

  /** `insert`, which leaves an element of the same key as it is. */
  add(...elements: Element[]): this {
    for (const element of elements) {
      const { index, isFound } = search(this.elements, this.keyOf(element), this.keyOf);
      if (!isFound) this.elements.splice(index, 0, element);
    }
    return this;
  }

  delete(key: Key): boolean {
    return this.elements.splice(this.indexOf(key), 1).length > 0;
  }

  clear(): void {
    this.elements.length = 0;
  }

  [Symbol.iterator](): Iterator<Element> {
    return this.elements.values();
  }
}

/** `std::set` */
export class SortedSet<Key extends Ordered> extends Sorted<Key, Key> {
  protected keyOf(key: Key): Key {
    return key;
  }
}

/** `std::map`. It makes a value for a key that is read before it is set. */
export class SortedMap<Key extends Ordered, Value> extends Sorted<Key, Pair<Key, Value>> {
  constructor(private readonly make?: () => Value) {
    super();
  }

  protected keyOf({ first }: Pair<Key, Value>): Key {
    return first;
  }

  /** For changing a number in place: `counts.entry(key).second++`. */
  entry(key: Key): Pair<Key, Value> {
    if (!this.has(key) && this.make) this.add({ first: key, second: this.make() });
    return this.elements[this.indexOf(key)];
  }

  get(key: Key): Value {
    return this.entry(key).second;
  }

  set(key: Key, value: Value): Value {
    this.add({ first: key, second: value }).entry(key).second = value;
    return value;
  }
}

/** `erase(unique(…))`: of a run of equal elements, the first stays. */
export function eraseRepeats(array: Ordered[]): void {
  replaceAll(
    array,
    array.filter((element, index) => index === 0 || compare(array[index - 1], element) !== 0),
  );
}
