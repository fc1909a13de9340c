import { lstatSync, readFileSync } from 'node:fs';
import { dirname, join, win32 } from 'node:path';
import { InputError, withPlace } from '../core/errors.ts';
import { readScene } from '../core/formats/index.ts';
import { MAX_FILE_BYTES } from '../core/formats/limits.ts';
import { Report } from '../core/formats/report.ts';
import { captureFrame } from '../core/legacy/capture.ts';
import type { Scene } from '../core/scene/types.ts';
import { readInput } from '../platform/disk.ts';
import { isProgram, record } from './program/from-path.ts';
import type { RunOptions } from './program/run.ts';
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

/** What the input shows: a file's scene, or a program's frames, painted over each other. */
export async function loadFrames(input: string, options: RunOptions): Promise<readonly Scene[]> {
  if (await isProgram(input)) {
    const { frames, findings } = await record(input, options);
    for (const finding of findings) console.error(withPlace(`warning: ${finding.message}`, finding));
    return frames;
  }
  const bytes = await readInput(input);
  if (!bytes) throw new InputError('is not a file', { file: input });
  const { scene, warnings } = readScene(bytes, input, { beside: (name) => readBeside(input, name) });
  reportWarnings({ file: input }, warnings);
  return [scene];
}

export async function load(input: string, options: RunOptions): Promise<Scene> {
  const frames = await loadFrames(input, options);
  if (!(await isProgram(input))) return frames[0];
  const scene = captureFrame(frames);
  const report = new Report();
  const drawn = frames.reduce((sum, { objects }) => sum + objects.length, 0);
  report.leaveOut('captions and other objects outside the main view', drawn - scene.objects.length);
  reportWarnings({ file: input }, report.warnings);
  return scene;
}
