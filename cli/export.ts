// The files that an input becomes in any format but PNG.
import { writerFor, writeScene } from '../core/formats/write.ts';
import type { WriteOptions } from '../core/formats/types.ts';
import { loadScene } from './load-scene.ts';
import type { RunOptions } from './program/run.ts';

const NEED_A_RENDERER = { name: 'Pictures and pages', extensions: ['png', 'html'] };

export async function exportInput(
  input: string,
  output: string,
  options: WriteOptions & RunOptions,
): ReturnType<typeof writeScene> {
  if (/\.html?$/i.test(output)) return (await import('./web-page.ts')).pageOf(input, output, options);
  const scene = await loadScene(input, options, writerFor(output, [NEED_A_RENDERER]).keepsViews);
  return writeScene(scene, output, options);
}
