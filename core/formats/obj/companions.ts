// The names of the files that belong beside an OBJ file.
import { oneLine, stemOf } from '../text-output.ts';

/** A backslash would continue the line, and # would start a comment. */
export const objText = (text: string): string => oneLine(text).replace(/[\\#]/g, '_');

/** Most readers split these names at spaces. */
const stemFor = (file: string): string => objText(stemOf(file)).replaceAll(' ', '_');

export const materialFileOf = (file: string): string => `${stemFor(file)}.mtl`;
export const textureFileOf = (file: string, number: number): string => `${stemFor(file)}-texture-${number}.png`;

export function isCompanionOf(file: string, name: string): boolean {
  return name === materialFileOf(file) || name === textureFileOf(file, Number(/(\d+)\.png$/.exec(name)?.[1] ?? 1));
}
