import type { RecordedFrame } from '../core/batch/types.ts';
import { withPlace } from '../core/errors.ts';
import type { Scene } from '../core/scene/types.ts';
import { isProgram, record } from './program/from-path.ts';
import type { RunOptions } from './program/run.ts';

/** What the input shows: a file's scene, or a program's frames, painted over each other. */
export async function loadInput(input: string, options: RunOptions): Promise<Scene | readonly RecordedFrame[]> {
  if (!(await isProgram(input))) {
    const { readSceneFile } = await import('./read-scene-file.ts');
    return readSceneFile(input);
  }
  const { frames, findings } = await record(input, options);
  for (const finding of findings) console.error(withPlace(`warning: ${finding.message}`, finding));
  return frames;
}
