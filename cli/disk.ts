// Reading and writing for the command and the desktop app, with faults put in a user's words.
import { constants } from 'node:fs';
import { access, readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeFile } from 'atomically';
import { InputError, messageOf } from '../core/errors.ts';

const MAX_FILE_BYTES = 512 * 2 ** 20;

const DENIED = 'permission is denied';
const GONE = 'the drive is not available';
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: 'the drive is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EBUSY: 'another program is using it',
  EIO: 'the drive failed, or was removed',
  ENODEV: GONE,
  ENXIO: GONE,
  ESTALE: GONE,
};

export function diskFault(error: unknown, verb: 'read' | 'written', file: string): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`cannot be ${verb}: ${cause}`, { file });
}

/** Undefined for a folder. */
export async function readInput(path: string): Promise<Uint8Array | undefined> {
  try {
    const status = await stat(path);
    if (status.isDirectory()) return undefined;
    if (!status.isFile()) throw new Error('it is not an ordinary file');
    if (status.size > MAX_FILE_BYTES)
      throw new Error(`it is over the file size limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
    return await readFile(path);
  } catch (error) {
    throw diskFault(error, 'read', path);
  }
}

/** Whenever it is interrupted, the path holds the old file or the new. */
export async function writeAtomically(path: string, bytes: Uint8Array | string): Promise<void> {
  try {
    // Left to itself, the library would make the folder of a vanished drive anew, and replace a read-only file.
    await access(dirname(path), constants.W_OK);
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
    if (existing) await access(path, constants.W_OK);
    await writeFile(path, bytes);
  } catch (error) {
    throw diskFault(error, 'written', path);
  }
}
