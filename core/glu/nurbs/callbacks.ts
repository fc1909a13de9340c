// GLU_NURBS_TESSELLATOR mode: the program is handed the vertices, and nothing is drawn.
import { COLOR_MAP, NORMAL_MAP, TEX_COORD_MAP } from '../../batch/records.ts';
import { IDENTITY } from '../../geometry/matrix.ts';
import { texCoordAt, valueAt } from '../../gl/software/vertices.ts';
import { GL } from '../../gl/table.ts';
import { meshOf } from '../../mesh/tessellate.ts';
import type { GluObject } from '../object.ts';
import { drawableOf, type NurbsShape } from './shape.ts';

const EVENTS = {
  begin: [GL.GLU_NURBS_BEGIN, GL.GLU_NURBS_BEGIN_DATA],
  texCoord: [GL.GLU_NURBS_TEXTURE_COORD, GL.GLU_NURBS_TEXTURE_COORD_DATA],
  color: [GL.GLU_NURBS_COLOR, GL.GLU_NURBS_COLOR_DATA],
  normal: [GL.GLU_NURBS_NORMAL, GL.GLU_NURBS_NORMAL_DATA],
  vertex: [GL.GLU_NURBS_VERTEX, GL.GLU_NURBS_VERTEX_DATA],
  end: [GL.GLU_NURBS_END, GL.GLU_NURBS_END_DATA],
} as const;

export const NURBS_EVENTS = [[GL.GLU_NURBS_ERROR], ...Object.values(EVENTS)];

/** Segments that follow on from each other, joined. */
function stripsOf(segments: ArrayLike<number>): number[][] {
  const strips: number[][] = [];
  for (let at = 0; at < segments.length; at += 2) {
    if (strips.at(-1)?.at(-1) !== segments[at]) strips.push([segments[at]]);
    strips.at(-1)!.push(segments[at + 1]);
  }
  return strips;
}

export function emitVertices(listener: GluObject, shape: NurbsShape): void {
  const invoke = (event: keyof typeof EVENTS, values: readonly number[]): void =>
    listener.invoke(EVENTS[event], Float32Array.from(values));
  const { maps, vertices } = shape;
  const mesh = meshOf({ ...drawableOf(shape), id: '', transform: IDENTITY, appearance: { color: [1, 1, 1, 1] } });
  const isFilled = mesh.primitive === 'triangles';
  for (const indices of isFilled ? [mesh.indices] : stripsOf(mesh.indices)) {
    listener.invoke(EVENTS.begin, isFilled ? GL.GL_TRIANGLES : GL.GL_LINE_STRIP);
    for (const index of indices) {
      if (maps[TEX_COORD_MAP]) invoke('texCoord', texCoordAt(mesh, index));
      if (maps[COLOR_MAP]) invoke('color', valueAt(mesh.colors, 4, index));
      if (maps[NORMAL_MAP] || vertices.net.dimension === 2) invoke('normal', valueAt(mesh.normals, 3, index));
      invoke('vertex', valueAt(mesh.positions, 3, index));
    }
    listener.invoke(EVENTS.end);
  }
}
