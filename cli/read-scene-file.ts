import { lstatSync, readFileSync } from 'node:fs';
import { dirname, join, win32 } from 'node:path';
import { InputError } from '../core/errors.ts';
import { MAX_FILE_BYTES } from '../core/formats/limits.ts';
import { readScene } from '../core/formats/read.ts';
import type { Scene } from '../core/scene/types.ts';
import { readInput } from '../platform/disk.ts';
import { reportWarnings } from './report.ts';

/** Only an ordinary file in the input's own folder, whatever path the input gives for it. */
function readBeside(input: string, name: string): Uint8Array | undefined {
  const path = join(dirname(input), win32.basename(name));
  try {
    const status = lstatSync(path);
    return status.isFile() && status.size <= MAX_FILE_BYTES ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export async function readSceneFile(input: string): Promise<Scene> {
  const bytes = await readInput(input);
  if (!bytes) throw new InputError('is not a file', { file: input });
  const { scene, warnings } = readScene(bytes, input, { beside: (name) => readBeside(input, name) });
  reportWarnings({ file: input }, warnings);
  return scene;
}
