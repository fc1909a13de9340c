import { checkNormals } from '../../gl/normals.ts';
import { GL } from '../../gl/table.ts';
import type { Stage } from '../stage.ts';
import type { NurbsShape } from './shape.ts';

/** Reads GL's state as it is now, which for a display list is when it is called. */
export function drawShape({ state, frame, maps }: Stage, shape: NurbsShape, displayMode: number): void {
  const isSurface = shape.geometry.kind === 'nurbs-surface';
  // GLU draws with evaluators, so the program's own enabled maps apply wherever the block gives none.
  const attributes = maps.attributes(isSurface ? 2 : 1, (_, value) => value, shape.attributes);
  if (!isSurface) return frame.add({ ...shape, attributes });
  if (displayMode === GL.GLU_FILL) checkNormals(state, attributes, shape.geometry.points);
  // GLU sets the polygon mode itself, whatever the program chose.
  const chosen = state.get('GL_POLYGON_MODE');
  const mode = displayMode === GL.GLU_OUTLINE_POLYGON ? GL.GL_LINE : GL.GL_FILL;
  if (chosen.every((each) => each === mode)) return frame.add({ ...shape, attributes });
  state.set('GL_POLYGON_MODE', [mode, mode]);
  try {
    frame.add({ ...shape, attributes });
  } finally {
    state.set('GL_POLYGON_MODE', chosen);
  }
}
