// The second stage: flat shading, clipping, the viewport, culling and polygon mode.
import type { Mat4 } from '../../geometry/matrix.ts';
import { edgesOf, meshOf } from '../../mesh/tessellate.ts';
import { CORNERS } from '../../mesh/topology.ts';
import type { Appearance } from '../../scene/appearance.ts';
import type { SceneObject } from '../../scene/types.ts';
import { dot4, transformVec4, viewportMatrix } from '../homogeneous.ts';
import { INITIAL } from '../state-tables.ts';
import { vertexStage, type RecordedScene, type Vertex } from './vertices.ts';

/** One corner of a point, a line or a convex polygon. */
export interface Corner extends Pick<Vertex, 'eye' | 'normal' | 'texCoord'> {
  /** Pixels across and up, the depth, and clip space's w. */
  readonly window: readonly number[];
  readonly color: readonly number[];
}

export interface Primitive {
  readonly corners: readonly Corner[];
  readonly isBack: boolean;
  /** It is a segment that starts where the last one of its strip ended. */
  readonly continues?: boolean;
  /** Of a segment: its vertices in the mesh. */
  readonly ends?: readonly number[];
}

type Distance = (vertex: Vertex) => number;

/** Rounding must not cut off what lies on the side of the view. */
const SLACK = 1 + 1e-7;
const VIEW_SIDES = [0, 1, 2].flatMap((axis) =>
  [1, -1].map(
    (sign): Distance =>
      ({ clip }) =>
        SLACK * clip[3] + sign * clip[axis],
  ),
);

function between(a: Vertex, b: Vertex, share: number): Vertex {
  const parts = (Object.keys(a) as (keyof Vertex)[]).map((name) => [
    name,
    a[name].map((value, i) => value + share * (b[name][i] - value)),
  ]);
  return Object.fromEntries(parts);
}

/** Sutherland–Hodgman. */
function clipped(vertices: Vertex[], sides: readonly Distance[]): Vertex[] {
  for (const distance of sides) {
    if (vertices.every((vertex) => distance(vertex) >= 0)) continue;
    vertices = vertices.flatMap((a, i, all) => {
      const b = all[i + 1] ?? (all.length > 2 ? all[0] : a);
      const [here, there] = [distance(a), distance(b)];
      const crossing = here * there < 0 ? [between(a, b, here / (here - there))] : [];
      return here >= 0 ? [a, ...crossing] : crossing;
    });
  }
  return vertices;
}

function showsBack(vertices: readonly Vertex[], { clockwiseFront = false }: Appearance): boolean {
  const area = vertices.reduce((sum, { clip: a }, i) => {
    const b = vertices[(i + 1) % vertices.length].clip;
    return sum + (a[0] * b[1] - a[1] * b[0]) / (a[3] * b[3]);
  }, 0);
  return area < 0 !== clockwiseFront;
}

function clippingSides({ clipPlanes = [] }: Appearance): Distance[] {
  return [
    ...VIEW_SIDES,
    ...clipPlanes.map(
      (plane): Distance =>
        (vertex) =>
          dot4(plane, vertex.world),
    ),
  ];
}

function windowMatrixOf({ window, views }: RecordedScene, { view = 0 }: SceneObject): Mat4 {
  const { width, height } = window ?? { width: INITIAL.GL_VIEWPORT[2], height: INITIAL.GL_VIEWPORT[3] };
  const { viewport = [0, 0, width, height], depthRange } = views[view];
  return viewportMatrix(viewport, depthRange);
}

function inWindow(mapping: Mat4, { clip }: Vertex): Corner['window'] {
  const [x, y, z, w] = transformVec4(mapping, clip);
  return [x / w, y / w, z / w, w];
}

/** Says where a lone vertex of the object falls, unless it is clipped. */
export function windowPlacerOf(
  scene: RecordedScene,
  object: SceneObject,
): (vertex: Vertex) => Corner['window'] | undefined {
  const [sides, mapping] = [clippingSides(object.appearance), windowMatrixOf(scene, object)];
  return (vertex) =>
    vertex.clip[3] > 0 && sides.every((distance) => distance(vertex) >= 0) ? inWindow(mapping, vertex) : undefined;
}

/** What is left of an object to rasterise. */
export function* primitivesOf(scene: RecordedScene, object: SceneObject): Generator<Primitive> {
  const mesh = meshOf(object);
  const { appearance } = object;
  const vertexAt = vertexStage(scene, mesh);
  const mapping = windowMatrixOf(scene, object);
  const sides = clippingSides(appearance);
  const edges = appearance.polygonMode ? edgesOf(mesh) : [];
  const outline = new Set(Array.from({ length: edges.length / 2 }, (_, i) => edgeKey(edges[2 * i], edges[2 * i + 1])));

  function finished(vertices: readonly Vertex[], provoking: Vertex, isBack: boolean): Primitive {
    const corners = vertices.map((vertex): Corner => {
      const { eye, normal, texCoord } = vertex;
      const color = (appearance.flatShading ? provoking : vertex)[isBack ? 'back' : 'front'];
      return { window: inWindow(mapping, vertex), color, eye, normal, texCoord };
    });
    return { corners, isBack };
  }

  const size = CORNERS[mesh.primitive];
  for (let at = 0; at < mesh.indices.length; at += size) {
    const indices = [...mesh.indices.subarray(at, at + size)];
    const whole = indices.map(vertexAt);
    const inside = clipped(whole, sides);
    if (inside.length < size) continue;
    const isBack = size === 3 && showsBack(inside, appearance);
    const face = isBack ? 'back' : 'front';
    if (size === 3 && (appearance.cull === face || appearance.cull === 'both')) continue;
    const mode = (size === 3 && appearance.polygonMode?.[face]) || 'fill';
    const continues = size === 2 && mesh.indices[at - 1] === indices[0];
    if (mode === 'fill') yield { ...finished(inside, whole[size - 1], isBack), continues, ends: indices };
    for (let i = 0; mode !== 'fill' && i < size; i++) {
      if (!outline.has(edgeKey(indices[i], indices[(i + 1) % size]))) continue;
      const part = clipped(mode === 'lines' ? [whole[i], whole[(i + 1) % size]] : [whole[i]], sides);
      if (part.length > 0)
        yield { ...finished(part, whole[size - 1], isBack), ends: [indices[i], indices[(i + 1) % size]] };
    }
  }
}

const edgeKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 25 + Math.max(a, b);
