import { InputError } from '../errors.ts';
import { trimMistakeOf } from '../geometry/analysis/trim-loops.ts';
import type { Scene } from '../scene/types.ts';
import { decodeText } from './encoding.ts';
import { foreignFormatByContent, foreignFormatByExtension } from './foreign.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { reportCamerasAndLights } from './omissions.ts';
import { Report } from './report.ts';
import { READERS, WRITERS } from './table.ts';
import { quoted } from './text.ts';
import type { Content, Format, Reader, ReadOptions, WriteOptions, Writer } from './types.ts';

const extensionOf = (file: string): string => /\.([^./\\]+)$/.exec(file)?.[1].toLowerCase() ?? '';

function byExtension<F extends Format>(formats: readonly F[], file: string): F | undefined {
  return formats.find(({ extensions }) => extensions.includes(extensionOf(file)));
}

const listed = (formats: readonly Format[]): string =>
  formats.flatMap(({ extensions }) => extensions.map((one) => `.${one}`)).join(', ');

function readerFor(text: string, file: string): Reader {
  const recognised = READERS.find((one) => one.recognises(text));
  const named = byExtension(READERS, file);
  const foreign = recognised?.isCertain?.(text)
    ? undefined
    : (foreignFormatByContent(text) ?? foreignFormatByExtension(extensionOf(file)));
  if (foreign)
    throw new InputError(
      `this is no format that EvalMesh reads: it is ${foreign.name}. Export the model as ${foreign.instead}`,
      { file },
    );
  if (!recognised && text.slice(0, 1024).includes('\0'))
    throw new InputError(`the file is binary, and EvalMesh reads only text formats: ${listed(READERS)}`, { file });
  // A table of numbers is what any damaged file looks like, so it yields to the extension. An array does not.
  const isTable = recognised === READERS.at(-1) && !text.trimStart().startsWith('[');
  const reader = isTable ? (named ?? recognised) : (recognised ?? named);
  if (!reader) throw new InputError(`this is no format that EvalMesh reads: ${listed(READERS)}`, { file });
  return reader;
}

export function looksLikeModel(bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  return READERS.some((reader) => reader.recognises(text));
}

/** As `readScene`, with the whole report. */
export function readWithReport(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions = {},
): { scene: Scene; report: Report } {
  if (bytes.length > MAX_FILE_BYTES)
    throw new InputError(`the file is past the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`, { file });
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty', { file });
  const report = new Report();
  const scene = readerFor(text, file).read(text, { ...options, file, report });
  for (const { name, geometry } of scene.objects) {
    const mistake = trimMistakeOf(geometry);
    if (mistake) report.flag(`${quoted(name)}: ${mistake}`, geometry);
  }
  return { scene, report };
}

/** `warnings` names whatever the file holds that a scene cannot, and what looks like a mistake in it. */
export function readScene(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions = {},
): { scene: Scene; warnings: string[] } {
  const { scene, report } = readWithReport(bytes, file, options);
  return { scene, warnings: report.warnings };
}

/** `others` are what the caller can write by itself, for the message. */
export function writerFor(file: string, others: readonly Format[] = []): Writer {
  const writer = byExtension(WRITERS, file);
  if (!writer)
    throw new InputError(`this is no format that EvalMesh writes: ${listed([...WRITERS, ...others])}`, { file });
  return writer;
}

const bytesOf = (content: Content): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/**
 * The format is by the name's extension. The first file has that name, and any others belong beside it.
 * `warnings` names whatever the scene holds that the format cannot.
 */
export async function writeScene(
  scene: Scene,
  file: string,
  options: WriteOptions = {},
): Promise<{ files: { name: string; bytes: Uint8Array }[]; warnings: string[] }> {
  const writer = writerFor(file);
  const report = new Report();
  const output = await writer.write(scene, { ...options, file, report });
  if (!writer.isLossless && !writer.keepsViews) reportCamerasAndLights(scene, report);
  const { main, beside } = typeof output === 'object' && 'main' in output ? output : { main: output, beside: [] };
  const files = [[file, main] as const, ...beside].map(([name, content]) => ({ name, bytes: bytesOf(content) }));
  return { files, warnings: report.warnings };
}
