import { sceneOfFrames } from '../core/batch/scene-builder.ts';
import { Report } from '../core/formats/report.ts';
import { captureFrame } from '../core/legacy/capture.ts';
import type { Recording } from '../core/legacy/host/script.ts';
import { inspectionOf } from '../core/legacy/inspect/frame-log.ts';
import { InspectedFrame } from '../core/legacy/inspect/objects.ts';
import { SourceMap } from '../core/legacy/inspect/source-map.ts';
import type { Scene } from '../core/scene/types.ts';
import type { Run } from './program/run.ts';
import { reportWarnings } from './report.ts';

const namedScene = ({ frames, executable }: Run): Scene =>
  new InspectedFrame(sceneOfFrames(frames), inspectionOf(frames), SourceMap.of(executable)).namedScene();

/** A program's or a recording's frame: captured, unless it `keepsViews`. */
export function frameScene(run: Run | Recording, input: string, keepsViews: boolean): Scene {
  const frame = 'executable' in run ? namedScene(run) : sceneOfFrames(run.frames);
  if (keepsViews) return frame;
  const scene = captureFrame(frame);
  const report = new Report();
  report.leaveOut('captions and other objects outside the main view', frame.objects.length - scene.objects.length);
  reportWarnings({ file: input }, report.warnings);
  return scene;
}
