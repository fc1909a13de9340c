// Memoizes the steps of a build, each under the hash of all that went into it.
import type { CompileError } from './repairs/attempt.ts';

/** A cache may fail, forget or return damaged bytes at any time. */
export interface CompileCache {
  get(key: string): Promise<Uint8Array | undefined>;
  set(key: string, entry: Uint8Array): Promise<void>;
}

export interface Failure {
  readonly errors: CompileError[];
}

export type Outcome = { readonly output: Uint8Array } | Failure;

// An entry is a checksum, then one byte that tells output from errors, then the one or the other.
const CHECKSUM_BYTES = 32;
const OUTPUT = 0;
const ERRORS = 1;

const digestOf = async (bytes: Uint8Array): Promise<Uint8Array> =>
  new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as BufferSource));

export const hashOfBytes = async (bytes: Uint8Array): Promise<string> =>
  Array.from(await digestOf(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('');

export const hashOf = (value: unknown): Promise<string> => hashOfBytes(new TextEncoder().encode(JSON.stringify(value)));

async function encode(outcome: Outcome): Promise<Uint8Array> {
  const content = 'output' in outcome ? outcome.output : new TextEncoder().encode(JSON.stringify(outcome.errors));
  const entry = new Uint8Array(CHECKSUM_BYTES + 1 + content.length);
  entry[CHECKSUM_BYTES] = 'output' in outcome ? OUTPUT : ERRORS;
  entry.set(content, CHECKSUM_BYTES + 1);
  entry.set(await digestOf(entry.subarray(CHECKSUM_BYTES)));
  return entry;
}

async function decode(entry: Uint8Array): Promise<Outcome | undefined> {
  const checksum = await digestOf(entry.subarray(CHECKSUM_BYTES));
  if (checksum.some((byte, index) => byte !== entry[index])) return undefined;
  const content = new Uint8Array(entry.subarray(CHECKSUM_BYTES + 1));
  if (entry[CHECKSUM_BYTES] === OUTPUT) return { output: content };
  return { errors: JSON.parse(new TextDecoder().decode(content)) };
}

/** Errors are kept too: a later build goes through the same repairs, and need not compile to learn of them. */
export async function memoized(cache: CompileCache, inputs: unknown, run: () => Promise<Outcome>): Promise<Outcome> {
  const key = await hashOf(inputs);
  const entry = await cache.get(key).catch(() => undefined);
  const cached = entry && (await decode(entry));
  if (cached) return cached;
  const outcome = await run();
  await cache.set(key, await encode(outcome)).catch(() => undefined);
  return outcome;
}

/** For a step that must not fail. */
export function outputOf(outcome: Outcome, what: string): Uint8Array {
  if ('errors' in outcome) throw new Error(`${what} does not compile: ${outcome.errors[0].message}`);
  return outcome.output;
}
