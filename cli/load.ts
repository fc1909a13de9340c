import { InputError, withPlace } from '../core/errors.ts';
import { readScene } from '../core/formats/index.ts';
import { captureFrame } from '../core/legacy/capture.ts';
import type { Scene } from '../core/scene/types.ts';
import { readInput } from './disk.ts';
import { isProgram, record } from './program/commands.ts';
import type { RunOptions } from './program/run.ts';
import { reportWarnings } from './report.ts';

/** What the input shows: a file's scene, or a program's frames, painted over each other. */
export async function loadFrames(input: string, options: RunOptions): Promise<readonly Scene[]> {
  if (await isProgram(input)) {
    const { frames, findings } = await record(input, options);
    for (const finding of findings) console.error(withPlace(`warning: ${finding.message}`, finding));
    return frames;
  }
  const bytes = await readInput(input);
  if (!bytes) throw new InputError('is not a file', { file: input });
  const { scene, warnings } = readScene(bytes, input);
  reportWarnings({ file: input }, warnings);
  return [scene];
}

export async function load(input: string, options: RunOptions): Promise<Scene> {
  const frames = await loadFrames(input, options);
  return (await isProgram(input)) ? captureFrame(frames) : frames[0];
}
