// A trace's bytes, piece by piece, from any of the compressions that apitrace writes.
import { Gunzip } from 'fflate';
import { Decompress as ZstdDecompressor } from 'fzstd';
import { snappyUncompressor } from 'hysnappy';
import { type ReadRange, TraceFault } from './file.ts';
import { MAX_CHUNK_BYTES } from './limits.ts';

export type Chunks = AsyncGenerator<Uint8Array, void>;

const READ_BYTES = 2 ** 20;
/** These decoders give all that their input holds at once, which may be thousands of times its size. */
const [GZIP_STEP, ZSTD_STEP] = [16384, 1024];
const SNAPPY_MAGIC = [0x61, 0x74];
const GZIP_MAGIC = [0x1f, 0x8b];
const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];

const littleEndian = (bytes: Uint8Array): number => bytes.reduceRight((sum, byte) => 256 * sum + byte, 0);

async function* blocksOf(read: ReadRange): Chunks {
  for (let offset = 0; ; offset += READ_BYTES) {
    const block = await read(offset, READ_BYTES);
    if (block.length === 0) return;
    yield block;
  }
}

/** A snappy block starts with the length of its output, seven bits to a byte. */
function snappyHeader(block: Uint8Array): { readonly size: number; readonly outputLength: number } {
  const size = block.findIndex((byte) => byte < 128) + 1;
  return { size, outputLength: block.subarray(0, size).reduceRight((sum, byte) => 128 * sum + (byte & 127), 0) };
}

/** The whole elements of a block that was cut off, as a block of their own. */
function completeSnappy(block: Uint8Array): Uint8Array {
  const start = snappyHeader(block).size;
  let [end, length] = [start, 0];
  while (end < block.length) {
    const [kind, count] = [block[end] & 3, block[end] >> 2];
    let [size, output] = [[0, 2, 3, 5][kind], kind === 1 ? 4 + (count & 7) : count + 1];
    if (kind === 0) {
      const lengthBytes = Math.max(count - 59, 0);
      if (lengthBytes > 0) output = littleEndian(block.subarray(end + 1, end + 1 + lengthBytes)) + 1;
      size = 1 + lengthBytes + output;
    }
    if (end + size > block.length) break;
    end += size;
    length += output;
  }
  const header = [0, 7, 14, 21, 28].map((shift) => ((length >>> shift) & 127) | (shift < 28 ? 128 : 0));
  const whole = new Uint8Array(header.length + end - start);
  whole.set(header);
  whole.set(block.subarray(start, end), header.length);
  return whole;
}

async function* snappyChunks(read: ReadRange): Chunks {
  const uncompress = snappyUncompressor();
  const tooLarge = new TraceFault(`a chunk is over the limit of ${MAX_CHUNK_BYTES / 2 ** 20} MiB`);
  for (let offset = SNAPPY_MAGIC.length; ;) {
    const length = littleEndian(await read(offset, 4));
    if (length === 0) return;
    if (length > MAX_CHUNK_BYTES) throw tooLarge;
    const stored = await read(offset + 4, length);
    const block = stored.length < length ? completeSnappy(stored) : stored;
    const { outputLength } = snappyHeader(block);
    if (outputLength > MAX_CHUNK_BYTES) throw tooLarge;
    if (outputLength > 0) yield decoding(() => uncompress(block, outputLength));
    offset += 4 + length;
  }
}

function decoding<Result>(decode: () => Result): Result {
  try {
    return decode();
  } catch {
    throw new TraceFault('its compressed data is damaged');
  }
}

async function* pushedChunks(
  read: ReadRange,
  Decoder: new (onData: (chunk: Uint8Array) => void) => { push(input: Uint8Array): unknown },
  step: number,
): Chunks {
  const ready: Uint8Array[] = [];
  const decoder = new Decoder((chunk) => ready.push(chunk.slice()));
  for await (const block of blocksOf(read)) {
    for (let at = 0; at < block.length; at += step) {
      decoding(() => decoder.push(block.subarray(at, at + step)));
      yield* ready.splice(0);
    }
  }
}

async function* brotliChunks(read: ReadRange): Chunks {
  const brotli = await import('brotli-dec-wasm/web');
  await brotli.default({ module_or_path: (await import('brotli-dec-wasm/web/bg.wasm?url&inline')).default });
  const { ResultSuccess, NeedsMoreInput } = brotli.BrotliStreamResultCode;
  const stream = new brotli.DecompressStream();
  try {
    for await (const block of blocksOf(read)) {
      for (let rest = block; ;) {
        const result = decoding(() => stream.decompress(rest, READ_BYTES));
        const { buf: chunk, code, input_offset: taken } = result;
        result.free();
        rest = rest.subarray(taken);
        yield chunk;
        if (code === ResultSuccess) return;
        if (code === NeedsMoreInput) break;
      }
    }
  } finally {
    stream.free();
  }
}

export async function* decompress(read: ReadRange): Chunks {
  const start = await read(0, ZSTD_MAGIC.length);
  const startsWith = (magic: readonly number[]): boolean => magic.every((byte, at) => start[at] === byte);
  if (startsWith(SNAPPY_MAGIC)) yield* snappyChunks(read);
  else if (startsWith(GZIP_MAGIC)) yield* pushedChunks(read, Gunzip, GZIP_STEP);
  else if (startsWith(ZSTD_MAGIC)) yield* pushedChunks(read, ZstdDecompressor, ZSTD_STEP);
  // Brotli has no signature.
  else yield* brotliChunks(read);
}
