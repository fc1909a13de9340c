const BLOCK_LENGTH = 8192;
/** A longer array gets a buffer of its own. */
export const MAX_POOLED_LENGTH = 1024;

/** Makes short zeroed arrays as parts of one buffer: a buffer of its own costs a small patch more than its evaluation. */
export function createArrayPool<Numbers extends Float32Array | Float64Array>(
  Type: new (length: number) => Numbers,
): (length: number) => Numbers {
  let block = new Type(0);
  let used = 0;
  return (length) => {
    if (length > MAX_POOLED_LENGTH) return new Type(length);
    if (used + length > block.length) [block, used] = [new Type(BLOCK_LENGTH), 0];
    return block.subarray(used, (used += length)) as Numbers;
  };
}
