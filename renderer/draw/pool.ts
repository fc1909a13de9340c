/** Long enough for a program that alternates between a few shapes, short enough to keep memory flat. */
const IDLE_FRAMES = 8;

const ids = new WeakMap<object, number>();
let nextId = 0;

/** A number that stands for an object's identity in a key. */
export function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, nextId++);
  return ids.get(thing)!;
}

interface Resource {
  destroy(): void;
}

/** Owns GPU resources by key, and frees those that recent frames have not used. */
export class Pool {
  /** How many resources were ever made. */
  uploads = 0;
  #frame = 0;
  readonly #entries = new Map<string, { resource: Resource; lastUsed: number }>();

  get<T extends Resource>(key: string, upload: () => T): T {
    let entry = this.#entries.get(key);
    if (!entry) {
      this.#entries.set(key, (entry = { resource: upload(), lastUsed: 0 }));
      this.uploads++;
    }
    entry.lastUsed = this.#frame;
    return entry.resource as T;
  }

  endFrame(): void {
    this.#free(++this.#frame - IDLE_FRAMES);
  }

  clear(): void {
    this.#free(Infinity);
  }

  #free(usedBefore: number): void {
    for (const [key, { resource, lastUsed }] of this.#entries) {
      if (lastUsed >= usedBefore) continue;
      resource.destroy();
      this.#entries.delete(key);
    }
  }
}
