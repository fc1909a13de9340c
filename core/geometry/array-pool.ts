const BLOCK_LENGTH = 16_384;
/** A longer array gets a buffer of its own. */
export const MAX_POOLED_LENGTH = 1024;

interface ArrayType<Numbers> {
  new (length: number): Numbers;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** A bump allocator of short zeroed arrays: a buffer of its own costs a small patch more than its evaluation. */
export function createArrayPool<Numbers extends Float32Array | Float64Array>(
  Type: ArrayType<Numbers>,
): (length: number) => Numbers {
  const size = Type.BYTES_PER_ELEMENT;
  let block = new ArrayBuffer(0);
  let used = Infinity;
  return (length) => {
    if (length > MAX_POOLED_LENGTH) return new Type(length);
    if (used + length > BLOCK_LENGTH) {
      block = new ArrayBuffer(size * BLOCK_LENGTH);
      used = 0;
    }
    const array = new Type(block, size * used, length);
    used += length;
    return array;
  };
}
