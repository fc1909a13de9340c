// Apart from the writers, so that a command that only reads does not wait for them to load.
import { InputError } from '../errors.ts';
import { trimMistakeOf } from '../geometry/analysis/trim-loops.ts';
import type { Scene } from '../scene/types.ts';
import { decodeText } from './encoding.ts';
import { readEvalMesh } from './evalmesh.ts';
import { byExtension, EVALMESH, extensionOf, GEOMDL, IGES, listed, OBJ } from './extensions.ts';
import { foreignFormatByContent, foreignFormatByExtension } from './foreign.ts';
import { isGeomdl, readGeomdl } from './geomdl/read.ts';
import { readIges } from './iges/read.ts';
import { isIges } from './iges/sections.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { isObj, readObj } from './obj/read.ts';
import { isPatchFile, readPatches } from './patches.ts';
import { isPointList, readPointList } from './points.ts';
import { Report } from './report.ts';
import { quoted, withoutCodeFence } from './text.ts';
import type { Reader, ReadOptions } from './types.ts';

/** The first that recognises a text reads it. */
export const READERS: readonly Reader[] = [
  { ...GEOMDL, recognises: isGeomdl, isCertain: isGeomdl, read: readGeomdl },
  {
    ...EVALMESH,
    recognises: (text) => /^\s*\{\s*"/.test(text),
    isCertain: (text) => /"format"\s*:\s*"evalmesh"/.test(text),
    read: (text, { file }) => readEvalMesh(text, file),
  },
  { ...IGES, recognises: isIges, isCertain: isIges, read: readIges },
  { ...OBJ, recognises: isObj, isCertain: isObj, read: readObj },
  {
    name: 'Bézier patches',
    extensions: ['bpt', 'bez'],
    recognises: isPatchFile,
    read: (text, { file }) => readPatches(text, file),
  },
  { name: 'Point list', extensions: ['csv', 'tsv', 'xyz', 'txt'], recognises: isPointList, read: readPointList },
];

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
  const text = withoutCodeFence(decodeText(bytes));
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
  const text = withoutCodeFence(decodeText(bytes));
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
