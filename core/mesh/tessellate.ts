import { InputError } from '../errors.ts';
import { isCurve, isSurface } from '../geometry/kinds.ts';
import type { Vec2 } from '../geometry/vector.ts';
import { sceneBounds } from '../scene/bounds.ts';
import { cameraMatrices } from '../scene/camera.ts';
import type { Attributes, GridSampling, Sampling, ToleranceSampling } from '../scene/sampling.ts';
import type { DisplayMode, Scene, SceneObject } from '../scene/types.ts';
import { joinedSheet, seamsAmong, sheetWithin } from './adaptive/joined.ts';
import { adaptiveCurve } from './adaptive/sample.ts';
import { shapeTolerance, type Viewing, worldTolerance } from './adaptive/tolerance.ts';
import { latest } from './cache.ts';
import { sampleIsoparametric, stepsAlong } from './isoparametric.ts';
import { meshFrom } from './mesh.ts';
import { type Sampled, sampleCurveAt, sampleGrid, sampleList, samplePrimitives, windsClockwise } from './samplers.ts';
import type { Style } from './sheet/finish.ts';
import type { PlacedSheet } from './stitch/seams.ts';
import { assemble } from './topology.ts';
import type { Mesh } from './types.ts';
import { splineOf } from './vertices.ts';

export { edgesOf } from './mesh.ts';

export interface TessellateOptions {
  /** Meshes every curve and surface to within this distance, in place of its own grid or tolerance. */
  readonly tolerance?: number;
  /** Of `tolerance`: lengths in world space if absent. */
  readonly unit?: ToleranceSampling['unit'];
  /** The picture's width and height, for tolerances in pixels. The scene's window if absent, or else 1024 by 768. */
  readonly size?: Vec2;
}

export interface MeshOptions extends Omit<TessellateOptions, 'size'> {
  /** How surfaces are drawn, whatever their own grid or tolerance says. */
  readonly mode?: DisplayMode;
  /** For tolerances in pixels: how the view with an index sees its objects. */
  readonly viewing?: (view: number) => Viewing;
}

export const DEFAULT_SURFACE_GRID: GridSampling = { kind: 'grid', steps: [16, 16] };
const DEFAULT_CURVE_GRID: GridSampling = { kind: 'grid', steps: [64] };
const DEFAULT_SIZE: Vec2 = [1024, 768];
const NO_ATTRIBUTES: Attributes = {};
export const DRAWS = { shaded: 'fill', 'shaded-wireframe': 'fill', wireframe: 'lines', points: 'points' } as const;
const MESHES_PER_GEOMETRY = 4;

const remembered = latest<Sampled>(MESHES_PER_GEOMETRY);

export const samplingOf = ({ sampling, geometry }: SceneObject): Sampling =>
  sampling ?? (isCurve(geometry) ? DEFAULT_CURVE_GRID : DEFAULT_SURFACE_GRID);

/** A surface meshed to a tolerance, which cannot be finished until its neighbours are known. */
interface Pending extends PlacedSheet {
  readonly style: Style;
}

function sampleFixed(
  { geometry }: SceneObject,
  sampling: Exclude<Sampling, ToleranceSampling>,
  attributes: Attributes,
  mode?: DisplayMode,
): Sampled {
  if (geometry.kind === 'primitives') return samplePrimitives(geometry);
  if (geometry.kind === 'raster')
    return { vertices: { positions: new Float32Array(0) }, topology: assemble('points', 0) };
  if (sampling.kind === 'list') return sampleList(geometry, attributes, sampling);
  if (sampling.kind === 'grid')
    return sampleGrid(geometry, attributes, mode ? { ...sampling, draw: DRAWS[mode] } : sampling);
  return isCurve(geometry)
    ? sampleCurveAt(geometry, attributes, stepsAlong(sampling.step, splineOf(geometry).bases[1]))
    : sampleIsoparametric(geometry, attributes, sampling);
}

/** Whether a sampling gives the shape itself, and not chosen points or lines on it. */
function coversShape(sampling: Sampling): boolean {
  return sampling.kind === 'grid' ? !sampling.steps.includes(0) : sampling.kind !== 'list';
}

function sample(object: SceneObject, { mode: wanted, tolerance, unit, viewing }: MeshOptions): Sampled | Pending {
  const { geometry, transform, attributes = NO_ATTRIBUTES } = object;
  const own = samplingOf(object);
  const mode = isSurface(geometry) ? wanted : undefined;
  const sampling: Sampling = tolerance !== undefined && coversShape(own) ? { kind: 'tolerance', tolerance, unit } : own;
  if (sampling.kind !== 'tolerance' || !(isCurve(geometry) || isSurface(geometry))) {
    const fixed = sampling.kind === 'tolerance' ? DEFAULT_SURFACE_GRID : sampling;
    return remembered(geometry, [fixed, attributes, mode], () => sampleFixed(object, fixed, attributes, mode));
  }
  const inWorld = worldTolerance(
    object,
    sampling,
    sampling.unit === 'pixels' ? viewing?.(object.view ?? 0) : undefined,
  );
  const within = shapeTolerance(object, inWorld);
  const range = own.kind === 'grid' ? own.range : undefined;
  const draw = mode ? DRAWS[mode] : 'draw' in own ? own.draw : undefined;
  if (isCurve(geometry))
    return remembered(geometry, [within, attributes, range, draw], () =>
      adaptiveCurve(geometry, attributes, within, { range, draw }),
    );
  const style = { draw, clockwise: own.kind === 'grid' && windsClockwise(own) };
  return { sheet: sheetWithin(geometry, within, range), transform, tolerance: inWorld, style };
}

/** A mesh for each object. Those meshed to a tolerance share their common edges. Only what changed is evaluated. */
export function meshesOf(objects: readonly SceneObject[], options: MeshOptions = {}): Mesh[] {
  const parts = objects.map((object) => {
    try {
      return sample(object, options);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`"${object.name}": ${error.reason}`, error.place) : error;
    }
  });
  const seams = seamsAmong(parts.filter((part) => 'sheet' in part));
  let next = 0;
  return parts.map((part, i) => {
    const { attributes = NO_ATTRIBUTES } = objects[i];
    return meshFrom(
      objects[i],
      'sheet' in part ? joinedSheet(part.sheet, seams[next++], attributes, part.style) : part,
    );
  });
}

export const meshOf = (object: SceneObject, options?: MeshOptions): Mesh => meshesOf([object], options)[0];

/** A mesh for each object that shows. They stay valid for as long as they are kept. */
export function tessellate(scene: Scene, { tolerance, unit, size }: TessellateOptions = {}): Mesh[] {
  const viewings: Viewing[] = [];
  const viewingOf = (index: number): Viewing => {
    const { camera, viewport } = scene.views[index];
    const [width, height] =
      viewport?.slice(2) ?? size ?? (scene.window ? [scene.window.width, scene.window.height] : DEFAULT_SIZE);
    return { camera: cameraMatrices(camera, width / height, sceneBounds(scene)), size: [width, height] };
  };
  return meshesOf(
    scene.objects.filter(({ hidden, geometry }) => !hidden && geometry.kind !== 'raster'),
    { mode: scene.display?.mode, tolerance, unit, viewing: (view) => (viewings[view] ??= viewingOf(view)) },
  );
}
