// The long work that workers do. Each job takes a list of objects, which may be empty, and its own arguments.
import { withModelFramed } from '../../core/analysis/framing.ts';
import { intersect, partsCutBy, section } from '../../core/analysis/intersect.ts';
import { findJoins, type Join } from '../../core/analysis/joins.ts';
import { measure, type Measures } from '../../core/analysis/measure.ts';
import { readScene, type WriteOptions, writeScene } from '../../core/formats/index.ts';
import type { Intersection } from '../../core/geometry/intersection/intersection.ts';
import type { TrimLoop } from '../../core/geometry/types.ts';
import type { Vec2, Vec3 } from '../../core/geometry/vector.ts';
import { computeTransfer, type MeshTransfer } from '../../core/mesh/worker-transfer.ts';
import type { DisplayMode, Scene, SceneObject } from '../../core/scene/types.ts';
import type { PictureOptions } from '../draw/picture.ts';
import type { NamedBytes } from '../host.ts';

export type Objects = readonly SceneObject[];
export type SceneSettings = Omit<Scene, 'objects'>;

/** Objects travel apart from the result, a packet at a time. */
export interface JobOutput<Result> {
  readonly result: Result;
  readonly objects?: Objects;
  /** Those of the result that are handed over, not copied. */
  readonly buffers?: Transferable[];
}

export const JOBS = {
  read(
    _: Objects,
    bytes: Uint8Array,
    file: string,
    materials: readonly NamedBytes[],
  ): JobOutput<{ settings: SceneSettings; warnings: string[] }> {
    const beside = (path: string): Uint8Array | undefined =>
      materials.find(({ name }) => name === path.replace(/.*[\\/]/, ''))?.bytes;
    const { scene, warnings } = readScene(bytes, file, { beside });
    const { objects, ...settings } = /\.evalmesh$/i.test(file) ? scene : withModelFramed(scene);
    return { result: { settings, warnings }, objects };
  },
  async write(
    objects: Objects,
    settings: SceneSettings,
    file: string,
    options?: WriteOptions,
  ): Promise<JobOutput<Awaited<ReturnType<typeof writeScene>>>> {
    const result = await writeScene({ ...settings, objects }, file, options);
    return { result, buffers: [...new Set(result.files.map(({ bytes }) => bytes.buffer as ArrayBuffer))] };
  },
  mesh(objects: Objects, mode?: DisplayMode): JobOutput<{ made: MeshTransfer; time: number }[]> {
    const result = objects.map((object) => {
      const start = performance.now();
      return { made: computeTransfer(object, mode), time: performance.now() - start };
    });
    return { result };
  },
  async picture(objects: Objects, settings: SceneSettings, options?: PictureOptions): Promise<JobOutput<Uint8Array>> {
    const { renderPng } = await import('../draw/picture.ts');
    const result = await renderPng({ ...settings, objects }, options);
    return { result, buffers: [result.buffer as ArrayBuffer] };
  },
  async thumbnail(_: Objects, title: string, size: Vec2): Promise<JobOutput<ImageBitmap>> {
    const result = (await import('./thumbnail.ts')).thumbnailOf(title, size);
    return { result, buffers: [result] };
  },
  measure: (objects: Objects, density?: number): JobOutput<Measures> => ({ result: measure(objects, { density }) }),
  joins: (objects: Objects): JobOutput<Join[]> => ({ result: findJoins(objects) }),
  /** The last object with each of the others. */
  intersect: (objects: Objects): JobOutput<Intersection[]> => ({
    result: objects.slice(0, -1).map((object) => intersect(object, objects.at(-1)!)),
  }),
  section: (objects: Objects, origin: Vec3, normal: Vec3): JobOutput<Intersection[]> => ({
    result: objects.map((object) => section(object, origin, normal)),
  }),
  cut: ([surface, cutter]: Objects): JobOutput<TrimLoop[][]> => ({
    result: partsCutBy(surface as Parameters<typeof partsCutBy>[0], cutter),
  }),
};

export type Jobs = typeof JOBS;
export type JobArguments<Name extends keyof Jobs> = Jobs[Name] extends (_: Objects, ...rest: infer Rest) => unknown
  ? Rest
  : never;
export type ResultOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>['result'];
