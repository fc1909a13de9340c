// Reading and writing for the command and the desktop app, with errors put in a user's words.
import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, open, readFile, realpath, rename, stat, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError, messageOf } from '../core/errors.ts';
import { MAX_FILE_BYTES } from '../core/formats/limits.ts';
import { isRecording } from '../core/trace/file.ts';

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

export function fileError(error: unknown, verb: 'read' | 'written', file: string): InputError {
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
    throw fileError(error, 'read', path);
  }
}

/** A piece of a file of any size. It is short only at the end of the file. */
export async function readRange(path: string, offset: number, length: number): Promise<Uint8Array> {
  try {
    const status = await stat(path);
    if (!status.isFile()) throw new Error('it is not an ordinary file');
    if (!(offset >= 0 && length <= MAX_FILE_BYTES)) throw new Error('the range is not valid');
    const bytes = new Uint8Array(Math.max(Math.min(length, status.size - offset), 0));
    const file = await open(path);
    const { bytesRead } = await file.read(bytes, 0, bytes.length, offset).finally(() => file.close());
    return bytes.subarray(0, bytesRead);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** As `readInput`, but a recording is streamed later, so none of its bytes are read now. */
export const readToOpen = (path: string): Promise<Uint8Array | undefined> =>
  isRecording(path) ? readRange(path, 0, 0) : readInput(path);

/** On Windows a virus scanner or an indexer often holds a fresh file for a moment. */
async function renamePatiently(from: string, to: string, tries = 20): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (process.platform !== 'win32' || tries === 0) throw error;
    await setTimeout(100);
    await renamePatiently(from, to, tries - 1);
  }
}

/** Whenever it is interrupted, the path holds the old file or the new. */
export async function writeAtomically(path: string, bytes: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.evalmesh-${randomUUID()}.tmp`);
  try {
    const existing = await stat(target).catch(() => undefined);
    if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
    // Renaming would replace even a read-only file.
    if (existing) await access(target, constants.W_OK);
    const file = await open(draft, 'wx', existing?.mode);
    try {
      // Not every drive has owners and modes, and only root may give a file away.
      if (existing) await Promise.allSettled([file.chmod(existing.mode), file.chown(existing.uid, existing.gid)]);
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(draft, target);
  } catch (error) {
    await unlink(draft).catch(() => {});
    throw fileError(error, 'written', path);
  }
}

/** Hidden files and installed packages are no part of a program. */
export const isIgnoredName = (name: string): boolean => name.startsWith('.') || name === 'node_modules';
