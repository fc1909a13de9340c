import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';

export interface FolderEntries {
  readonly files: string[];
  readonly folders: string[];
}

/** The names of a folder's ordinary files and folders. Links are left out, since they may lead anywhere. */
export async function readFolder(folder: string): Promise<FolderEntries> {
  const entries: FolderEntries = { files: [], folders: [] };
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    // On Windows, readdir takes every reparse point for a link, OneDrive's and Dropbox's files too. lstat knows better.
    const type = entry.isSymbolicLink() ? await lstat(join(folder, entry.name)).catch(() => entry) : entry;
    if (type.isFile()) entries.files.push(entry.name);
    else if (type.isDirectory()) entries.folders.push(entry.name);
  }
  return entries;
}
