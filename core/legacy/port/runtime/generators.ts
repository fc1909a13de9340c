// The state of the library's own random numbers.

export interface RandomEngine {
  readonly min: number;
  /** How many values it has. */
  readonly range: number;
  next(): number;
}

interface Generators {
  rand: bigint;
  rand48: bigint;
  lagged: Uint32Array;
  draws: number;
  shuffler: RandomEngine | undefined;
}

const unseeded = (): Generators => ({
  rand: 0n,
  rand48: 0n,
  lagged: new Uint32Array(0),
  draws: 0,
  shuffler: undefined,
});

export const generators = unseeded();

export function resetGenerators(): void {
  Object.assign(generators, unseeded());
}
