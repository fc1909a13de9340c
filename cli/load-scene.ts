import { sceneOfFrames } from '../core/batch/scene-builder.ts';
import { Report } from '../core/formats/report.ts';
import { captureFrame } from '../core/legacy/capture.ts';
import { inspectionOf } from '../core/legacy/inspect/frame-log.ts';
import { InspectedFrame } from '../core/legacy/inspect/objects.ts';
import type { Scene } from '../core/scene/types.ts';
import { loadInput } from './load-input.ts';
import type { Run, RunOptions } from './program/run.ts';
import { reportWarnings } from './report.ts';

async function namedScene({ frames, executable }: Run): Promise<Scene> {
  // The parser is slow to load, and a model file does not need it.
  const { SourceMap } = await import('../core/legacy/inspect/source-map.ts');
  return new InspectedFrame(sceneOfFrames(frames), inspectionOf(frames), SourceMap.of(executable)).namedScene();
}

/** A file's scene, or a program's frame: captured, unless it `keepsViews`. */
export async function loadScene(input: string, options: RunOptions, keepsViews = false): Promise<Scene> {
  const loaded = await loadInput(input, options);
  if ('objects' in loaded) return loaded;
  const frame = 'executable' in loaded ? await namedScene(loaded) : sceneOfFrames(loaded.frames);
  if (keepsViews) return frame;
  const scene = captureFrame(frame);
  const report = new Report();
  report.leaveOut('captions and other objects outside the main view', frame.objects.length - scene.objects.length);
  reportWarnings({ file: input }, report.warnings);
  return scene;
}
