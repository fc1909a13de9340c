// The state of the C library's random numbers.

export const generators = { rand: 0n, rand48: 0n, lagged: new Uint32Array(0), draws: 0 };

export function resetGenerators(): void {
  Object.assign(generators, { rand: 0n, rand48: 0n, lagged: new Uint32Array(0), draws: 0 });
}
