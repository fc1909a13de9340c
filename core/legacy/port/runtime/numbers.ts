// The arithmetic of C that JavaScript lacks.
import { generators } from './generators.ts';

export const int8 = (value: number): number => (value << 24) >> 24;
export const uint8 = (value: number): number => value & 0xff;
export const int16 = (value: number): number => (value << 16) >> 16;
export const uint16 = (value: number): number => value & 0xffff;

/** Halves go away from zero, where `Math.round` takes them up. */
export const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

export const INT_MAX = 0x7fffffff;
export const FLT_MAX = 3.4028234663852886e38;
export const FLT_MIN = 2 ** -126;
export const FLT_EPSILON = 2 ** -23;

/** Halves go to the even number. */
export function rint(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export const RAND_MAX = 0x7fffffff;
const step = (state: bigint): bigint => BigInt.asUintN(64, state * 6364136223846793005n + 1n);

export function srand(value: number): void {
  generators.rand = BigInt((value - 1) >>> 0);
}

/** The sequence of musl, which is the C library that EvalMesh compiles with. */
export function rand(): number {
  generators.rand = step(generators.rand);
  return Number(generators.rand >> 33n);
}

const LAGS = 31;

export function srandom(value: number): void {
  let state = BigInt(value >>> 0);
  generators.lagged = new Uint32Array(LAGS).map(() => {
    state = step(state);
    return Number(state >> 32n);
  });
  generators.lagged[0] |= 1;
  generators.draws = 0;
}

/** POSIX's additive generator, as musl has it. */
export function random(): number {
  if (generators.lagged.length === 0) srandom(1);
  const { lagged } = generators;
  const behind = generators.draws++ % LAGS;
  const ahead = (behind + 3) % LAGS;
  lagged[ahead] += lagged[behind];
  return lagged[ahead] >>> 1;
}

export function srand48(value: number): void {
  generators.rand48 = (BigInt(value >>> 0) << 16n) + 0x330en;
}

/** From 0 up to 1. */
export function drand48(): number {
  generators.rand48 = BigInt.asUintN(48, generators.rand48 * 0x5deece66dn + 11n);
  return Number(generators.rand48) / 2 ** 48;
}
