// Writes a whole project, and never over anything.
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { NamedBytes } from '../renderer/host.ts';
import { fileError } from './disk.ts';

export async function refuseOccupied(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? [] : Promise.reject(fileError(error, 'written', folder)),
  );
  if (names.length > 0) throw new InputError('already holds files. Name a new or empty folder', { file: folder });
}

export async function writeFolder(folder: string, files: readonly NamedBytes[]): Promise<void> {
  const stray = files.find(({ name }) => !resolve(folder, name).startsWith(resolve(folder) + sep));
  if (stray) throw new InputError('lies outside the folder', { file: stray.name });
  await refuseOccupied(folder);
  for (const { name, bytes } of files) {
    const path = join(folder, name);
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, bytes, { flag: 'wx' });
    } catch (error) {
      throw fileError(error, 'written', path);
    }
  }
}
