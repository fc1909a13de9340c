type Floats = Float64Array | Float32Array;

/** Below this, a loop is quicker than making a view to copy. */
const LONG_RANGE = 64;

export function copyRange(values: Floats, from: number, length: number, out: Floats, to: number): void {
  if (length === values.length) out.set(values, to);
  else if (length >= LONG_RANGE) out.set(values.subarray(from, from + length), to);
  else for (let i = 0; i < length; i++) out[to + i] = values[from + i];
}
