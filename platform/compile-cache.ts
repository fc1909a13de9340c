import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CompileCache } from '../core/legacy/compile/cache.ts';
import { MAX_CACHE_BYTES, MAX_CACHE_ENTRIES } from '../core/legacy/limits.ts';
import { writeAtomically } from './disk.ts';

export function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'evalmesh', 'programs');
}

async function evictLeastRecentlyUsed(folder: string): Promise<void> {
  const paths = (await readdir(folder)).map((name) => join(folder, name));
  const files = await Promise.all(paths.map(async (path) => ({ path, status: await stat(path) })));
  files.sort((a, b) => b.status.mtimeMs - a.status.mtimeMs);
  let bytes = 0;
  for (const [index, { path, status }] of files.entries()) {
    bytes += status.size;
    if (index >= MAX_CACHE_ENTRIES || bytes > MAX_CACHE_BYTES) await rm(path, { force: true });
  }
}

/** A file for each entry. Room is made once, before the first entry that this process adds. */
export function diskCache(folder: string): CompileCache {
  let prepared: Promise<void> | undefined;
  async function prepare(): Promise<void> {
    await mkdir(folder, { recursive: true });
    // Another process may be evicting too.
    await evictLeastRecentlyUsed(folder).catch(() => undefined);
  }
  return {
    async get(key) {
      const path = join(folder, key);
      const entry = await readFile(path).catch(() => undefined);
      if (entry) await utimes(path, new Date(), new Date()).catch(() => undefined);
      return entry;
    },
    async set(key, entry) {
      prepared ??= prepare();
      await prepared;
      await writeAtomically(join(folder, key), entry);
    },
  };
}
