import { clamp, dot, scale, type Vec2, type Vec3, vec3At, type Vec4 } from '../../geometry/vector.ts';
import { CORNERS } from '../../mesh/topology.ts';
import type { Mesh } from '../../mesh/types.ts';
import type { SceneObject } from '../../scene/types.ts';
import { type ExportMaterial, isTranslucent } from '../export-material.ts';
import { normalTransformer, valueAt } from './attributes.ts';
import { faceNormal, hasNormals, type WeldedMesh } from './welded-mesh.ts';

/** One object, ready to write. A point has several vertices only where a normal, colour or texture breaks. */
export interface Part {
  readonly object: SceneObject;
  readonly primitive: Mesh['primitive'];
  readonly exportMaterial: ExportMaterial;
  /** Triangles run counterclockwise, seen in world space from the side of their normals. */
  readonly indices: Uint32Array;
  readonly vertices: readonly Vertex[];
}

/** In each part, all vertices have the same fields. */
export interface Vertex {
  /** An index into the model's points. */
  readonly point: number;
  /** Of unit length, in world space. Only faces have one. */
  readonly normal?: Vec3;
  readonly color?: Vec4;
  readonly texCoord?: Vec2;
}

interface Setting {
  readonly points: Float64Array;
  readonly exportMaterial: ExportMaterial;
  readonly texCoords?: Float32Array;
  /** -1 for each triangle that must be turned over. */
  readonly signs?: Int8Array;
}

/** A normal that is nearer than this to lying in its face belongs to another face. */
export const LEAST_FACING = 0.01;

const alike = (a: readonly number[] | undefined, b: readonly number[] | undefined, gap: number): boolean =>
  !a || !b || a.every((value, k) => Math.abs(value - b[k]) <= gap);

const isSame = (a: Vertex, b: Vertex): boolean =>
  alike(a.normal, b.normal, 1e-3) && alike(a.color, b.color, 1e-4) && alike(a.texCoord, b.texCoord, 1e-6);

/** The given normal, turned to the side of its face. */
function agreeing(given: Vec3 | undefined, face: Vec3): Vec3 {
  const facing = given ? dot(given, face) : 0;
  if (Math.abs(facing) >= LEAST_FACING) return facing > 0 ? given! : scale(given!, -1);
  return [face, given].find((normal) => normal && dot(normal, normal) > 0) ?? [0, 0, 1];
}

export function buildPart(
  { mesh, indices, pointOf }: WeldedMesh,
  { points, exportMaterial, texCoords, signs }: Setting,
): Part {
  const { object, primitive } = mesh;
  const { flatShading } = object.appearance;
  const toWorld = normalTransformer(object.transform);
  const smooth = signs && hasNormals(mesh) && !flatShading;
  const normals = smooth ? Array.from(pointOf, (_, vertex) => toWorld(vec3At(mesh.normals, 3 * vertex))) : [];
  const colored = exportMaterial.followsVertices && mesh.colors.length > 4;
  const opaque = !isTranslucent(object.appearance);
  function colorAt(vertex: number): Vec4 {
    const [r, g, b, a] = valueAt<Vec4>(mesh.colors, 4, vertex).map((value) => clamp(value || 0, 0, 1));
    return [r, g, b, opaque ? 1 : a];
  }

  const vertices: Vertex[] = [];
  const atPoint = new Map<number, number[]>();
  function numberOf(vertex: Vertex): number {
    const others = atPoint.get(vertex.point) ?? [];
    const known = others.find((other) => isSame(vertices[other], vertex));
    if (known !== undefined) return known;
    others.push(vertices.length);
    atPoint.set(vertex.point, others);
    return vertices.push(vertex) - 1;
  }

  const size = CORNERS[primitive];
  const numbers = new Uint32Array(indices.length);
  for (let first = 0; first < indices.length; first += size) {
    const corners = valueAt<number[]>(indices, size, first / size);
    if (signs?.[first / 3] === -1) [corners[0], corners[1]] = [corners[1], corners[0]];
    const face = signs && faceNormal(points, pointOf[corners[0]], pointOf[corners[1]], pointOf[corners[2]]);
    corners.forEach((vertex, k) => {
      numbers[first + k] = numberOf({
        point: pointOf[vertex],
        normal: face && agreeing(normals[vertex], face),
        color: colored ? colorAt(flatShading ? corners[size - 1] : vertex) : undefined,
        texCoord: texCoords && valueAt<Vec2>(texCoords, 2, vertex),
      });
    });
  }
  return { object, primitive, exportMaterial, indices: numbers, vertices };
}
