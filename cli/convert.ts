import { mkdir } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { InputError } from '../core/errors.ts';
import { writerFor, writeScene } from '../core/formats/files.ts';
import type { WriteOptions } from '../core/formats/types.ts';
import { joinFrames } from '../core/gl/join-frames.ts';
import { type Job, planJobs, runJobs } from './batch.ts';
import { fileError, writeAtomically } from '../platform/disk.ts';
import { load, loadFrames } from './load.ts';
import { Painter } from './painter.ts';
import { reportWarnings } from './report.ts';

interface ConvertOptions extends WriteOptions {
  readonly output: string;
  readonly events?: string;
}

const NEED_A_RENDERER = { name: 'Pictures and pages', extensions: ['png', 'html'] };

const isPicture = (path: string): boolean => extname(path).toLowerCase() === '.png';

async function save(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch((error) => Promise.reject(fileError(error, 'written', path)));
  await writeAtomically(path, bytes);
}

async function contentOf(input: string, output: string, options: ConvertOptions): ReturnType<typeof writeScene> {
  if (/\.html?$/i.test(output)) return (await import('./web-page.ts')).pageOf(input, output, options);
  const scene = writerFor(output, [NEED_A_RENDERER]).keepsViews
    ? joinFrames(await loadFrames(input, options))
    : await load(input, options);
  return writeScene(scene, output, options);
}

async function convertOne({ input, output }: Job, options: ConvertOptions, painter: Painter): Promise<void> {
  if (isPicture(output)) {
    await painter.prepare();
    return save(output, await painter.paint({ frames: [...(await loadFrames(input, options))], size: options.size }));
  }
  const { files, warnings } = await contentOf(input, output, options);
  for (const { name, bytes } of files) await save(name, bytes);
  reportWarnings({ file: output }, warnings);
}

async function convertAll(jobs: readonly Job[], options: ConvertOptions): Promise<void> {
  const painter = new Painter();
  await runJobs(jobs, (job) => convertOne(job, options, painter));
  painter.close();
}

export function convert(inputs: readonly string[], options: ConvertOptions): Promise<void> {
  return convertAll(planJobs(inputs, options.output), options);
}

export function render(inputs: readonly string[], options: ConvertOptions): Promise<void> {
  const jobs = planJobs(inputs, options.output, '.png');
  const misnamed = jobs.find(({ output }) => !isPicture(output));
  if (misnamed)
    throw new InputError('render writes PNG: end the name in .png, or use convert', { file: misnamed.output });
  return convertAll(jobs, options);
}
