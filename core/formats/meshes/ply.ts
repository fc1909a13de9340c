// Binary PLY. Its faces are joined only by sharing vertices, so each point has one vertex for each of its colours.
import { add, addScaled, clamp, dot, length, normalize, ORIGIN, type Vec3, vec3At } from '../../geometry/vector.ts';
import type { Scene } from '../../scene/types.ts';
import { oneLine } from '../text-output.ts';
import type { WriteJob } from '../types.ts';
import { modelOf } from './model.ts';
import { LEAST_FACING, type Part } from './part.ts';
import { faceNormal } from './welded-mesh.ts';

interface PlyVertex {
  readonly point: number;
  readonly color: readonly number[];
  readonly normals: Vec3[];
  /** The normals of the faces around it. */
  readonly faces: Vec3[];
}

const [VERTEX_BYTES, FACE_BYTES, EDGE_BYTES] = [28, 13, 8];
/** The cosine of the angle between two normals at a point, below which the point lies on a crease. */
const CREASE = Math.cos(Math.PI / 18);
const MAX_TILTS = 32;

function merge(parts: readonly Part[]): { vertices: PlyVertex[]; triangles: number[]; lines: number[] } {
  const vertices: PlyVertex[] = [];
  const numbers = new Map<string, number>();
  const elements = { triangles: [] as number[], lines: [] as number[], points: [] as number[] };
  for (const part of parts) {
    const renumbered = part.vertices.map(({ point, normal, color = part.exportMaterial.diffuse }) => {
      const bytes = color.map((value) => Math.round(255 * clamp(value, 0, 1)));
      const key = `${point} ${bytes.join()}`;
      if (!numbers.has(key)) numbers.set(key, vertices.push({ point, color: bytes, normals: [], faces: [] }) - 1);
      if (normal) vertices[numbers.get(key)!].normals.push(normal);
      return numbers.get(key)!;
    });
    for (const index of part.indices) elements[part.primitive].push(renumbered[index]);
  }
  return { vertices, ...elements };
}

/** The mean of its normals, leaned if need be until it is in front of all its faces. */
function commonNormal({ normals, faces }: PlyVertex): Vec3 {
  const sum = normals.reduce(add, ORIGIN);
  const mean: Vec3 = length(sum) > 1e-6 ? normalize(sum) : (normals[0] ?? [0, 0, 1]);
  let normal = mean;
  for (let turn = 0; turn < MAX_TILTS; turn++) {
    const behind = faces.find((face) => dot(face, normal) < LEAST_FACING && length(face) > 0);
    if (!behind) return normal;
    normal = normalize(addScaled(normal, behind, 2 * LEAST_FACING - dot(behind, normal)));
  }
  return mean;
}

export function writePly(scene: Scene, job: WriteJob): Uint8Array {
  const { points, parts } = modelOf(scene, job);
  const { vertices, triangles, lines } = merge(parts);
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = vec3At(triangles, first).map((index) => vertices[index]);
    const face = faceNormal(points, a.point, b.point, c.point);
    for (const { faces } of [a, b, c]) faces.push(face);
  }
  const creased = vertices.filter(({ normals }) => normals.some((normal) => dot(normal, normals[0]) < CREASE));
  job.report.leaveOut('textures', parts.filter(({ exportMaterial }) => exportMaterial.texture).length);
  job.report.note('vertices on creases, given the mean of their normals', creased.length);

  const header = new TextEncoder().encode(
    [
      'ply',
      'format binary_little_endian 1.0',
      'comment Written by EvalMesh',
      // The header is ASCII, and some readers end it at the first "end_header" that they find.
      ...(scene.credit
        ? [
            `comment Model: ${oneLine(scene.credit)
              .normalize('NFKD')
              .replace(/[^ -~]|_/g, '')}`,
          ]
        : []),
      ...(scene.unit ? [`comment Unit: ${scene.unit}`] : []),
      `element vertex ${vertices.length}`,
      ...['x', 'y', 'z', 'nx', 'ny', 'nz'].map((name) => `property float ${name}`),
      ...['red', 'green', 'blue', 'alpha'].map((name) => `property uchar ${name}`),
      `element face ${triangles.length / 3}`,
      'property list uchar int vertex_indices',
      ...(lines.length > 0 ? [`element edge ${lines.length / 2}`, 'property int vertex1', 'property int vertex2'] : []),
      'end_header\n',
    ].join('\n'),
  );
  const size = VERTEX_BYTES * vertices.length + (FACE_BYTES * triangles.length) / 3 + (EDGE_BYTES * lines.length) / 2;
  const bytes = new Uint8Array(header.length + size);
  const data = new DataView(bytes.buffer);
  bytes.set(header);
  let at = header.length;
  for (const vertex of vertices) {
    [...vec3At(points, 3 * vertex.point), ...commonNormal(vertex)].forEach((x, k) =>
      data.setFloat32(at + 4 * k, x, true),
    );
    bytes.set(vertex.color, at + 24);
    at += VERTEX_BYTES;
  }
  triangles.concat(lines).forEach((index, k) => {
    if (k < triangles.length && k % 3 === 0) bytes[at++] = 3;
    data.setInt32(at, index, true);
    at += 4;
  });
  return bytes;
}
