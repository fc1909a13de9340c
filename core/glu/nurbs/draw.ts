import type { Grid } from '../../geometry/types.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import type { RenderState } from '../../batch/types.ts';
import { lacksNormals, SURFACE_LACKS_NORMALS } from '../../gl/normals.ts';
import { GL } from '../../gl/table.ts';
import type { ContextParts } from '../../gl/context-parts.ts';
import type { NurbsShape } from './shape.ts';

// GLU sets the polygon mode itself, whatever the program chose.
const asLines = (state: RenderState): RenderState => ({ ...state, polygonMode: { front: 'lines', back: 'lines' } });
const asFilled = (state: RenderState): RenderState => ({ ...state, polygonMode: undefined });

/** Reads GL's state as it is now, which for a display list is when it is called. */
export function drawShape({ state, frame, maps }: ContextParts, shape: NurbsShape, displayMode: number): void {
  const isSurface = shape.geometry.kind === 'nurbs-surface';
  // GLU draws with evaluators, so the program's own enabled maps apply wherever the block gives none.
  const attributes = maps.attributes(isSurface ? 2 : 1, (_, value) => value, shape.attributes);
  if (!isSurface) return frame.add({ ...shape, attributes });
  if (displayMode === GL.GLU_FILL && attributes.normal) {
    const coordinates = (shape.geometry.points as Grid<Vec3>).flat(2);
    if (lacksNormals(state, attributes.normal, coordinates, coordinates.length / 3, 3))
      state.report(SURFACE_LACKS_NORMALS);
  }
  const isWire = displayMode === GL.GLU_OUTLINE_POLYGON;
  // GLU's wireframe is mostly quads, as a grid's lines are. But only polygons can be culled.
  const needsPolygons = isWire && state.isEnabled('GL_CULL_FACE');
  const sampling = isWire && !needsPolygons ? ({ ...shape.sampling, draw: 'lines' } as const) : shape.sampling;
  frame.add({ ...shape, sampling, attributes }, needsPolygons ? asLines : asFilled);
}
