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
export function diagnosticsOf(state: State, frame: Frame): Diagnostic[] {
  const { latest } = frame;
  // With no window and no projection, there is no view to judge by: the caller only wants the shapes.
  const hasView =
    (frame.window && !frame.isFramedByHost) || latest?.scene.views.some(({ camera }) => camera.projection !== IDENTITY);
  return [...leftOpen(state), ...state.diagnostics.values(), ...(latest && hasView ? frameFindings(latest) : [])];
}
