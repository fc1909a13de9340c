import { sceneOfFrames } from '../batch/scene-builder.ts';
import type { RecordedScene } from './software/vertices.ts';
import { IDENTITY } from '../geometry/matrix.ts';
import type { Frame } from './frame.ts';
import { frameFindings } from './frame-findings.ts';
import type { Diagnostic, State } from './state.ts';

/** What was begun and has not ended, which takes in all that is drawn after it. */
function leftOpen({ begunAt, compiling }: State): Diagnostic[] {
  return [
    ...(begunAt ? [{ ...begunAt, message: 'glBegin has no matching glEnd, so nothing is drawn.' }] : []),
    ...(compiling
      ? [{ ...compiling.location, message: 'glNewList has no matching glEndList, so nothing is drawn.' }]
      : []),
  ];
}

/** What the calls so far have shown to be wrong, and what is wrong with the latest frame. */
export function diagnosticsOf(state: State, frame: Frame, isAnimated = false): Diagnostic[] {
  const { latest, first } = frame;
  const ofCalls = [...leftOpen(state), ...state.diagnostics.values()];
  if (!latest) return ofCalls;
  const { views } = latest.frame;
  // With no window and no projection, there is no view to judge by: the caller only wants the shapes.
  const hasProjection = views.some(({ camera }) => camera.kind === 'matrices' && camera.projection !== IDENTITY);
  if (!hasProjection && (!frame.window || frame.isFramedByHost)) return ofCalls;
  const isFirst = !first || first === latest.frame;
  const history = {
    first: () => (isFirst ? undefined : (sceneOfFrames([first]) as RecordedScene)),
    isStartOfAnimation: isAnimated && isFirst,
  };
  return [...ofCalls, ...frameFindings(frame.sceneOf(latest.frame), latest.locations, history)];
}
