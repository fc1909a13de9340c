import { nestedAttributes } from '../../batch/nested-nets.ts';
import type { RenderState } from '../../batch/types.ts';
import { lacksNormals, SURFACE_LACKS_NORMALS } from '../../gl/normals.ts';
import { GL } from '../../gl/table.ts';
import type { ContextParts } from '../../gl/context-parts.ts';
import { drawableOf, type NurbsShape } from './shape.ts';

// GLU sets the polygon mode itself, whatever the program chose.
const asLines = (state: RenderState): RenderState => ({ ...state, polygonMode: { front: 'lines', back: 'lines' } });
const asFilled = (state: RenderState): RenderState => ({ ...state, polygonMode: undefined });

/** Reads GL's state as it is now, which for a display list is when it is called. */
export function drawShape({ state, frame, maps }: ContextParts, shape: NurbsShape, displayMode: number): void {
  const { net, bases } = shape.vertices;
  const attributes = maps.nurbsAttributes(net.dimension, shape.maps);
  if (net.dimension === 1) return frame.addGrid(net, attributes, shape.sampling, bases);
  if (
    displayMode === GL.GLU_FILL &&
    lacksNormals(state, attributes.constants.normal, net.values, net.rows * net.columns, net.size)
  )
    state.report(SURFACE_LACKS_NORMALS);
  const isWire = displayMode === GL.GLU_OUTLINE_POLYGON;
  // GLU's wireframe is mostly quads, as a grid's lines are. But only polygons can be culled.
  const needsPolygons = isWire && state.isEnabled('GL_CULL_FACE');
  const sampling = isWire && !needsPolygons ? ({ ...shape.sampling, draw: 'lines' } as const) : shape.sampling;
  const override = needsPolygons ? asLines : asFilled;
  const isPlainGrid = shape.trims.length === 0 && !sampling.knotLines && !sampling.pieceSteps;
  if (isPlainGrid) frame.addGrid(net, attributes, sampling, bases, override);
  else frame.add({ ...drawableOf(shape), sampling, attributes: nestedAttributes(attributes) }, override);
}
