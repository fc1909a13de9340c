import { withPlace } from '../core/errors.ts';
import type { Scene } from '../core/scene/types.ts';
import { isProgram, record } from './program/from-path.ts';
import type { Run, RunOptions } from './program/run.ts';

/** What the input shows: a file's scene, or a program's run. */
export async function loadInput(input: string, options: RunOptions): Promise<Scene | Run> {
  if (!(await isProgram(input))) {
    const { readSceneFile } = await import('./read-scene-file.ts');
    return readSceneFile(input);
  }
  const run = await record(input, options);
  for (const finding of run.findings) console.error(withPlace(`warning: ${finding.message}`, finding));
  return run;
}
