// Binary STL: triangles and nothing else.
import { InputError } from '../../errors.ts';
import { vec3At } from '../../geometry/vector.ts';
import type { Scene } from '../../scene/types.ts';
import type { WriteJob } from '../types.ts';
import { modelOf } from './model.ts';
import { faceNormal } from './welded-mesh.ts';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

export function writeStl(scene: Scene, job: WriteJob): Uint8Array {
  const { points, parts } = modelOf(scene, job);
  const faces = parts.filter(({ primitive }) => primitive === 'triangles');
  if (faces.length === 0) {
    const advice = 'STL holds only faces, and the scene has none. Write .obj, .glb or .svg to keep curves and points';
    throw new InputError(advice, { file: job.file });
  }
  const colors = new Set(faces.map(({ exportMaterial }) => exportMaterial.diffuse.join()));
  job.report.leaveOut('objects of lines or points', parts.length - faces.length);
  job.report.leaveOut('textures', faces.filter(({ exportMaterial }) => exportMaterial.texture).length);
  job.report.leaveOut('colours', colors.size > 1 || faces.some(({ vertices }) => vertices[0].color) ? colors.size : 0);

  const count = faces.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  const bytes = new Uint8Array(HEADER_BYTES + 4 + TRIANGLE_BYTES * count);
  const data = new DataView(bytes.buffer);
  // Readers take a header that starts with "solid" for the text format.
  const header = ['EvalMesh', scene.unit && `UNITS=${scene.unit}`, scene.credit].filter(Boolean).join('; ');
  new TextEncoder().encodeInto(header.padEnd(HEADER_BYTES), bytes.subarray(0, HEADER_BYTES));
  data.setUint32(HEADER_BYTES, count, true);
  let at = HEADER_BYTES + 4;
  for (const { indices, vertices } of faces) {
    for (let first = 0; first < indices.length; first += 3, at += TRIANGLE_BYTES) {
      const [a, b, c] = vec3At(indices, first).map((vertex) => vertices[vertex].point);
      const vectors = [
        faceNormal(points, a, b, c),
        vec3At(points, 3 * a),
        vec3At(points, 3 * b),
        vec3At(points, 3 * c),
      ];
      vectors.forEach((vector, i) => vector.forEach((x, axis) => data.setFloat32(at + 12 * i + 4 * axis, x, true)));
    }
  }
  return bytes;
}
