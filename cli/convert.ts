// The library is loaded only once it is needed, so that the browser starts first.
import { mkdir } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { WriteOptions } from '../core/formats/types.ts';
import { fileError, writeAtomically } from '../platform/disk.ts';
import { type Job, planJobs, runJobs } from './batch.ts';
import { HeadlessRenderer } from './render/headless-renderer.ts';
import { reportWarnings } from './report.ts';

interface ConvertOptions extends WriteOptions {
  readonly output: string;
  readonly events?: string;
}

const isPicture = (path: string): boolean => extname(path).toLowerCase() === '.png';

async function save(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch((error) => Promise.reject(fileError(error, 'written', path)));
  await writeAtomically(path, bytes);
}

async function convertOne({ input, output }: Job, options: ConvertOptions, renderer: HeadlessRenderer): Promise<void> {
  if (isPicture(output)) {
    await renderer.start();
    const { loadInput } = await import('./load-input.ts');
    const loaded = await loadInput(input, options);
    const frames = 'objects' in loaded ? [loaded] : loaded.frames;
    return save(output, await renderer.renderPng({ frames, size: options.size }));
  }
  const { exportInput } = await import('./export.ts');
  const { files, warnings } = await exportInput(input, output, options);
  for (const { name, bytes } of files) await save(name, bytes);
  reportWarnings({ file: output }, warnings);
}

async function convertAll(jobs: readonly Job[], options: ConvertOptions): Promise<void> {
  const renderer = new HeadlessRenderer();
  await runJobs(jobs, (job) => convertOne(job, options, renderer));
  renderer.close();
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
