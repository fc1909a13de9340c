// Rearranges a mesh's vertices for what WebGL lacks: flat shading, wide lines and points, and polygon modes.
import { edgesOf } from '../../core/mesh/tessellate.ts';
import { CORNERS } from '../../core/mesh/topology.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';

export interface Expansion {
  /** What to draw in place of triangles: their outlines or corners, as `glPolygonMode` does, or the wireframe. */
  readonly instead?: 'lines' | 'points' | 'edges';
  /** Lines and points become quads. */
  readonly wide: boolean;
  readonly flat: boolean;
  /** For stippled lines: the pixel on which a vertex of the mesh falls. */
  readonly pixelOf?: (mesh: Mesh, vertex: number) => Vec2;
}

/** For each vertex to upload, the vertex of the mesh that plays each part. */
export interface VertexSources {
  readonly own: number[];
  readonly provoking: number[];
  readonly other: number[];
  readonly third: number[];
  /** Not indices: the three numbers of the shader's `corner`. */
  readonly corner: number[];
}

export interface ExpandedMesh {
  readonly indices: ArrayLike<number>;
  /** Absent if the mesh's vertices serve as they are. */
  readonly sources?: VertexSources;
}

type Visit = (from: number, to: number, provoking: number, third: number) => void;

/** OpenGL outlines a quad or polygon whole, but an evaluated mesh triangle by triangle. */
function outlineTest(mesh: Mesh): (from: number, to: number) => boolean {
  if (mesh.object.geometry.kind !== 'primitives' && mesh.object.sampling?.kind !== 'list') return () => true;
  const count = mesh.positions.length / 3;
  const key = (from: number, to: number): number => Math.min(from, to) * count + Math.max(from, to);
  const edges = edgesOf(mesh);
  const shown = new Set<number>();
  for (let at = 0; at < edges.length; at += 2) shown.add(key(edges[at], edges[at + 1]));
  return (from, to) => shown.has(key(from, to));
}

function eachSegmentOrPoint(mesh: Mesh, { instead }: Expansion, visit: Visit): void {
  const indices = instead === 'edges' ? edgesOf(mesh) : mesh.indices;
  if (instead === 'lines' || instead === 'points') {
    const shows = outlineTest(mesh);
    for (let at = 0; at < indices.length; at++) {
      const corner = (step: number): number => indices[at - (at % 3) + ((at + step) % 3)];
      if (shows(corner(0), corner(1))) visit(corner(0), corner(1), corner(2 - (at % 3)), corner(2));
    }
  } else {
    const last = mesh.primitive === 'points' ? 0 : 1;
    for (let at = 0; at < indices.length; at += last + 1) visit(indices[at], indices[at + last], indices[at + last], 0);
  }
}

function quads(mesh: Mesh, expansion: Expansion): ExpandedMesh {
  const sources: VertexSources = { own: [], provoking: [], other: [], third: [], corner: [] };
  const indices: number[] = [];
  const points = (expansion.instead ?? mesh.primitive) === 'points';
  let [previous, travelled] = [-1, 0];
  eachSegmentOrPoint(mesh, expansion, (from, to, provoking, third) => {
    const start = from === previous ? travelled : 0;
    if (expansion.pixelOf) {
      const [a, b] = [expansion.pixelOf(mesh, from), expansion.pixelOf(mesh, to)];
      [previous, travelled] = [to, start + (Math.max(Math.abs(b[0] - a[0]), Math.abs(b[1] - a[1])) || 0)];
    }
    const first = sources.own.length;
    const [end, opposite] = points ? [from, to] : [to, from];
    indices.push(first, first + 1, first + 2, first + 2, first + 1, first + 3);
    sources.own.push(from, from, end, end);
    sources.other.push(to, to, opposite, opposite);
    sources.provoking.push(provoking, provoking, provoking, provoking);
    sources.third.push(third, third, third, third);
    sources.corner.push(-1, -1, start, -1, 1, start, 1, -1, travelled, 1, 1, travelled);
  });
  return { indices, sources };
}

export function expandMesh(mesh: Mesh, expansion: Expansion): ExpandedMesh {
  if (expansion.wide) return quads(mesh, expansion);
  if (expansion.instead === 'edges') return { indices: edgesOf(mesh) };
  if (!expansion.flat) return { indices: mesh.indices };
  const own = [...mesh.indices];
  const corners = CORNERS[mesh.primitive];
  const provoking = own.map((_, at) => own[at - (at % corners) + corners - 1]);
  return { indices: own.map((_, at) => at), sources: { own, provoking, other: [], third: [], corner: [] } };
}
