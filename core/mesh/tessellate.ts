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
import { PatchRun } from './patch-run.ts';
import { type MeshOptions, meshTaskOf, sample, type UnstitchedMesh } from './sample.ts';
import { Stitcher } from './stitch/stitcher.ts';
import type { Mesh } from './types.ts';
import type { MeshData } from './vertices.ts';

export { edgesOf } from './mesh.ts';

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

/** Meshes objects one after another, as far as that can be done without their neighbours. */
class Sampler {
  readonly unstitched: { readonly index: number; readonly part: UnstitchedMesh }[] = [];
  /** With gaps where a mesh is still to be stitched. */
  readonly meshes: (Mesh | undefined)[] = [];
  private run?: PatchRun;
  private pointsUntilCounting = WORTH_COUNTING;

  constructor(
    private readonly objects: readonly SceneObject[],
    private readonly options: MeshOptions,
  ) {}

  next(): void {
    const object = this.objects[this.meshes.length];
    this.meshes.push(this.run?.meshOf(object) ?? this.sampleAlone(object));
  }

  private sampleAlone(object: SceneObject): Mesh | undefined {
    const before = meshStats.evaluations;
    const part = sampleNamed(object, this.options);
    if (!('worldMesh' in part)) {
      const mesh = meshFrom(object, part);
      this.run = PatchRun.after(mesh, this.options) ?? this.run;
      return mesh;
    }
    this.unstitched.push({ index: this.meshes.length, part });
    if (meshStats.evaluations > before) this.pointsUntilCounting -= part.worldMesh.domainMesh.parameters.length / 2;
    if (this.pointsUntilCounting < 0) {
      checkCellsInAll(this.objects, this.options);
      this.pointsUntilCounting = Infinity;
    }
    return undefined;
  }
}

/**
 * The meshes of as many of the first objects as time allows, and how many objects' worth of work is left. Only new work
 * can make it late, which lets a second call always get further.
 */
export function meshesUntil(
  isLate: () => boolean,
  objects: readonly SceneObject[],
  options: MeshOptions,
  stitcher: Stitcher,
): { meshes: Mesh[]; waiting: number } {
  const sampler = new Sampler(objects, options);
  const { meshes, unstitched } = sampler;
  while (meshes.length < objects.length) {
    const before = workSoFar();
    sampler.next();
    if (workSoFar() > before && meshes.length < objects.length && isLate())
      return { meshes: [], waiting: objects.length - meshes.length / 2 };
  }

  const seams = stitcher.stitch(
    unstitched.map(({ part }) => part.worldMesh),
    isLate,
  );
  if (!seams) return { meshes: [], waiting: objects.length / 2 };
  for (const { index, part } of unstitched) {
    const before = workSoFar();
    meshes[index] = meshFrom(objects[index], part.finish(seams.get(part.worldMesh)!));
    if (workSoFar() > before && isLate()) {
      meshes.length = index + 1;
      break;
    }
  }
  return { meshes: meshes as Mesh[], waiting: (objects.length - meshes.length) / 2 };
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
export function tessellate(scene: Scene, { tolerance, unit, size }: TessellateOptions = {}): Mesh[] {
  return tessellateWithin(MAX_CELLS_IN_SCENE, scene, { tolerance, unit, size });
}

export function tessellateWithin(maxCells: number, scene: Scene, { tolerance, unit, size }: TessellateOptions): Mesh[] {
  const viewings: PixelView[] = [];
  const viewing = (index: number): PixelView => {
    if (viewings[index]) return viewings[index];
    const { camera, viewport } = scene.views[index];
    const [width, height] =
      viewport?.slice(2) ?? size ?? (scene.window ? [scene.window.width, scene.window.height] : DEFAULT_SIZE);
    viewings[index] = { camera: cameraMatrices(camera, width / height, sceneBounds(scene)), size: [width, height] };
    return viewings[index];
  };
  return meshesOf(
    scene.objects.filter(({ hidden, geometry }) => !hidden && geometry.kind !== 'raster'),
    { mode: scene.display?.mode, tolerance, unit, maxCells, viewing },
  );
}
