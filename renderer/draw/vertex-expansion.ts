// Repeats a mesh's vertices for what WebGL lacks: flat shading, wide lines and points, and polygon modes.
import type { VertexArrays } from '../../core/batch/vertex-arrays.ts';
import { CORNERS } from '../../core/mesh/topology.ts';
import type { Indices } from '../../core/mesh/types.ts';
import { StippleCounter, type StippleView } from './line-stipple.ts';
import { scratch } from './scratch.ts';

export interface Expansion {
  /** What to draw in place of triangles, as `glPolygonMode` does. */
  readonly outline?: 'lines' | 'points';
  /** Lines and points become quads. */
  readonly wide: boolean;
  readonly flat: boolean;
  readonly stipple?: StippleView;
}

/** For each vertex to upload, the vertex of the mesh that plays each part. */
export interface VertexSources {
  readonly own: Indices;
  readonly provoking: Indices;
  readonly other?: Indices;
  readonly third?: Indices;
  /** Not indices: the three numbers of the shader's `corner`. */
  readonly corner?: Float32Array;
}

export interface ExpandedMesh {
  readonly indices: Indices;
  /** Absent if the mesh's vertices serve as they are. */
  readonly sources?: VertexSources;
}

export const QUAD_TRIANGLES = [0, 1, 2, 2, 1, 3];

/** Four numbers for each segment or point: where it starts and ends, its provoking vertex, and its triangle's third. */
function segmentsOf({ primitive, indices, outline: shown }: VertexArrays, { outline }: Expansion): Uint32Array {
  const step = primitive === 'lines' ? 2 : 1;
  const segments = scratch(Uint32Array, (4 * indices.length) / step);
  let next = 0;
  for (let at = 0; at < indices.length; at += step) {
    if (outline && shown && !shown[at]) continue;
    const first = at - (at % 3);
    segments[next++] = indices[at];
    segments[next++] = indices[outline ? first + ((at + 1) % 3) : at + step - 1];
    segments[next++] = indices[outline ? first + 2 : at + step - 1];
    segments[next++] = outline ? indices[first + ((at + 2) % 3)] : 0;
  }
  return segments.subarray(0, next);
}

function quadsOf(mesh: VertexArrays, expansion: Expansion): ExpandedMesh {
  const segments = segmentsOf(mesh, expansion);
  const count = segments.length;
  const [own, other, provoking, third] = [0, 1, 2, 3].map(() => scratch(Uint32Array, count));
  const corner = scratch(Float32Array, 3 * count);
  const indices = scratch(Uint32Array, 1.5 * count);
  const isPoints = (expansion.outline ?? mesh.primitive) === 'points';
  const stipple = expansion.stipple && new StippleCounter(expansion.stipple, mesh);
  for (let first = 0, next = 0; first < count; first += 4) {
    const from = segments[first];
    const to = segments[first + 1];
    const counter = stipple ? stipple.advance(from, to) : 0;
    for (let k = 0; k < 4; k++) {
      const vertex = first + k;
      const isEnd = k >= 2 && !isPoints;
      own[vertex] = isEnd ? to : from;
      other[vertex] = isEnd ? from : to;
      provoking[vertex] = segments[first + 2];
      third[vertex] = segments[first + 3];
      corner[3 * vertex] = k < 2 ? -1 : 1;
      corner[3 * vertex + 1] = k % 2 ? 1 : -1;
      corner[3 * vertex + 2] = counter;
    }
    for (let k = 0; k < 6; k++) indices[next++] = first + QUAD_TRIANGLES[k];
  }
  return { indices, sources: { own, provoking, other, third, corner } };
}

function outlineLinesOf(mesh: VertexArrays, expansion: Expansion): ExpandedMesh {
  const segments = segmentsOf(mesh, expansion);
  const indices = scratch(Uint32Array, segments.length / 2);
  for (let at = 0; at < indices.length; at++) indices[at] = segments[2 * at - (at & 1)];
  return { indices };
}

function flatOf({ primitive, indices: own }: VertexArrays): ExpandedMesh {
  const corners = CORNERS[primitive];
  const indices = scratch(Uint32Array, own.length);
  const provoking = scratch(Uint32Array, own.length);
  for (let end = corners; end <= own.length; end += corners) {
    for (let at = end - corners; at < end; at++) {
      indices[at] = at;
      provoking[at] = own[end - 1];
    }
  }
  return { indices, sources: { own, provoking } };
}

/** The result is in scratch memory. */
export function expandMesh(mesh: VertexArrays, expansion: Expansion): ExpandedMesh {
  if (expansion.wide) return quadsOf(mesh, expansion);
  if (expansion.outline) return outlineLinesOf(mesh, expansion);
  return expansion.flat ? flatOf(mesh) : { indices: mesh.indices };
}
