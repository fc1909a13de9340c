// The pipeline's first stage, for what must be known without a GPU: transforms, lighting and texture coordinates.
import { mat3, vec3 } from 'gl-matrix';
import { IDENTITY, multiply } from '../../geometry/matrix.ts';
import { add, addScaled, clamp, dot, normalize, scale, vec3At, type Vec3, type Vec4 } from '../../geometry/vector.ts';
import type { Mesh } from '../../mesh/types.ts';
import type { Texture } from '../../scene/appearance.ts';
import type { Scene, SceneObject } from '../../scene/types.ts';
import type { MatrixCamera, View } from '../../scene/view.ts';
import { dot4, transformVec4 } from '../homogeneous.ts';
import { litColor } from './lighting.ts';

/** A scene as a context records it: its cameras are matrices, and its lights are in eye space. */
export interface RecordedScene extends Scene {
  readonly views: readonly (View & { readonly camera: MatrixCamera })[];
}

/** All of its parts vary linearly in clip space. */
export interface Vertex {
  readonly clip: readonly number[];
  readonly world: readonly number[];
  readonly eye: readonly number[];
  readonly normal: readonly number[];
  readonly front: readonly number[];
  readonly back: readonly number[];
  readonly texCoord: readonly number[];
}

/** An attribute that is constant holds a single value. */
export function valueAt(values: Float32Array, size: number, vertex: number): number[] {
  const start = values.length === size ? 0 : size * vertex;
  const value = [];
  for (let i = 0; i < size; i++) value.push(values[start + i]);
  return value;
}

export function texCoordAt({ texCoords, texCoordsRQ }: Mesh, vertex: number): Vec4 {
  const [s, t] = valueAt(texCoords, 2, vertex);
  const [r, q] = texCoordsRQ ? valueAt(texCoordsRQ, 2, vertex) : [0, 1];
  return [s * q, t * q, r, q];
}

function generated(texture: Texture, given: Vec4, own: Vec4, world: Vec4, at: Vec3, normal: Vec3): Vec4 {
  const toPoint = normalize(at);
  const reflection = addScaled(toPoint, normal, -2 * dot(normal, toPoint));
  const coordinates = (['s', 't', 'r', 'q'] as const).map((name, i) => {
    const generator = texture.generate?.[name];
    if (!generator) return given[i];
    if ('plane' in generator) return dot4(generator.plane, generator.mode === 'object' ? own : world);
    if (generator.mode === 'sphere') return normalize(add(reflection, [0, 0, 1]))[i] / 2 + 0.5;
    return (generator.mode === 'normal' ? normal : reflection)[i] ?? 1;
  });
  return transformVec4(texture.matrix ?? IDENTITY, coordinates);
}

type TransformVertex = (position: Vec4, normal: readonly number[], color: readonly number[], texCoord: Vec4) => Vertex;

export function vertexTransformOf({ views, lights }: RecordedScene, object: SceneObject): TransformVertex {
  const { transform, appearance, view: viewIndex = 0 } = object;
  const { lighting, texture } = appearance;
  const { view, projection } = views[viewIndex].camera;
  const normalMatrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];
  mat3.normalFromMat4(normalMatrix, multiply(view, transform));
  return (position, givenNormal, color, givenTexCoord) => {
    const world = transformVec4(transform, position);
    const eye = transformVec4(view, world);
    const at = scale(vec3At(eye, 0), 1 / eye[3]);
    const turned = vec3At(vec3.transformMat3([0, 0, 0], givenNormal, normalMatrix), 0);
    const normal = lighting?.normalize ? normalize(turned) : turned;
    const front = lighting
      ? litColor(lighting, lights, 'front', { at, normal, color })
      : color.map((value) => clamp(value, 0, 1));
    const back = lighting?.twoSided ? litColor(lighting, lights, 'back', { at, normal, color }) : front;
    const texCoord = texture ? generated(texture, givenTexCoord, position, world, at, normal) : givenTexCoord;
    return { clip: transformVec4(projection, eye), world, eye, normal, front, back, texCoord };
  };
}

/** Gives a mesh's vertices by index, working each out when it is first asked for. */
export function vertexStage(scene: RecordedScene, mesh: Mesh): (index: number) => Vertex {
  const transform = vertexTransformOf(scene, mesh.object);
  const { geometry } = mesh.object;
  function vertexOf(index: number): Vertex {
    const w = (geometry.kind === 'primitives' && geometry.weights?.[index]) || 1;
    const position: Vec4 = [...scale(vec3At(mesh.positions, 3 * index), w), w];
    return transform(
      position,
      valueAt(mesh.normals, 3, index),
      valueAt(mesh.colors, 4, index),
      texCoordAt(mesh, index),
    );
  }
  const known: Vertex[] = [];
  return (index) => (known[index] ??= vertexOf(index));
}
