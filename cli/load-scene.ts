import { Report } from '../core/formats/report.ts';
import { captureFrame } from '../core/legacy/capture.ts';
import type { Scene } from '../core/scene/types.ts';
import { loadFrames } from './load-frames.ts';
import { isProgram } from './program/from-path.ts';
import type { RunOptions } from './program/run.ts';
import { reportWarnings } from './report.ts';

/** A file's scene, or a program's captured frame. */
export async function loadScene(input: string, options: RunOptions): Promise<Scene> {
  const frames = await loadFrames(input, options);
  if (!(await isProgram(input))) return frames[0];
  const scene = captureFrame(frames);
  const report = new Report();
  const drawn = frames.reduce((sum, { objects }) => sum + objects.length, 0);
  report.leaveOut('captions and other objects outside the main view', drawn - scene.objects.length);
  reportWarnings({ file: input }, report.warnings);
  return scene;
}
