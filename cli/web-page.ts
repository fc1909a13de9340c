import { writeProgramPage, writeScenePage, type WrittenPage } from '../renderer/page/write.ts';
import { loadScene } from './load-scene.ts';
import { build, isProgram } from './program/from-path.ts';
import type { RunOptions } from './program/run.ts';

/** A program's page plays it. Any other input's page is a viewer. */
export async function pageOf(input: string, output: string, options: RunOptions): Promise<WrittenPage> {
  if (!(await isProgram(input))) return writeScenePage(await loadScene(input, options), output);
  const page = await writeProgramPage(await build(input, options), output);
  if (options.events) page.warnings.push('left out: --events, since the page runs the program from its start');
  return page;
}
