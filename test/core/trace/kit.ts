// Writes traces, for the window systems that cannot be recorded here.
import { gzipSync } from 'node:zlib';
import { TracePlayer } from '../../../core/trace/player.ts';

export const uint = (value) => (value < 128 ? [value] : [(value % 128) | 128, ...uint(Math.floor(value / 128))]);
const string = (text) => [...uint(text.length), ...Buffer.from(text)];

function value(given) {
  if (given instanceof Uint8Array) return [8, ...uint(given.length), ...given];
  if (Array.isArray(given)) return [11, ...uint(given.length), ...given.flatMap(value)];
  if (Number.isInteger(given)) return [given < 0 ? 3 : 4, ...uint(Math.abs(given))];
  return [6, ...new Uint8Array(Float64Array.of(given).buffer)];
}

/** Each call is its name, its arguments, and optionally `{ result, thread }`. */
export function rawTrace(calls) {
  const ids = new Map();
  const events = calls.flatMap(([name, ...values], number) => {
    const { result = 1, thread = 0 } = values.at(-1)?.constructor === Object ? values.pop() : {};
    const signature = ids.has(name) ? [] : [...string(name), 0];
    if (!ids.has(name)) ids.set(name, ids.size);
    const details = values.flatMap((each, index) => [1, index, ...value(each)]);
    return [0, thread, ...uint(ids.get(name)), ...signature, ...details, 0, 1, ...uint(number), 2, ...value(result), 0];
  });
  return Uint8Array.from([5, ...events]);
}

export const openBytes = (bytes) => TracePlayer.open(async (offset, length) => bytes.subarray(offset, offset + length));
export const openCalls = (calls) => openBytes(gzipSync(rawTrace(calls)));
