// Lets one thread do the slow part of meshing a shape, and another take the result into its cache.
import { InputError } from '../errors.ts';
import { dimensionOf, isImplicit, isProcedural, isTrimmed } from '../geometry/kinds.ts';
import type { DisplayMode, SceneObject } from '../scene/types.ts';
import type { DomainMesh } from './domain/domain-mesh.ts';
import { domainMeshCache, meshCache, meshTaskOf, samplingOf } from './sample.ts';
import type { Indices, Mesh } from './types.ts';
import type { Vertices } from './vertices.ts';

interface PackedMesh extends Pick<Mesh, 'primitive' | 'indices'> {
  readonly vertices: Vertices;
  readonly edges: Indices;
}

/** Plain data, which a worker can send. A domain mesh is still to be stitched to its neighbours. */
export type MeshTransfer = PackedMesh | DomainMesh;

/** Formulas, trims and tolerances take a thousand times as long as the kernel's grids. Pixels depend on the camera. */
export function mayBeSlow(object: SceneObject): boolean {
  const { geometry } = object;
  if (dimensionOf(geometry) < 2 && !isImplicit(geometry)) return false;
  const sampling = samplingOf(object);
  if (sampling.kind === 'tolerance') return sampling.unit !== 'pixels';
  return isProcedural(geometry) || isTrimmed(geometry);
}

/** False too if its tolerance is past a limit, which the meshing will then say. */
export function needsWork(object: SceneObject, mode?: DisplayMode): boolean {
  try {
    const task = meshTaskOf(object, { mode });
    return !('domainMesh' in task ? domainMeshCache : meshCache).get(object.geometry, task.key);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Arrays are copied, since a view would take its whole buffer along. */
export function computeTransfer(object: SceneObject, mode?: DisplayMode): MeshTransfer {
  const task = meshTaskOf(object, { mode });
  if ('domainMesh' in task) {
    const { spline, ...domainMesh } = task.domainMesh();
    return { ...domainMesh, spline: { ...spline, coefficients: spline.coefficients.slice() } };
  }
  const { vertices, topology } = task.meshData();
  const copies = Object.entries(vertices).map(([name, values]) => [name, values?.slice()]);
  const { primitive, indices } = topology;
  return { vertices: Object.fromEntries(copies), primitive, indices: indices.slice(), edges: topology.edges().slice() };
}

export function adoptTransfer(object: SceneObject, mode: DisplayMode | undefined, made: MeshTransfer): void {
  const { key } = meshTaskOf(object, { mode });
  if ('spline' in made) return void domainMeshCache(object.geometry, key, () => made);
  const { vertices, edges, ...rest } = made;
  meshCache(object.geometry, key, () => ({ vertices, topology: { ...rest, edges: () => edges } }));
}
