// Chooses how one object is sampled, and caches the result for as long as its geometry lives.
import { dimensionOf, isCurve, isProcedural, isShape } from '../geometry/kinds.ts';
import type { Mat4 } from '../geometry/matrix.ts';
import {
  type Attributes,
  type GridSampling,
  hasAttributeMaps,
  type Sampling,
  type ToleranceSampling,
} from '../scene/sampling.ts';
import type { DisplayMode, SceneObject } from '../scene/types.ts';
import { type PixelView, shapeTolerance, worldTolerance } from './adaptive/tolerance.ts';
import { cachePerOwner } from './cache.ts';
import { DEFAULT_SURFACE_GRID, defaultGridOf } from './default-grid.ts';
import type { DomainMesh } from './domain/domain-mesh.ts';
import { evaluateDomainMesh } from './domain/evaluate.ts';
import { sampleProcedural } from './procedural/sample.ts';
import { adaptiveCellCount, adaptiveCurve, adaptiveDomainMesh } from './sample-adaptive.ts';
import { sampleCurveAt, sampleGrid, windsClockwise } from './sample-grid.ts';
import { sampleIsoparametric, stepsAlong } from './sample-isoparametric.ts';
import { sampleList, samplePrimitives } from './sample-list.ts';
import type { StitchedMesh } from './stitch/split-edges.ts';
import { type WorldMesh, worldMeshOf } from './stitch/world-mesh.ts';
import { assemble } from './topology.ts';
import { type MeshData, splineOf } from './vertices.ts';

export interface MeshOptions extends Partial<Pick<ToleranceSampling, 'tolerance' | 'unit'>> {
  /** How surfaces are drawn, whatever their own grid or tolerance says. */
  readonly mode?: DisplayMode;
  /** For tolerances in pixels: how the view with an index sees its objects. */
  readonly viewing?: (view: number) => PixelView;
  /** Of all the surfaces that are meshed to a tolerance. `MAX_CELLS_IN_SCENE` if absent. */
  readonly maxCells?: number;
}

const NO_ATTRIBUTES: Attributes = {};
export const DRAWS = { shaded: 'fill', 'shaded-wireframe': 'fill', wireframe: 'lines', points: 'points' } as const;
const MESHES_PER_GEOMETRY = 4;

export const meshCache = cachePerOwner<MeshData>(MESHES_PER_GEOMETRY);
export const domainMeshCache = cachePerOwner<DomainMesh>(MESHES_PER_GEOMETRY);
const worldMeshes = new WeakMap<DomainMesh, WeakMap<Mat4, WorldMesh>>();
const stitchedCache = cachePerOwner<MeshData>(2);

/** An object's own sampling, or the default that applies. */
export function samplingOf({ geometry, sampling }: SceneObject): Sampling {
  return sampling ?? defaultGridOf(geometry);
}

/** What the vertices take from the attributes: their maps, or else only whether a normal is given. */
const attributeKeyOf = (attributes: Attributes): Attributes | boolean =>
  hasAttributeMaps(attributes) ? attributes : attributes.normal !== undefined;

export const drawOf = (sampling: Sampling, mode?: DisplayMode): GridSampling['draw'] =>
  mode ? DRAWS[mode] : 'draw' in sampling ? sampling.draw : undefined;

/** A surface meshed to a tolerance, which cannot be finished until its neighbours are known. */
export interface UnstitchedMesh {
  readonly worldMesh: WorldMesh;
  readonly finish: (seams: StitchedMesh) => MeshData;
}

/** The slow part of meshing an object, and what that depends on beside its geometry. */
type MeshTask = { readonly key: readonly unknown[] } & (
  | { readonly meshData: () => MeshData }
  | {
      readonly cellCount: () => number;
      readonly domainMesh: () => DomainMesh;
      readonly inWorldSpace: (domainMesh: DomainMesh) => UnstitchedMesh;
    }
);

function sampleFixed(
  { geometry }: SceneObject,
  sampling: Exclude<Sampling, ToleranceSampling>,
  attributes: Attributes,
  mode?: DisplayMode,
): MeshData {
  if (geometry.kind === 'primitives') return samplePrimitives(geometry);
  if (geometry.kind === 'raster')
    return { vertices: { positions: new Float32Array(0) }, topology: assemble('points', 0) };
  if (isProcedural(geometry)) return sampleProcedural(geometry, sampling, drawOf(sampling, mode));
  if (sampling.kind === 'list') return sampleList(geometry, attributes, sampling);
  if (sampling.kind === 'grid') return sampleGrid(geometry, attributes, sampling, drawOf(sampling, mode));
  return isCurve(geometry)
    ? sampleCurveAt(geometry, attributes, stepsAlong(sampling.step, splineOf(geometry).bases[1]))
    : sampleIsoparametric(geometry, attributes, sampling);
}

/** Whether a sampling gives the shape itself, and not chosen points or lines on it. */
function coversShape(sampling: Sampling): boolean {
  if (sampling.kind !== 'grid') return sampling.kind !== 'list';
  return !sampling.steps.includes(0) && !sampling.range?.some(([from, to]) => from === to);
}

function cachedWorldMesh(domainMesh: DomainMesh, transform: Mat4, tolerance: number): WorldMesh {
  const known = worldMeshes.get(domainMesh) ?? new WeakMap<Mat4, WorldMesh>();
  const cached = known.get(transform);
  if (cached?.tolerance === tolerance) return cached;
  const worldMesh = worldMeshOf(domainMesh, transform, tolerance);
  worldMeshes.set(domainMesh, known.set(transform, worldMesh));
  return worldMesh;
}

export function meshTaskOf(object: SceneObject, { mode: wanted, tolerance, unit, viewing }: MeshOptions): MeshTask {
  const { geometry, transform, attributes = NO_ATTRIBUTES } = object;
  const own = samplingOf(object);
  const mode = dimensionOf(geometry) === 2 ? wanted : undefined;
  const sampling: Sampling = tolerance !== undefined && coversShape(own) ? { kind: 'tolerance', tolerance, unit } : own;
  if (sampling.kind !== 'tolerance' || !isShape(geometry)) {
    const fixed = sampling.kind === 'tolerance' ? DEFAULT_SURFACE_GRID : sampling;
    return {
      key: [fixed, attributeKeyOf(attributes), mode],
      meshData: () => sampleFixed(object, fixed, attributes, mode),
    };
  }
  const inWorld = worldTolerance(
    object,
    sampling,
    sampling.unit === 'pixels' ? viewing?.(object.view ?? 0) : undefined,
  );
  const within = shapeTolerance(object, inWorld);
  const range = own.kind === 'grid' ? own.range : undefined;
  const draw = drawOf(own, mode);
  if (isProcedural(geometry))
    return { key: [within, own, draw], meshData: () => sampleProcedural(geometry, own, draw, within) };
  if (isCurve(geometry)) {
    const meshData = (): MeshData => adaptiveCurve(geometry, attributes, within, { range, draw });
    return { key: [within, attributes, range, draw], meshData };
  }
  const clockwise = own.kind === 'grid' && windsClockwise(own);
  return {
    key: [within, range],
    cellCount: () => adaptiveCellCount(geometry, within, range),
    domainMesh: () => adaptiveDomainMesh(geometry, within, range),
    inWorldSpace: (domainMesh) => ({
      worldMesh: cachedWorldMesh(domainMesh, transform, inWorld),
      finish: (seams) =>
        stitchedCache(seams, [attributes, draw, clockwise], () =>
          evaluateDomainMesh(domainMesh.spline, seams, attributes, { draw, clockwise }),
        ),
    }),
  };
}

export function sample(object: SceneObject, options: MeshOptions): MeshData | UnstitchedMesh {
  const task = meshTaskOf(object, options);
  return 'meshData' in task
    ? meshCache(object.geometry, task.key, task.meshData)
    : task.inWorldSpace(domainMeshCache(object.geometry, task.key, task.domainMesh));
}
