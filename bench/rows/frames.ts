// Whole animated programs: built natively on Mesa, and run in the desktop app. Each prints its own time for a frame.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { scriptOf } from '../../scripts/script-imports.ts';
import { compiled } from '../compiled.ts';
import { EMPTY_WINDOW, inElectron, NO_DESKTOP, provideDesktop } from '../desktop.ts';
import { milliseconds, type Rows, versus } from '../measure.ts';

const FOLDER = 'bench/workloads';
const RESULT = /frame (\d+\.\d+) ms/;
const PATIENCE = 120_000;
/** Attaching to the window slows it, so that must wait until the frames have been timed. */
const UNTIL_PRINTED = 12_000;

function nativeTime(source: string, folder: string): number | undefined {
  const program = join(folder, 'native');
  if (spawnSync('cc', ['-O2', '-w', source, '-o', program, '-lglut', '-lGLU', '-lGL', '-lm']).status !== 0)
    return undefined;
  return Number(RESULT.exec(execFileSync(program, { encoding: 'utf8', timeout: PATIENCE }))![1]);
}

async function printedTime(page: Page): Promise<number> {
  const line = page.getByText(RESULT).first();
  await line.waitFor({ state: 'attached', timeout: PATIENCE });
  return Number(RESULT.exec((await line.textContent())!)![1]);
}

/** `EVALMESH_BENCH_PROGRAMS` may name other sources, with spaces between. */
function sources(): string[] {
  const own = readdirSync(FOLDER).flatMap((name) => (name.endsWith('.c') ? join(FOLDER, name) : []));
  return (process.env.EVALMESH_BENCH_PROGRAMS?.split(' ') ?? own).map((path) => resolve(path));
}

export const rows: Rows = async function* () {
  if (!(await provideDesktop())) return yield { work: 'Whole programs', result: NO_DESKTOP };
  const [folder, profile] = ['frames', 'profile'].map((name) => mkdtempSync(join(tmpdir(), `evalmesh-${name}-`)));
  const script = await scriptOf('bench/frame-page.ts');
  const ratios: number[] = [];
  try {
    for (const source of sources()) {
      const name = basename(source, '.c');
      const native = nativeTime(source, folder);
      const peers = { Mesa: native ?? 'not measured (it needs cc and freeglut)' };
      const { wasm } = compiled(source, join(folder, 'page.html'));
      const timeIn = (page: Page, what: string): Promise<number> => page.evaluate(`${script}; page.${what}([${wasm}])`);
      const [ours, floor] = await inElectron(
        ['.', source],
        async (page) => [await printedTime(page), await timeIn(page, 'floorTime')],
        { profile, undisturbed: UNTIL_PRINTED },
      );
      if (native) ratios.push(native / ours);
      yield versus(`${name}: a frame in the app`, ours, peers, 1);
      const [own, floorAlone] = await inElectron(
        [EMPTY_WINDOW],
        async (page) => [await timeIn(page, 'ownTime'), await timeIn(page, 'floorTime')],
        { undisturbed: 1000 },
      );
      yield versus(`${name}: the same without drawing, beside Mesa's whole frame`, own, peers, 4);
      yield {
        work: `${name}: its primitives in bare WebGL, unlit and uploaded once`,
        result: `${milliseconds(floor)} in the app's window, and ${milliseconds(floorAlone)} in a blank one`,
      };
    }
  } finally {
    for (const path of [folder, profile]) await rm(path, { recursive: true, force: true, maxRetries: 10 });
  }
  if (ratios.length === 0) return;
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  yield {
    work: 'The geometric mean of the frames in the app',
    result: `${mean.toFixed(2)}×`,
    target: '1.5×',
    met: mean >= 1.5,
  };
};
