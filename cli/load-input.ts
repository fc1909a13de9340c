import { withPlace } from '../core/errors.ts';
import type { Recording } from '../core/legacy/host/script.ts';
import type { Scene } from '../core/scene/types.ts';
import { isRecording } from '../core/trace/file.ts';
import { isProgram, record } from './program/from-path.ts';
import type { Run, RunOptions } from './program/run.ts';

/** What the input shows: a file's scene, a program's run, or a recording's frame. */
export async function loadInput(input: string, options: RunOptions): Promise<Scene | Run | Recording> {
  if (!isRecording(input) && !(await isProgram(input))) {
    const { readSceneFile } = await import('./read-scene-file.ts');
    return readSceneFile(input);
  }
  const run = isRecording(input)
    ? await (await import('./recording.ts')).replay(input, options)
    : await record(input, options);
  for (const finding of run.findings) console.error(withPlace(`warning: ${finding.message}`, finding));
  return run;
}
