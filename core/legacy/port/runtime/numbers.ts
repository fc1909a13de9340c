// The arithmetic of C that JavaScript lacks.

export const int8 = (value: number): number => (value << 24) >> 24;
export const uint8 = (value: number): number => value & 0xff;
export const int16 = (value: number): number => (value << 16) >> 16;
export const uint16 = (value: number): number => value & 0xffff;

/** Halves go away from zero, where `Math.round` takes them up. */
export const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

export const RAND_MAX = 0x7fffffff;
const step = (state: bigint): bigint => BigInt.asUintN(64, state * 6364136223846793005n + 1n);
let seed = 0n;

export function srand(value: number): void {
  seed = BigInt((value - 1) >>> 0);
}

/** The sequence of musl, which is the C library that EvalMesh compiles with. */
export function rand(): number {
  seed = step(seed);
  return Number(seed >> 33n);
}

const LAGS = 31;
let lagged = { values: new Uint32Array(LAGS), count: 0 };

export function srandom(value: number): void {
  let state = BigInt(value >>> 0);
  const values = new Uint32Array(LAGS).map(() => {
    state = step(state);
    return Number(state >> 32n);
  });
  values[0] |= 1;
  lagged = { values, count: 0 };
}

/** POSIX's additive generator, as musl has it. */
export function random(): number {
  if (lagged.count === 0 && lagged.values[0] === 0) srandom(1);
  const { values } = lagged;
  const behind = lagged.count++ % LAGS;
  const ahead = (behind + 3) % LAGS;
  values[ahead] += values[behind];
  return values[ahead] >>> 1;
}
