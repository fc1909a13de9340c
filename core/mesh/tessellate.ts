import { InputError } from '../errors.ts';
import { isCurve, isSurface } from '../geometry/kinds.ts';
import type { Attributes, GridSampling, Sampling } from '../scene/sampling.ts';
import type { DisplayMode, Geometry, Scene, SceneObject } from '../scene/types.ts';
import { type Sampled, sampleGrid, sampleList, samplePrimitives } from './samplers.ts';
import { assemble, type Topology } from './topology.ts';
import type { Indices, Mesh } from './types.ts';
import { isMap } from './vertices.ts';

export interface MeshOptions {
  /** How surfaces on a grid are drawn, whatever their own sampling says. */
  readonly mode?: DisplayMode;
}

interface Entry extends Sampled {
  readonly sampling: Sampling;
  readonly attributes: Attributes;
  readonly mode?: DisplayMode;
  readonly textureParts: Pick<Mesh, 'texCoords' | 'texCoordsRQ'>;
}

export const DEFAULT_SURFACE_GRID: GridSampling = { kind: 'grid', steps: [16, 16] };
const DEFAULT_CURVE_GRID: GridSampling = { kind: 'grid', steps: [64] };
const NO_ATTRIBUTES: Attributes = {};
const DRAWS = { shaded: 'fill', 'shaded-wireframe': 'fill', wireframe: 'lines', points: 'points' } as const;
const MESHES_PER_GEOMETRY = 4;

const cache = new WeakMap<Geometry, Entry[]>();
const topologies = new WeakMap<Indices, Topology>();

function sample(
  { geometry, name }: SceneObject,
  sampling: Sampling,
  attributes: Attributes,
  mode?: DisplayMode,
): Sampled {
  if (geometry.kind === 'primitives') return samplePrimitives(geometry);
  if (geometry.kind === 'raster')
    return { vertices: { positions: new Float32Array(0) }, topology: assemble('points', 0) };
  if (geometry.kind === 'nurbs-surface' && geometry.trims?.length)
    throw new InputError(`"${name}" is trimmed, and this version cannot mesh trims.`);
  if (sampling.kind === 'list') return sampleList(geometry, attributes, sampling);
  return sampleGrid(geometry, attributes, mode ? { ...sampling, draw: DRAWS[mode] } : sampling);
}

function splitTexCoords(strq: ArrayLike<number>): Entry['textureParts'] {
  const [st, rq] = [new Float32Array(strq.length / 2), new Float32Array(strq.length / 2)];
  for (let at = 0; at < st.length; at++) {
    const first = 4 * (at >> 1);
    st[at] = strq[first + (at & 1)] / (strq[first + 3] || 1);
    rq[at] = strq[first + 2 + (at & 1)];
  }
  return { texCoords: st, texCoordsRQ: rq.some((value, at) => value !== (at & 1)) ? rq : undefined };
}

function entryFor(object: SceneObject, wanted?: DisplayMode): Entry {
  const { geometry, attributes = NO_ATTRIBUTES } = object;
  const sampling = object.sampling ?? (isCurve(geometry) ? DEFAULT_CURVE_GRID : DEFAULT_SURFACE_GRID);
  const mode = isSurface(geometry) ? wanted : undefined;
  const entries = cache.get(geometry) ?? [];
  const known = entries.find(
    (entry) => entry.sampling === sampling && entry.attributes === attributes && entry.mode === mode,
  );
  if (known) return known;
  const { vertices, topology } = sample(object, sampling, attributes, mode);
  const { texCoords } = vertices;
  const fixed = isMap(attributes.texCoord) ? undefined : attributes.texCoord;
  const textureParts = splitTexCoords(texCoords ?? fixed ?? [0, 0, 0, 1]);
  const entry = { vertices, topology, sampling, attributes, mode, textureParts };
  cache.set(geometry, [entry, ...entries.slice(0, MESHES_PER_GEOMETRY - 1)]);
  topologies.set(topology.indices, topology);
  return entry;
}

/** Evaluates only if the object's geometry, sampling or attributes are new. */
export function meshOf(object: SceneObject, { mode }: MeshOptions = {}): Mesh {
  const { vertices, topology, attributes, textureParts } = entryFor(object, mode);
  const normal = isMap(attributes.normal) ? undefined : attributes.normal;
  return {
    object,
    primitive: topology.primitive,
    indices: topology.indices,
    positions: vertices.positions,
    normals: vertices.normals ?? new Float32Array(normal ?? [0, 0, 1]),
    colors: vertices.colors ?? new Float32Array(object.appearance.color),
    ...textureParts,
  };
}

/** The sides of a mesh's quads or polygons, as pairs of indices, with no diagonals. */
export function edgesOf(mesh: Mesh): Indices {
  return topologies.get(mesh.indices)?.edges() ?? new Uint16Array(0);
}

/** A mesh for each object that shows. They stay valid for as long as they are kept. */
export function tessellate(scene: Scene): Mesh[] {
  return scene.objects
    .filter(({ hidden, geometry }) => !hidden && geometry.kind !== 'raster')
    .map((object) => meshOf(object, scene.display));
}
