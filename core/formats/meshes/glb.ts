// Binary glTF 2.0: a node for each object, with its name and transform.
import { type Accessor, Document, type GLTF, type mat4, type Node, Primitive, WebIO } from '@gltf-transform/core';
import { axesOf, IDENTITY, invert, isAffine, type Mat4, mirrors, transformPoint } from '../../geometry/matrix.ts';
import { dot, length, normalize, vec3At } from '../../geometry/vector.ts';
import { hasZUp } from '../../scene/orbit-camera.ts';
import type { Scene } from '../../scene/types.ts';
import { METRES } from '../../scene/units.ts';
import { stemOf } from '../text-output.ts';
import type { WriteJob } from '../types.ts';
import { normalTransformer } from './attributes.ts';
import { linear, materialMaker } from './gltf-materials.ts';
import { modelOf } from './model.ts';
import type { Part, Vertex } from './part.ts';

/** A node's transform is a scale, a rotation and a translation: no shear, perspective or flattening. */
function fitsNode(m: Mat4): boolean {
  const axes = axesOf(m);
  const square = axes.every(
    (axis, i) => length(axis) > 1e-12 && Math.abs(dot(normalize(axis), normalize(axes[(i + 1) % 3]))) < 1e-6,
  );
  return square && isAffine(m);
}

function primitiveOf(document: Document, points: Float64Array, part: Part, transform: Mat4): Primitive {
  const { vertices, indices, primitive } = part;
  const [buffer] = document.getRoot().listBuffers();
  const accessor = (type: GLTF.AccessorType): Accessor => document.createAccessor('', buffer).setType(type);
  const made = document.createPrimitive().setMode(Primitive.Mode[primitive.toUpperCase()]);
  function attribute(
    name: string,
    type: GLTF.AccessorType,
    valueOf: (vertex: Vertex) => readonly number[] | undefined,
  ): void {
    if (!valueOf(vertices[0])) return;
    made.setAttribute(name, accessor(type).setArray(Float32Array.from(vertices.flatMap((vertex) => valueOf(vertex)!))));
  }

  const toObject = invert(transform)!;
  const normalToObject = normalTransformer(toObject);
  attribute('POSITION', 'VEC3', ({ point }) => transformPoint(toObject, vec3At(points, 3 * point)));
  attribute('NORMAL', 'VEC3', ({ normal }) => normal && normalToObject(normal));
  attribute('COLOR_0', 'VEC4', ({ color }) => color && linear(color));
  // glTF counts an image's rows from the top.
  attribute('TEXCOORD_0', 'VEC2', ({ texCoord }) => texCoord && [texCoord[0], 1 - texCoord[1]]);
  // Under a node that mirrors, glTF takes clockwise for the front.
  const order = primitive === 'triangles' && mirrors(transform) ? indices.slice().reverse() : indices;
  return made.setIndices(
    accessor('SCALAR').setArray(vertices.length < 65_535 ? Uint16Array.from(order) : Uint32Array.from(order)),
  );
}

/** glTF is in metres, with y up. A scene that is not goes under this node, so that its objects keep their own numbers. */
function adapterFor(document: Document, { unit = 'm', views }: Scene): Node | undefined {
  const [metres, lies] = [METRES[unit], hasZUp(views[0].camera)];
  const changes = [...(metres === 1 ? [] : [`${unit} to metres`]), ...(lies ? ['z up to y up'] : [])];
  if (changes.length === 0) return undefined;
  const node = document.createNode(`From ${changes.join(' and ')}`).setScale([metres, metres, metres]);
  return lies ? node.setRotation([-Math.SQRT1_2, 0, 0, Math.SQRT1_2]) : node;
}

export function writeGlb(scene: Scene, job: WriteJob): Promise<Uint8Array> {
  const { points, parts } = modelOf(scene, job);
  const document = new Document();
  document.createBuffer();
  const gltfScene = document.createScene(stemOf(job.file));
  const root = document.getRoot().setDefaultScene(gltfScene);
  Object.assign(root.getAsset(), { generator: 'EvalMesh', copyright: scene.credit });
  const adapter = adapterFor(document, scene);
  if (adapter) gltfScene.addChild(adapter);

  const materialOf = materialMaker(document);
  for (const part of parts) {
    const { name } = part.object;
    const transform = fitsNode(part.object.transform) ? part.object.transform : IDENTITY;
    if (transform !== part.object.transform)
      job.report.note('transforms that glTF cannot hold, worked into the vertices');
    const mesh = document
      .createMesh(name)
      .addPrimitive(primitiveOf(document, points, part, transform).setMaterial(materialOf(part)));
    (adapter ?? gltfScene).addChild(
      document
        .createNode(name)
        .setMatrix([...transform] as mat4)
        .setMesh(mesh),
    );
  }
  return new WebIO().writeBinary(document);
}
