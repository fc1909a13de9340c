// glEnd: hands a primitive to the frame, and deals with the few that cannot go as they are.
import * as Record from '../batch/records.ts';
import type { Drawable, Materials, RenderState } from '../batch/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { meshOf } from '../mesh/tessellate.ts';
import { assemble, CORNERS } from '../mesh/topology.ts';
import type { Color } from '../scene/appearance.ts';
import { PRIMITIVE_MODES } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import type { Frame } from './frame.ts';
import { lacksNormals, POLYGONS_LACK_NORMALS, SURFACE_LACKS_NORMALS } from './normals.ts';
import type { Primitive } from './primitive.ts';
import { litColor } from './software/lighting.ts';
import { texCoordAt, valueAt, vertexStage } from './software/vertices.ts';
import { INITIAL } from './state-tables.ts';
import type { State } from './state.ts';
import { GL, refuseNotFinite } from './table.ts';

const unlit = (state: RenderState): RenderState => ({ ...state, lighting: undefined });
const UNLIT_SIDE = {
  front: (state: RenderState): RenderState => ({ ...unlit(state), cull: 'back' }),
  back: (state: RenderState): RenderState => ({ ...unlit(state), cull: 'front' }),
};

function checkNormals(
  state: State,
  primitive: Primitive,
  net?: Record.FlatNet,
  attributes?: Record.FlatAttributes,
): void {
  const { mode, flags, hasNormal, positions, count } = primitive;
  // A normal that the program gave to a few plain vertices, or to one strip of many, is its own choice.
  if (mode < GL.GL_TRIANGLES || hasNormal || flags & Record.HAS_NORMALS) return;
  if (net) {
    if (lacksNormals(state, attributes!.constants.normal, net.values, net.rows * net.columns, net.size))
      state.report(SURFACE_LACKS_NORMALS);
  } else if (lacksNormals(state, INITIAL.GL_CURRENT_NORMAL as Vec3, positions, count, 3))
    state.report(POLYGONS_LACK_NORMALS);
}

function finitePartOf(geometry: Primitives): Primitives {
  const { mode, positions, weights } = geometry;
  const { primitive, indices } = assemble(mode, positions.length / 3);
  const size = CORNERS[primitive];
  const isFinite = (index: number): boolean =>
    [...positions.slice(3 * index, 3 * index + 3), weights?.[index] ?? 1].every(Number.isFinite);
  return {
    ...geometry,
    mode: primitive,
    positions: positions.map((value) => (Number.isFinite(value) ? value : 0)),
    weights: weights?.map((weight) => (Number.isFinite(weight) ? weight : 1)),
    indices: [...indices].filter((_, at) =>
      indices.subarray(at - (at % size), at - (at % size) + size).every(isFinite),
    ),
  };
}

/** An object has one material, so vertices that differ in theirs are lit here, for each side that shows. */
function drawLit(frame: Frame, drawable: Drawable, primitive: Primitive, color: Color): void {
  const scene = frame.alone(drawable, color, primitive.materials);
  const mesh = meshOf(scene.objects[0]);
  const { lighting, cull } = mesh.object.appearance;
  const vertexAt = vertexStage(scene, mesh);
  const vertices = [...Array(primitive.count).keys()];
  const hasBack = lighting!.twoSided && mesh.primitive === 'triangles';
  const { geometry: given } = drawable;
  for (const face of hasBack ? (['front', 'back'] as const) : (['front'] as const)) {
    if (hasBack && (cull === face || cull === 'both')) continue;
    let materials: Materials | undefined;
    const colors = vertices.flatMap((i) => {
      materials = primitive.materialChanges.get(i) ?? materials;
      const { eye, normal } = vertexAt(i);
      const at: Vec3 = [eye[0] / eye[3], eye[1] / eye[3], eye[2] / eye[3]];
      const vertex = { at, normal: normal as Vec3, color: valueAt(mesh.colors, 4, i) };
      return litColor({ ...lighting!, ...materials }, scene.lights, face, vertex);
    });
    const geometry: Primitives = {
      ...(given.kind === 'primitives' ? given : { kind: 'primitives', mode: PRIMITIVE_MODES[primitive.mode] }),
      positions: [...mesh.positions],
      normals: vertices.flatMap((i) => valueAt(mesh.normals, 3, i)),
      texCoords: vertices.flatMap((i) => texCoordAt(mesh, i)),
      colors,
    };
    frame.add({ name: drawable.name, geometry }, hasBack ? UNLIT_SIDE[face] : unlit);
  }
}

/** `net` and `attributes` are the maps', if it has evaluated vertices. */
export function drawPrimitive(
  state: State,
  frame: Frame,
  primitive: Primitive,
  net?: Record.FlatNet,
  attributes?: Record.FlatAttributes,
  indices?: Uint32Array,
): void {
  const { count, materials, mode } = primitive;
  if (count === 0) return;
  if (materials) checkNormals(state, primitive, net, attributes);
  if (net) {
    if (!primitive.isFinite) refuseNotFinite();
    if (primitive.evaluatedCount < count) primitive.fillAllColumns();
    primitive.flags = (primitive.flags | Record.IS_EVALUATED) & ~Record.HAS_WEIGHTS;
  } else if (mode === GL.GL_QUADS && (materials || primitive.flags & (Record.HAS_COLORS | Record.HAS_TEX_COORDS))) {
    if (state.number('GL_SHADE_MODEL') !== GL.GL_FLAT) primitive.flags |= Record.SPLITS_AT_FIRST;
  }
  if (primitive.isFinite && primitive.materialChanges.size === 0)
    return frame.addVertices(primitive, net, attributes, indices);

  let drawable = frame.drawableOf(primitive, net, attributes, indices);
  if (!primitive.isFinite) {
    state.report('A vertex is NaN or infinite, so what touches it is not drawn. Look for a division by zero.');
    drawable = { ...drawable, geometry: finitePartOf(drawable.geometry as Primitives) };
  }
  const color = [...primitive.colors.subarray(0, 4)] as unknown as Color;
  if (primitive.materialChanges.size > 0) drawLit(frame, drawable, primitive, color);
  else frame.add(drawable, undefined, color, materials);
}
