// What the shape of the data cannot say: whether its parts agree. Each function gives the first problem, if any.
import { basisProblem, gridProblem, type Problem, shapeProblem } from '../geometry/validation.ts';
import type { AttributeMap, VertexValues } from './sampling.ts';
import type { Geometry, Scene } from './types.ts';

export interface SceneProblem {
  /** The fields and indices that lead to it from the scene. */
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export function valuesProblem(values: VertexValues, count: number): Problem {
  const widths = [
    ['normals', 3],
    ['colors', 4],
    ['texCoords', 4],
    ['edgeFlags', 1],
  ] as const;
  const wrong = widths.find(([name, width]) => values[name] && values[name].length !== width * count);
  return wrong && `${count} vertices need ${wrong[1] * count} numbers in ${wrong[0]}`;
}

export function mapProblem(map: AttributeMap): Problem {
  const values = map.kind === 'curve-map' ? map.values : map.values.flat();
  if (values.some((value) => value.length !== values[0].length)) return 'the values differ in length';
  return map.kind === 'curve-map' ? basisProblem(values.length, map.basis) : gridProblem(map.values, map.bases);
}

export function geometryProblem(geometry: Geometry): Problem {
  if (geometry.kind === 'raster') return undefined;
  if (geometry.kind === 'primitives') {
    const count = geometry.positions.length / 3;
    if (!Number.isInteger(count)) return 'positions must come in threes';
    if (geometry.weights && (geometry.weights.length !== count || geometry.weights.includes(0)))
      return `${count} vertices need ${count} weights, and none may be 0`;
    return geometry.indices?.some((index) => index >= count)
      ? `an index is past the ${count} vertices`
      : valuesProblem(geometry, count);
  }
  return shapeProblem(geometry);
}

/** Repeated ids, and references to views, lights, images and objects that are not there. */
export function referenceProblem({ objects, views, lights, images = [], holds = [] }: Scene): SceneProblem | undefined {
  const ids = new Set<string>();
  for (const [at, { id, view = 0, appearance, geometry }] of objects.entries()) {
    if (ids.has(id)) return { path: ['objects', at], message: `the id "${id}" is used twice` };
    ids.add(id);
    const used = [
      ['view', [view], views],
      ['light', appearance.lighting?.lights ?? [], lights],
      [
        'image',
        [...(appearance.texture?.levels ?? []), ...(geometry.kind === 'raster' ? [geometry.image] : [])],
        images,
      ],
    ] as const;
    for (const [name, indices, list] of used) {
      const missing = indices.find((index) => index >= list.length);
      if (missing !== undefined) return { path: ['objects', at], message: `there is no ${name} ${missing}` };
    }
  }
  for (const [at, { a, b }] of holds.entries()) {
    const loose = [a, b].find(({ object }) => !ids.has(object));
    if (loose) return { path: ['holds', at], message: `there is no object with the id "${loose.object}"` };
  }
  return undefined;
}
