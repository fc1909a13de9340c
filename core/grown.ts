type Growable = Float64Array | Float32Array | Uint32Array | Uint16Array | Uint8Array;

/** A copy with room for at least `length` numbers. It at least doubles, so that appending stays linear. */
export function grown<Values extends Growable>(values: Values, length: number): Values {
  const Type = values.constructor as new (length: number) => Values;
  const larger = new Type(Math.max(length, 2 * values.length));
  larger.set(values);
  return larger;
}
