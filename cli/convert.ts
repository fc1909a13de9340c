import { mkdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { writeScene } from '../core/formats/index.ts';
import type { Size } from './arguments.ts';
import { type Job, planJobs, runJobs } from './batch.ts';
import { diskFault, writeAtomically } from './disk.ts';
import { load, loadFrames } from './load.ts';
import { Painter } from './painter.ts';
import { reportWarnings } from './report.ts';

interface ConvertOptions {
  readonly output: string;
  readonly size?: Size;
  readonly events?: string;
}

const isPicture = (path: string): boolean => extname(path).toLowerCase() === '.png';

async function save(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch((error) => Promise.reject(diskFault(error, 'written', path)));
  await writeAtomically(path, bytes);
}

async function convertOne({ input, output }: Job, options: ConvertOptions, painter: Painter): Promise<void> {
  if (isPicture(output)) await painter.prepare();
  if (isPicture(output))
    return save(output, await painter.paint({ frames: [...(await loadFrames(input, options))], size: options.size }));
  const { files, warnings } = await writeScene(await load(input, options), basename(output));
  for (const { name, bytes } of files) await save(join(dirname(output), name), bytes);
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
