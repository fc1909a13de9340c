import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';

/** Runs the built command in a folder, which also takes its cache. */
export const evalmesh = (cwd, ...words) =>
  spawnSync(process.execPath, [join(PACKAGE_FOLDER, 'dist', 'cli', 'main.js'), ...words], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, XDG_CACHE_HOME: join(cwd, '.cache') },
  });
