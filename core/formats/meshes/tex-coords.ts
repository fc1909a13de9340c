// Mesh files know neither generated texture coordinates nor a texture matrix, so both are worked into the vertices.
import { vec4 } from 'gl-matrix';
import { IDENTITY, type Mat4, multiply, transformPoint } from '../../geometry/matrix.ts';
import { add, addScaled, dot, normalize, type Vec2, type Vec3, vec3At } from '../../geometry/vector.ts';
import type { Mesh } from '../../mesh/types.ts';
import type { TexGen, Texture } from '../../scene/appearance.ts';
import { normalTransformer, valueAt } from './attributes.ts';

/** `view` is from world space to eye space: a sphere map is frozen as the scene's camera sees it. */
export function texCoordsOf(mesh: Mesh, { generate = {}, matrix = IDENTITY }: Texture, view: Mat4): Float32Array {
  const { positions, normals, texCoords, texCoordsRQ, object } = mesh;
  const toEye = multiply(view, object.transform);
  const normalToEye = normalTransformer(toEye);

  function generated(generator: TexGen, axis: number, vertex: number): number {
    const position = vec3At(positions, 3 * vertex);
    if ('plane' in generator) {
      const point = generator.mode === 'eye' ? transformPoint(object.transform, position) : position;
      return dot(point, vec3At(generator.plane, 0)) + generator.plane[3];
    }
    const normal = normalToEye(valueAt<Vec3>(normals, 3, vertex));
    const incoming = normalize(transformPoint(toEye, position));
    const reflected = addScaled(incoming, normal, -2 * dot(normal, incoming));
    if (generator.mode === 'sphere') return (normalize(add(reflected, [0, 0, 1]))[axis] + 1) / 2;
    return (generator.mode === 'normal' ? normal : reflected)[axis];
  }

  const generators = [generate.s, generate.t, generate.r, generate.q];
  const baked = new Float32Array((2 * positions.length) / 3);
  for (let vertex = 0; vertex < baked.length / 2; vertex++) {
    const [s, t] = valueAt<Vec2>(texCoords, 2, vertex);
    const [r, q] = texCoordsRQ ? valueAt<Vec2>(texCoordsRQ, 2, vertex) : [0, 1];
    const strq = [s * q, t * q, r, q].map((given, axis) =>
      generators[axis] ? generated(generators[axis], axis, vertex) : given,
    );
    vec4.transformMat4(strq, strq, matrix);
    baked.set([strq[0] / strq[3], strq[1] / strq[3]], 2 * vertex);
  }
  return baked.map((value) => (Number.isFinite(value) ? value : 0));
}
