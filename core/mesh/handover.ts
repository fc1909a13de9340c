// Lets one thread mesh a shape, and another take the result into its cache.
import { dimensionOf, isProcedural } from '../geometry/kinds.ts';
import type { DisplayMode, SceneObject } from '../scene/types.ts';
import { fixedKeyOf, sample, samples, samplingOf } from './sample.ts';
import type { Sampled } from './samplers.ts';
import type { Indices, Mesh } from './types.ts';
import type { Vertices } from './vertices.ts';

/** Plain data, which a worker can send. */
export interface PackedMesh extends Pick<Mesh, 'primitive' | 'indices'> {
  readonly vertices: Vertices;
  readonly edges: Indices;
}

/** Formulas and trims take a thousand times as long as the kernel's grids. Meshes to a tolerance need their neighbours. */
export function mayBeSlow(object: SceneObject): boolean {
  const { geometry } = object;
  const laborious = isProcedural(geometry)
    ? dimensionOf(geometry) === 2
    : 'trims' in geometry && !!geometry.trims?.length;
  return laborious && samplingOf(object).kind !== 'tolerance';
}

export function isMeshed(object: SceneObject, mode?: DisplayMode): boolean {
  return samples.has(object.geometry, fixedKeyOf(object, mode));
}

/** For an object that `mayBeSlow`. */
export function packMesh(object: SceneObject, mode?: DisplayMode): PackedMesh {
  const { vertices, topology } = sample(object, { mode }) as Sampled;
  // A view would take its whole buffer along.
  const copies = Object.entries(vertices).map(([name, values]) => [name, values?.slice()]);
  return {
    vertices: Object.fromEntries(copies),
    primitive: topology.primitive,
    indices: topology.indices,
    edges: topology.edges(),
  };
}

export function adoptMesh(
  object: SceneObject,
  mode: DisplayMode | undefined,
  { vertices, edges, ...rest }: PackedMesh,
): void {
  samples(object.geometry, fixedKeyOf(object, mode), () => ({ vertices, topology: { ...rest, edges: () => edges } }));
}
