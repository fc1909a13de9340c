import type { Format } from './types.ts';

// The formats that are both read and written under the same names.
export const EVALMESH = { name: 'EvalMesh scene', extensions: ['evalmesh'] };
export const GEOMDL = { name: 'geomdl JSON', extensions: ['json'] };
export const IGES = { name: 'IGES', extensions: ['igs', 'iges'] };
export const OBJ = { name: 'Wavefront OBJ', extensions: ['obj'] };

export const extensionOf = (file: string): string => /\.([^./\\]+)$/.exec(file)?.[1].toLowerCase() ?? '';

export function byExtension<F extends Format>(formats: readonly F[], file: string): F | undefined {
  return formats.find(({ extensions }) => extensions.includes(extensionOf(file)));
}

export const listed = (formats: readonly Format[]): string =>
  formats.flatMap(({ extensions }) => extensions.map((one) => `.${one}`)).join(', ');
