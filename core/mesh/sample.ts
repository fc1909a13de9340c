// Chooses how one object is sampled, and remembers the result for as long as its geometry lives.
import { dimensionOf, isCurve, isProcedural, isShape } from '../geometry/kinds.ts';
import type { Mat4 } from '../geometry/matrix.ts';
import { type Attributes, type GridSampling, isMap, type Sampling, type ToleranceSampling } from '../scene/sampling.ts';
import type { DisplayMode, SceneObject } from '../scene/types.ts';
import { adaptiveCellCount, adaptiveCurve, adaptiveSheet } from './adaptive/sample.ts';
import { shapeTolerance, type Viewing, worldTolerance } from './adaptive/tolerance.ts';
import { latest } from './cache.ts';
import { DEFAULT_SURFACE_GRID, defaultGridOf } from './default-grid.ts';
import { sampleIsoparametric, stepsAlong } from './isoparametric.ts';
import { sampleProcedural } from './procedural/sample.ts';
import { sampleList, samplePrimitives } from './list.ts';
import { type Sampled, sampleCurveAt, sampleGrid, windsClockwise } from './samplers.ts';
import { finishSheet } from './sheet/finish.ts';
import type { Sheet } from './sheet/sheet.ts';
import { type PlacedSheet, placeSheet } from './stitch/placed.ts';
import type { Seams } from './stitch/sew.ts';
import { assemble } from './topology.ts';
import { splineOf } from './vertices.ts';

export interface MeshOptions extends Partial<Pick<ToleranceSampling, 'tolerance' | 'unit'>> {
  /** How surfaces are drawn, whatever their own grid or tolerance says. */
  readonly mode?: DisplayMode;
  /** For tolerances in pixels: how the view with an index sees its objects. */
  readonly viewing?: (view: number) => Viewing;
  /** Of all the surfaces that are meshed to a tolerance. `MAX_CELLS_IN_SCENE` if absent. */
  readonly maxCells?: number;
}

const NO_ATTRIBUTES: Attributes = {};
export const DRAWS = { shaded: 'fill', 'shaded-wireframe': 'fill', wireframe: 'lines', points: 'points' } as const;
const MESHES_PER_GEOMETRY = 4;

export const samples = latest<Sampled>(MESHES_PER_GEOMETRY);
export const sheets = latest<Sheet>(MESHES_PER_GEOMETRY);
const placings = new WeakMap<Sheet, WeakMap<Mat4, PlacedSheet>>();
const finished = latest<Sampled>(2);

/** An object's own sampling, or the default that applies. */
export function samplingOf({ geometry, sampling }: SceneObject): Sampling {
  return sampling ?? defaultGridOf(geometry);
}

/** What the vertices take from the attributes: their maps, or else only whether a normal is given. */
function bearingOf(attributes: Attributes): Attributes | boolean {
  const { normal, color, texCoord } = attributes;
  return color || isMap(normal) || isMap(texCoord) ? attributes : normal !== undefined;
}

const drawOf = (sampling: Sampling, mode?: DisplayMode): GridSampling['draw'] =>
  mode ? DRAWS[mode] : 'draw' in sampling ? sampling.draw : undefined;

/** A surface meshed to a tolerance, which cannot be finished until its neighbours are known. */
export interface Pending {
  readonly placed: PlacedSheet;
  readonly finish: (seams: Seams) => Sampled;
}

/** The slow part of meshing an object, and what that depends on beside its geometry. */
type Recipe = { readonly key: readonly unknown[] } & (
  | { readonly sampled: () => Sampled }
  | { readonly cellCount: () => number; readonly sheet: () => Sheet; readonly place: (sheet: Sheet) => Pending }
);

function sampleFixed(
  { geometry }: SceneObject,
  sampling: Exclude<Sampling, ToleranceSampling>,
  attributes: Attributes,
  mode?: DisplayMode,
): Sampled {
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

function placedSheet(sheet: Sheet, transform: Mat4, tolerance: number): PlacedSheet {
  const known = placings.get(sheet) ?? new WeakMap<Mat4, PlacedSheet>();
  let placed = known.get(transform);
  if (placed?.tolerance !== tolerance)
    placings.set(sheet, known.set(transform, (placed = placeSheet(sheet, transform, tolerance))));
  return placed;
}

export function recipeOf(object: SceneObject, { mode: wanted, tolerance, unit, viewing }: MeshOptions): Recipe {
  const { geometry, transform, attributes = NO_ATTRIBUTES } = object;
  const own = samplingOf(object);
  const mode = dimensionOf(geometry) === 2 ? wanted : undefined;
  const sampling: Sampling = tolerance !== undefined && coversShape(own) ? { kind: 'tolerance', tolerance, unit } : own;
  if (sampling.kind !== 'tolerance' || !isShape(geometry)) {
    const fixed = sampling.kind === 'tolerance' ? DEFAULT_SURFACE_GRID : sampling;
    return { key: [fixed, bearingOf(attributes), mode], sampled: () => sampleFixed(object, fixed, attributes, mode) };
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
    return { key: [within, own, draw], sampled: () => sampleProcedural(geometry, own, draw, within) };
  if (isCurve(geometry)) {
    const sampled = (): Sampled => adaptiveCurve(geometry, attributes, within, { range, draw });
    return { key: [within, attributes, range, draw], sampled };
  }
  const clockwise = own.kind === 'grid' && windsClockwise(own);
  return {
    key: [within, range],
    cellCount: () => adaptiveCellCount(geometry, within, range),
    sheet: () => adaptiveSheet(geometry, within, range),
    place: (sheet) => ({
      placed: placedSheet(sheet, transform, inWorld),
      finish: (seams) =>
        finished(seams, [attributes, draw, clockwise], () =>
          finishSheet(sheet, attributes, { draw, clockwise }, seams),
        ),
    }),
  };
}

export function sample(object: SceneObject, options: MeshOptions): Sampled | Pending {
  const recipe = recipeOf(object, options);
  return 'sampled' in recipe
    ? samples(object.geometry, recipe.key, recipe.sampled)
    : recipe.place(sheets(object.geometry, recipe.key, recipe.sheet));
}
