import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const packageAround = (folder: string): string =>
  existsSync(join(folder, 'package.json')) ? folder : packageAround(dirname(folder));

/** The same whether this code runs from its source or from the build. */
export const PACKAGE_FOLDER = packageAround(dirname(fileURLToPath(import.meta.url)));
export const APP_FOLDER = join(PACKAGE_FOLDER, 'dist', 'app');
/** Entries of the compile cache that every installation starts with. */
export const PRECOMPILED_FOLDER = join(APP_FOLDER, 'precompiled');
