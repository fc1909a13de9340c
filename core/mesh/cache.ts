// Two bounded caches: one whose entries live as long as their owner, and one that empties when it is full.
import { type Attachment, attachment } from '../geometry/memoize.ts';

type Key = readonly unknown[];

/** The latest comes first. */
interface Entry<T> {
  readonly key: Key;
  readonly value: T;
  older?: Entry<T>;
  trie?: WeakTrie<T>;
}

/** Holds entries under the objects in their keys, one within another. */
interface WeakTrie<T> {
  latest?: Entry<T>;
  inner?: WeakMap<object, WeakTrie<T>>;
}

export function sameParts(a: Key, b: Key): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function find<T>(entry: Entry<T> | undefined, key: Key): Entry<T> | undefined {
  while (entry && !sameParts(entry.key, key)) entry = entry.older;
  return entry;
}

const owned: Attachment<object, unknown>[] = [];

/** Drops an owner's results from every `cachePerOwner`, though the owner lives on. */
export function forget(owner: object): void {
  for (const known of owned) if (known.get(owner)) known.set(owner, undefined);
}

export interface OwnerCache<T> {
  (owner: object, key: Key, make: () => T): T;
  get(owner: object, key: Key): T | undefined;
  set(owner: object, key: Key, value: T): void;
}

/** Puts an entry before others, and gives the one that is then too many. */
function prepend<T>(entry: Entry<T>, others: Entry<T> | undefined, most: number): Entry<T> | undefined {
  entry.older = others;
  for (let count = 1; count < most && entry.older; count++) entry = entry.older;
  const surplus = entry.older;
  entry.older = undefined;
  return surplus;
}

const objectsIn = (key: Key): object[] => key.filter((part) => typeof part === 'object') as object[];

function storeInTrie<T>(trie: WeakTrie<T>, entry: Entry<T>, most: number): void {
  for (const part of objectsIn(entry.key)) {
    trie.inner ??= new WeakMap();
    if (!trie.inner.has(part)) trie.inner.set(part, {});
    trie = trie.inner.get(part)!;
  }
  prepend(entry, trie.latest, most);
  trie.latest = entry;
}

function lookUp<T>(latest: Entry<T> | undefined, key: Key): Entry<T> | undefined {
  const found = find(latest, key);
  if (found || !latest?.trie) return found;
  return find(
    objectsIn(key).reduce<WeakTrie<T> | undefined>((trie, part) => trie?.inner?.get(part), latest.trie)?.latest,
    key,
  );
}

/**
 * The few latest results for each owner. Keys are compared part by part, by identity. Older results stay for as long as
 * the objects in their keys do, since a program may draw one map in a hundred strips, frame after frame.
 */
export function cachePerOwner<T>(most: number): OwnerCache<T> {
  const known = attachment<object, Entry<T>>();
  owned.push(known);
  const get = (owner: object, key: Key): T | undefined => lookUp(known.get(owner), key)?.value;
  const set = (owner: object, key: Key, value: T): void => {
    const before = known.get(owner);
    const entry: Entry<T> = { key, value, older: undefined, trie: before?.trie };
    const surplus = prepend(entry, before, most);
    if (surplus && objectsIn(surplus.key).length > 0) {
      entry.trie ??= {};
      storeInTrie(entry.trie, surplus, most);
    }
    known.set(owner, entry);
  };
  const getOrMake = (owner: object, key: Key, make: () => T): T => {
    const found = lookUp(known.get(owner), key);
    if (found) return found.value;
    const value = make();
    set(owner, key, value);
    return value;
  };
  return Object.assign(getOrMake, { get, set });
}

/** Results by name. It starts afresh once their sizes add up to more than `budget`. */
export function boundedCache<T>(budget: number, sizeOf: (value: T) => number): (key: string, make: () => T) => T {
  const known = new Map<string, T>();
  let held = 0;
  return (key, make) => {
    let value = known.get(key);
    if (value !== undefined) return value;
    value = make();
    const size = key.length + sizeOf(value);
    if (size > budget) return value;
    held += size;
    if (held > budget) {
      known.clear();
      held = size;
    }
    known.set(key, value);
    return value;
  };
}
