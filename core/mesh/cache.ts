// Two kinds of memory, both bounded: one that lives as long as its key, and one that forgets when full.

const NONE: readonly never[] = [];

function sameParts(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

const owned: WeakMap<object, unknown>[] = [];

/** Drops an owner's results from every `latest`, though the owner lives on. */
export function forget(owner: object): void {
  for (const known of owned) known.delete(owner);
}

export interface Latest<T> {
  (owner: object, key: readonly unknown[], make: () => T): T;
  has(owner: object, key: readonly unknown[]): boolean;
}

/** The few latest results for each owner. Keys are compared part by part, by identity. */
export function latest<T>(most: number): Latest<T> {
  const known = new WeakMap<object, { key: readonly unknown[]; value: T }[]>();
  owned.push(known);
  const recall: Latest<T> = (owner, key, make) => {
    const entries = known.get(owner);
    for (const entry of entries ?? NONE) if (sameParts(entry.key, key)) return entry.value;
    const made = { key, value: make() };
    known.set(owner, entries ? [made, ...entries.slice(0, most - 1)] : [made]);
    return made.value;
  };
  recall.has = (owner, key) => !!known.get(owner)?.some((entry) => sameParts(entry.key, key));
  return recall;
}

/** Results by name. It starts afresh once their sizes add up to more than `budget`. */
export function recent<T>(budget: number, sizeOf: (value: T) => number): (key: string, make: () => T) => T {
  const known = new Map<string, T>();
  let held = 0;
  return (key, make) => {
    let value = known.get(key);
    if (value !== undefined) return value;
    value = make();
    const size = key.length + sizeOf(value);
    if (size > budget) return value;
    if ((held += size) > budget) {
      known.clear();
      held = size;
    }
    known.set(key, value);
    return value;
  };
}
