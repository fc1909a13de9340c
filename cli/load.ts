import { InputError } from '../core/errors.ts';
import { readScene } from '../core/formats/index.ts';
import type { Scene } from '../core/scene/types.ts';
import { readInput } from './disk.ts';
import { isProgramSource } from './read-program.ts';
import { reportWarnings } from './report.ts';

export async function load(input: string): Promise<Scene> {
  const bytes = await readInput(input);
  if (!bytes) throw new InputError('is a folder: name a scene or a patch file', { file: input });
  if (isProgramSource(input)) throw new InputError('this version does not run C or C++ programs', { file: input });
  const { scene, warnings } = readScene(bytes, input);
  reportWarnings({ file: input }, warnings);
  return scene;
}
