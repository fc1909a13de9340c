// Vertices that are given one by one: as parameters, or as plain points.
import { isCurve } from '../geometry/kinds.ts';
import { PointEvaluator } from '../geometry/point-evaluator.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import type { Attributes, ListSampling, VertexValues } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import { meshStats } from './kernel.ts';
import { assemble } from './topology.ts';
import { atPoints, mappedVertices, type MeshData, splineOf, type Vertices, WIDTHS } from './vertices.ts';

function givenValues({ normals, colors, texCoords }: VertexValues): Omit<Vertices, 'positions'> {
  return {
    normals: normals && new Float32Array(normals),
    colors: colors && new Float32Array(colors),
    texCoords: texCoords && new Float32Array(texCoords),
  };
}

export function sampleList(shape: Curve | Surface, attributes: Attributes, list: ListSampling): MeshData {
  meshStats.evaluations++;
  const count = list.vertices.length;
  const evaluator = new PointEvaluator(splineOf(shape));
  const parameters = list.vertices.flatMap((at) => (at.length === 2 ? at : [0, at[0]]));
  const positions = new Float32Array(3 * count);
  const normals = attributes.normal || isCurve(shape) ? undefined : new Float32Array(3 * count);
  for (let vertex = 0; vertex < count; vertex++) {
    positions.set(evaluator.moveTo(parameters[2 * vertex], parameters[2 * vertex + 1]).point, 3 * vertex);
    normals?.set(evaluator.normal, 3 * vertex);
  }
  const evaluated = mappedVertices(positions, normals, attributes, atPoints(parameters));
  const given = givenValues(list);
  const merged = WIDTHS.map(([name, width]) => {
    const values = evaluated[name];
    list.vertices.forEach((at, vertex) => {
      if (at.length < 3) return;
      const plain = name === 'positions' ? at : given[name]?.subarray(width * vertex, width * (vertex + 1));
      values?.set(plain ?? new Float32Array(width), width * vertex);
    });
    return [name, name === 'positions' ? values : (values ?? given[name])];
  });
  return { vertices: Object.fromEntries(merged), topology: assemble(list.mode, count, undefined, list.edgeFlags) };
}

export function samplePrimitives(primitives: Primitives): MeshData {
  const { mode, positions, indices, edgeFlags } = primitives;
  return {
    vertices: { positions: new Float32Array(positions), ...givenValues(primitives) },
    topology: assemble(mode, positions.length / 3, indices, edgeFlags),
  };
}
