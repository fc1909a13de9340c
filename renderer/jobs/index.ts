// The library's slow functions, run off the window's thread. A cancelled one rejects with its signal's reason.
import type { Join } from '../../core/analysis/joins.ts';
import type { Measures } from '../../core/analysis/measure.ts';
import type { readScene, WriteOptions } from '../../core/formats/index.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';
import type { Scene } from '../../core/scene/types.ts';
import type { PictureOptions } from '../draw/picture.ts';
import type { NamedBytes } from '../host.ts';
import { type JobControl, runJob } from './run-job.ts';
import type { Objects, ResultOf } from './job-table.ts';

export type { JobControl };

/** Takes the bytes away from the caller. */
export async function readInWorker(
  bytes: Uint8Array,
  file: string,
  materials: readonly NamedBytes[] = [],
  control?: JobControl,
): Promise<ReturnType<typeof readScene>> {
  const { result, objects } = await runJob('read', [], [bytes, file, materials], control);
  return { scene: { ...result.settings, objects }, warnings: result.warnings };
}

export async function writeInWorker(
  { objects, ...settings }: Scene,
  file: string,
  options?: WriteOptions,
  control?: JobControl,
): Promise<ResultOf<'write'>> {
  return (await runJob('write', objects, [settings, file, options], control)).result;
}

export async function pictureInWorker(
  { objects, ...settings }: Scene,
  options?: PictureOptions,
  control?: JobControl,
): Promise<Uint8Array> {
  return (await runJob('picture', objects, [settings, options], control)).result;
}

export async function thumbnailInWorker(title: string, size: Vec2): Promise<ImageBitmap> {
  return (await runJob('thumbnail', [], [title, size])).result;
}

export async function measureInWorker(objects: Objects, density?: number, control?: JobControl): Promise<Measures> {
  return (await runJob('measure', objects, [density], control)).result;
}

export async function joinsInWorker(objects: Objects, control?: JobControl): Promise<Join[]> {
  return (await runJob('joins', objects, [], control)).result;
}
