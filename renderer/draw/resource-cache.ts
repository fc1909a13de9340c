interface Resource {
  destroy(): void;
}

/** Owns GPU resources by key, and frees those that recent frames have not used. */
export class ResourceCache {
  /** How many resources were ever made. */
  uploads = 0;
  #frame = 0;
  #allowance = { deadline: Infinity, from: 0 };
  readonly #entries = new Map<unknown, Map<string, { resource: Resource; lastUsed: number }>>();

  /** What `idleFrames` frames in a row have not used is freed. */
  constructor(private readonly idleFrames: number) {}

  /** The same data may be on the GPU in several variants, such as filled and outlined. */
  get<T extends Resource>(key: unknown, upload: () => T, variant = ''): T {
    let entry = this.#entries.get(key)?.get(variant);
    if (!entry) {
      entry = { resource: upload(), lastUsed: 0 };
      this.#entries.set(key, (this.#entries.get(key) ?? new Map()).set(variant, entry));
      this.uploads++;
    }
    entry.lastUsed = this.#frame;
    return entry.resource as T;
  }

  allowUntil(deadline: number): void {
    this.#allowance = { deadline, from: this.uploads };
  }

  /** There is always time for what is already there, and for one upload. */
  hasTimeFor(key: unknown, variant: string): boolean {
    const { deadline, from } = this.#allowance;
    return (
      deadline === Infinity ||
      this.uploads === from ||
      this.#entries.get(key)?.has(variant) ||
      performance.now() < deadline
    );
  }

  /** Counts as a use. */
  keep(key: unknown): void {
    for (const entry of this.#entries.get(key)?.values() ?? []) entry.lastUsed = this.#frame;
  }

  endFrame(): void {
    this.#free(++this.#frame - this.idleFrames);
  }

  clear(): void {
    this.#free(Infinity);
  }

  #free(usedBefore: number): void {
    for (const [key, variants] of this.#entries) {
      for (const [variant, { resource, lastUsed }] of variants) {
        if (lastUsed >= usedBefore) continue;
        resource.destroy();
        variants.delete(variant);
      }
      if (variants.size === 0) this.#entries.delete(key);
    }
  }
}
