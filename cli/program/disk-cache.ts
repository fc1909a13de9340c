import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CompileCache } from '../../core/legacy/compile/compile.ts';
import { MAX_CACHED_PROGRAMS } from '../../core/legacy/limits.ts';
import { writeAtomically } from '../../platform/disk.ts';

const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
const USUAL_HOME = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
const FOLDER = join(XDG_CACHE_HOME || LOCALAPPDATA || USUAL_HOME, 'evalmesh', 'programs');

export const diskCache: CompileCache = {
  get: (key) => readFile(join(FOLDER, `${key}.wasm`)),
  async set(key, wasm) {
    await mkdir(FOLDER, { recursive: true });
    await writeAtomically(join(FOLDER, `${key}.wasm`), wasm);
    const paths = (await readdir(FOLDER)).map((name) => join(FOLDER, name));
    const files = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
    for (const { path } of files.sort((a, b) => b.time - a.time).slice(MAX_CACHED_PROGRAMS)) await rm(path);
  },
};
