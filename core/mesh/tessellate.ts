import { InputError } from '../errors.ts';
import type { Vec2 } from '../geometry/vector.ts';
import { sceneBounds } from '../scene/bounds.ts';
import { cameraMatrices } from '../scene/camera.ts';
import type { ToleranceSampling } from '../scene/sampling.ts';
import type { Geometry, Scene, SceneObject } from '../scene/types.ts';
import type { PixelView } from './adaptive/tolerance.ts';
import { meshStats } from './kernel.ts';
import { checkCellCount, MAX_CELLS_IN_SCENE } from './limits.ts';
import { meshFrom } from './mesh.ts';
import { type MeshOptions, meshTaskOf, sample, type UnstitchedMesh } from './sample.ts';
import { Stitcher } from './stitch/stitcher.ts';
import type { Mesh } from './types.ts';
import type { MeshData } from './vertices.ts';

export { edgesOf } from './mesh.ts';
export { DEFAULT_SURFACE_GRID } from './default-grid.ts';
export { DRAWS, type MeshOptions, samplingOf } from './sample.ts';

export interface TessellateOptions {
  /** Meshes every curve and surface to within this distance, in place of its own grid or tolerance. */
  readonly tolerance?: number;
  /** Of `tolerance`: lengths in world space if absent. */
  readonly unit?: ToleranceSampling['unit'];
  /** The picture's width and height, for tolerances in pixels. The scene's window if absent, or else 1024 by 768. */
  readonly size?: Vec2;
}

const DEFAULT_SIZE: Vec2 = [1024, 768];

/** Once this many points have been made, the rest are counted before they are made. */
const WORTH_COUNTING = 2 ** 17;

const naming = ({ name }: SceneObject, error: unknown): unknown =>
  error instanceof InputError ? new InputError(`"${name}": ${error.reason}`, error.place) : error;

function sampleNamed(object: SceneObject, options: MeshOptions): MeshData | UnstitchedMesh {
  try {
    return sample(object, options);
  } catch (error) {
    throw naming(object, error);
  }
}

/** Refuses a tolerance that would take gigabytes, in a small part of the time that meshing would take. */
function checkCellsInAll(objects: readonly SceneObject[], options: MeshOptions): void {
  const counted = new Set<Geometry>();
  let count = 0;
  for (const object of objects) {
    if (counted.has(object.geometry)) continue;
    counted.add(object.geometry);
    try {
      const task = meshTaskOf(object, options);
      if ('cellCount' in task) count += task.cellCount();
    } catch (error) {
      throw naming(object, error);
    }
    checkCellCount(count, options.maxCells ?? MAX_CELLS_IN_SCENE);
  }
}

const workSoFar = (): number => meshStats.evaluations + meshStats.worldMeshesMade;

/** Maps items until it is late. Only new work can make it so, which lets a second call always get further. */
function mapUntil<T, U>(isLate: () => boolean, items: readonly T[], make: (item: T, index: number) => U): U[] {
  const made: U[] = [];
  for (const item of items) {
    const before = workSoFar();
    made.push(make(item, made.length));
    if (workSoFar() > before && isLate()) break;
  }
  return made;
}

/** The meshes of as many of the first objects as time allows, and how many objects' worth of work is left. */
export function meshesUntil(
  isLate: () => boolean,
  objects: readonly SceneObject[],
  options: MeshOptions,
  stitcher: Stitcher,
): { meshes: Mesh[]; waiting: number } {
  let uncounted = WORTH_COUNTING;
  const parts = mapUntil(isLate, objects, (object) => {
    const before = meshStats.evaluations;
    const part = sampleNamed(object, options);
    if ('worldMesh' in part && meshStats.evaluations > before)
      uncounted -= part.worldMesh.domainMesh.parameters.length / 2;
    if (uncounted < 0) {
      checkCellsInAll(objects, options);
      uncounted = Infinity;
    }
    return part;
  });
  if (parts.length < objects.length) return { meshes: [], waiting: objects.length - parts.length / 2 };
  const worldMeshes = parts.filter((part) => 'worldMesh' in part).map(({ worldMesh }) => worldMesh);
  const seams = stitcher.stitch(worldMeshes, isLate);
  if (!seams) return { meshes: [], waiting: objects.length / 2 };
  const meshes = mapUntil(isLate, parts, (part, i) =>
    meshFrom(objects[i], 'worldMesh' in part ? part.finish(seams.get(part.worldMesh)!) : part),
  );
  return { meshes, waiting: (objects.length - meshes.length) / 2 };
}

/** A mesh for each object. Those meshed to a tolerance share their common edges. Only what changed is evaluated. */
export function meshesOf(objects: readonly SceneObject[], options: MeshOptions = {}): Mesh[] {
  return meshesUntil(() => false, objects, options, new Stitcher()).meshes;
}

export function meshOf(object: SceneObject, options: MeshOptions = {}): Mesh {
  const part = sampleNamed(object, options);
  return 'worldMesh' in part ? meshesOf([object], options)[0] : meshFrom(object, part);
}

/** A mesh for each object that shows. They stay valid for as long as they are kept. */
export function tessellate(scene: Scene, options: TessellateOptions = {}): Mesh[] {
  return tessellateWithin(MAX_CELLS_IN_SCENE, scene, options);
}

export function tessellateWithin(maxCells: number, scene: Scene, { tolerance, unit, size }: TessellateOptions): Mesh[] {
  const viewings: PixelView[] = [];
  const viewingOf = (index: number): PixelView => {
    const { camera, viewport } = scene.views[index];
    const [width, height] =
      viewport?.slice(2) ?? size ?? (scene.window ? [scene.window.width, scene.window.height] : DEFAULT_SIZE);
    return { camera: cameraMatrices(camera, width / height, sceneBounds(scene)), size: [width, height] };
  };
  return meshesOf(
    scene.objects.filter(({ hidden, geometry }) => !hidden && geometry.kind !== 'raster'),
    { mode: scene.display?.mode, tolerance, unit, maxCells, viewing: (view) => (viewings[view] ??= viewingOf(view)) },
  );
}
