const SLAB_LENGTH = 8192;
/** A longer array gets a buffer of its own. */
export const LONGEST_SHARED = 1024;

/** Makes short zeroed arrays as parts of one buffer: a buffer of its own costs a small patch more than its evaluation. */
export function slabsOf<Numbers extends Float32Array | Float64Array>(
  Type: new (length: number) => Numbers,
): (length: number) => Numbers {
  let slab = new Type(0);
  let used = 0;
  return (length) => {
    if (length > LONGEST_SHARED) return new Type(length);
    if (used + length > slab.length) [slab, used] = [new Type(SLAB_LENGTH), 0];
    return slab.subarray(used, (used += length)) as Numbers;
  };
}
