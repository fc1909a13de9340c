import { readFileSync } from 'node:fs';
import { brotliDecompressSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { TraceParser } from '../../../core/trace/parser.ts';
import { TraceReader } from '../../../core/trace/reader.ts';
import { openBytes, rawTrace, uint } from './kit.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/recordings/${name}.trace`, import.meta.url));
const [snappy, brotli] = [fixture('qt'), fixture('pyopengl')];
const raw = brotliDecompressSync(brotli);

/** A Zstandard frame of blocks that are stored as they are. */
function zstd(bytes) {
  const blocks = Array.from({ length: Math.ceil(bytes.length / 2 ** 16) }, (_, i) =>
    bytes.subarray(i << 16, (i + 1) << 16),
  );
  const header = (block, i) =>
    Buffer.from(Uint32Array.of(8 * block.length + Number(i === blocks.length - 1)).buffer, 0, 3);
  return Buffer.concat([
    Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x50),
    ...blocks.flatMap((block, i) => [header(block, i), block]),
  ]);
}

// apitrace dump gives these call numbers.
test.each([
  ['snappy', snappy, 2437],
  ['Brotli', brotli, 2797],
  ['gzip', gzipSync(raw), 2797],
  ['Zstandard', zstd(raw), 2797],
])('%s is read', async (_, bytes, lastCall) => {
  expect(await (await openBytes(bytes)).frame()).toMatchObject({ index: 2, lastCall });
});

test.each([
  ['snappy', snappy.subarray(0, -3000), 0, 2321],
  ['gzip', gzipSync(raw.subarray(0, -2000)).subarray(0, -100), 1, 1867],
])('%s that was cut short opens as far as it goes', async (_, bytes, index, lastCall) => {
  const frame = await (await openBytes(bytes)).frame();
  expect(frame).toMatchObject({ index, lastCall });
  expect(frame.notes[0]).toContain('cut short');
});

test('calls are the same however the bytes arrive', () => {
  function callsOf(step) {
    const [parser, calls] = [new TraceParser(), [] as string[]];
    for (let at = 0; at < raw.length; at += step) {
      parser.append([raw.subarray(at, at + step)]);
      for (let call = parser.next(); call; call = parser.next()) calls.push(JSON.stringify(call));
    }
    return calls;
  }
  expect(callsOf(997)).toEqual(callsOf(raw.length));
});

test('the file is read only as far as the calls that are asked for', async () => {
  const bytes = gzipSync(Buffer.concat([rawTrace([['glFlush']]), Buffer.alloc(3 * 2 ** 20)]), { level: 0 });
  let reached = 0;
  const reader = new TraceReader(async (offset, length) => {
    reached = offset + length;
    return bytes.subarray(offset, reached);
  });
  await reader.readUntil(({ number }) => number === 0);
  expect(reached).toBeLessThan(bytes.length / 2);
});

test.each([
  ['holds no calls', [5]],
  ['format version is 9', [9]],
  ['limit of 256 MiB', [5, 0, 0, 0, 0, 0, 1, 0, 8, ...uint(2 ** 40)]],
  ['limit of 16777216 values', [5, 0, 0, 0, 0, 0, 1, 0, 11, ...uint(2 ** 40)]],
  ['nested over 32', [5, 0, 0, 0, 0, 0, 1, 0, ...Array(99).fill([11, 1]).flat()]],
])('a file is refused that %s', async (reason, bytes) => {
  await expect(openBytes(gzipSync(Uint8Array.from(bytes)))).rejects.toThrow(reason);
});

test('a damaged trace gives a frame or a plain error', async () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const kinds = fc.constantFrom('calls', 'calls', 'calls', 'snappy', 'brotli');
  await fc.assert(
    fc.asyncProperty(kinds, changes, async (kind, bytesChanged) => {
      const bytes = Uint8Array.from({ calls: raw, snappy, brotli }[kind]);
      // Most of a short trace is tables of enums, and its last part is calls.
      for (const [at, byte] of bytesChanged)
        bytes[bytes.length - 1 - (at % (at % 3 ? bytes.length >> 2 : bytes.length))] = byte;
      const outcome = await openBytes(kind === 'calls' ? gzipSync(bytes, { level: 1 }) : bytes)
        .then((player) => player.frame())
        .catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));
      expect(outcome?.frames).not.toEqual([]);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 60), seed: 1 },
  );
}, 600_000);
