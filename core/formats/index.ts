import { InputError } from '../errors.ts';
import type { Scene } from '../scene/types.ts';
import { readEvalMesh, writeEvalMesh } from './evalmesh.ts';
import { readPatches } from './patches.ts';
import { decodeText } from './text.ts';

interface Format {
  readonly name: string;
  readonly extensions: readonly string[];
  /** How its text starts. Content decides before the extension does. */
  readonly signature: RegExp;
  read(text: string, file: string): Scene;
  write?(scene: Scene, file: string): string;
}

export const FORMATS: readonly Format[] = [
  { name: 'EvalMesh scene', extensions: ['evalmesh'], signature: /^\s*\{/, read: readEvalMesh, write: writeEvalMesh },
  { name: 'Bézier patches', extensions: ['bpt', 'bez'], signature: /^(\s|(#|\/\/).*\n)*\d+[\s,;#]/, read: readPatches },
];

const extensionOf = (file: string): string => /\.([^./\\]+)$/.exec(file)?.[1].toLowerCase() ?? '';
const listed = (formats: readonly Format[]): string =>
  formats.flatMap(({ extensions }) => extensions.map((one) => `.${one}`)).join(', ');

/** `warnings` names whatever the file holds that a scene cannot. */
export function readScene(bytes: Uint8Array, file: string): { scene: Scene; warnings: string[] } {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty', { file });
  const format =
    FORMATS.find(({ signature }) => signature.test(text.slice(0, 4096))) ??
    FORMATS.find(({ extensions }) => extensions.includes(extensionOf(file)));
  if (!format)
    throw new InputError(`this is no format that EvalMesh reads: ${listed(FORMATS)} and Newell's patch files`, {
      file,
    });
  return { scene: format.read(text, file), warnings: [] };
}

/** The format is by the name's extension. The first file has that name, and any others belong beside it. */
export async function writeScene(
  scene: Scene,
  file: string,
): Promise<{ files: { name: string; bytes: Uint8Array }[]; warnings: string[] }> {
  const writers = FORMATS.filter((format) => 'write' in format);
  const text = writers.find(({ extensions }) => extensions.includes(extensionOf(file)))?.write?.(scene, file);
  if (text === undefined) throw new InputError(`this is no format that EvalMesh writes: ${listed(writers)}`, { file });
  return { files: [{ name: file, bytes: new TextEncoder().encode(text) }], warnings: [] };
}
