// Scenes hold thousands of Bézier patches in a row that differ only in their control points. Choosing how to mesh one
// would cost more than evaluating it, so the choice is made for the first and reused.
import { weightedNet } from '../geometry/coefficients.ts';
import { type PackedNet, packedNetOf } from '../geometry/packed-net.ts';
import type { BezierSurface } from '../geometry/types.ts';
import { type GridSampling, hasAttributeMaps } from '../scene/sampling.ts';
import type { SceneObject } from '../scene/types.ts';
import { copyResults, runKernelOnNet } from './kernel.ts';
import { meshFrom } from './mesh.ts';
import { type PackedGrid, packedGridOf } from './packed-grid.ts';
import { drawOf, meshCache, type MeshOptions, meshTaskOf, samplingOf } from './sample.ts';
import type { Mesh } from './types.ts';
import type { MeshData } from './vertices.ts';

function netOf(patch: BezierSurface): PackedNet {
  const packed = packedNetOf(patch);
  if (packed) return packed;
  const { coefficients, dimension } = weightedNet(patch);
  return {
    numbers: coefficients,
    start: 0,
    rows: patch.points.length,
    columns: patch.points[0].length,
    size: dimension,
  };
}

export class PatchRun {
  private readonly key: readonly unknown[];
  private grid?: PackedGrid;

  private constructor(
    private readonly first: Mesh,
    private readonly options: MeshOptions,
  ) {
    this.key = meshTaskOf(first.object, options).key;
  }

  /** Undefined unless the mesh is that of a Bézier patch on a plain grid. */
  static after(first: Mesh, options: MeshOptions): PatchRun | undefined {
    const { geometry, attributes } = first.object;
    if (geometry.kind !== 'bezier-surface' || geometry.trims || options.tolerance !== undefined) return undefined;
    const sampling = samplingOf(first.object);
    const isPlain = sampling.kind === 'grid' && !sampling.knotLines && !sampling.pieceSteps;
    return isPlain && !(attributes && hasAttributeMaps(attributes)) ? new PatchRun(first, options) : undefined;
  }

  /** Undefined if the object does not continue the run. */
  meshOf(object: SceneObject): Mesh | undefined {
    const { first, key } = this;
    const { geometry, sampling, attributes, appearance } = object;
    if (
      geometry.kind !== 'bezier-surface' ||
      geometry.trims ||
      sampling !== first.object.sampling ||
      attributes !== first.object.attributes
    )
      return undefined;

    let data = meshCache.get(geometry, key);
    if (!data) {
      data = this.evaluate(netOf(geometry));
      meshCache.set(geometry, key, data);
    }
    const { vertices, topology } = data;
    if (appearance.color !== first.object.appearance.color || topology.indices !== first.indices)
      return meshFrom(object, data);
    return {
      object,
      primitive: first.primitive,
      indices: first.indices,
      positions: vertices.positions,
      normals: vertices.normals ?? first.normals,
      colors: first.colors,
      texCoords: first.texCoords,
      texCoordsRQ: first.texCoordsRQ,
    };
  }

  private gridFor(net: PackedNet): PackedGrid {
    if (this.grid?.bases[0].order !== net.rows || this.grid.bases[1].order !== net.columns) {
      const sampling = samplingOf(this.first.object) as GridSampling;
      const [uSteps, vSteps = uSteps] = sampling.steps;
      const ofSurface = sampling.steps.length > 1 ? sampling : { ...sampling, steps: [uSteps, vSteps] };
      this.grid = packedGridOf(ofSurface, net, drawOf(sampling, this.options.mode));
    }
    return this.grid;
  }

  private evaluate(net: PackedNet): MeshData {
    const { bases, us, vs, topology } = this.gridFor(net);
    const withNormals = this.first.object.attributes?.normal === undefined;
    return { vertices: copyResults(runKernelOnNet(net, bases, us, vs, withNormals), withNormals), topology };
  }
}
