// GLU hands its callbacks arrays. A C function gets their addresses instead.
import type { WasmProcess } from './process.ts';

/** Enough for the most that GLU passes: the combine callback's four arrays. */
const SLOT_BYTES = 32;
const SLOTS = 4;

/** A plain array holds pointers, which the callback may change. */
export function gluCallbackAt(process: WasmProcess, pointer: number): ((...values: unknown[]) => void) | undefined {
  const call = process.functionAt(pointer);
  if (!call) return undefined;
  return (...values) => {
    const scratch = process.scratch(SLOTS * SLOT_BYTES);
    const addresses = values.map((value, slot) => {
      const array = Array.isArray(value) ? Uint32Array.from(value, Number) : value;
      if (!ArrayBuffer.isView(array)) return Number(value ?? 0);
      const address = scratch + slot * SLOT_BYTES;
      process.view(Uint8Array, address).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
      return address;
    });
    call(...addresses);
    values.forEach((value, slot) => {
      if (!Array.isArray(value)) return;
      process
        .view(Uint32Array, addresses[slot], 4 * value.length)
        .forEach((address, i) => (value[i] = address || null));
    });
  };
}
