// C programs in the desktop app: editing one, reopening it, and what its animation costs.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Executable } from '../../core/legacy/program.ts';
import { scriptOf } from '../../scripts/script-imports.ts';
import { compiled } from '../compiled.ts';
import { EMPTY_WINDOW, inElectron, NO_DESKTOP, provideDesktop } from '../desktop.ts';
import { median, milliseconds, type Row, type Rows } from '../measure.ts';
import type { Cost } from '../program-page.ts';

const [LINES, EDITS, FRAMES, PATIENCE] = [200, 7, 100, 180_000];

/** The lit patch, lengthened with functions that draw. Its title tells which edit is running. */
function source(edit: number): string {
  const text = readFileSync('assets/programs/lit-patch.c', 'utf8').replace('"Lit patch"', `"Edit ${edit}"`);
  const more = Array.from(
    { length: LINES - text.trimEnd().split('\n').length },
    (_, line) => `void mark${line}(float t) { glBegin(GL_POINTS); glVertex3f(t * ${line}, t * t, 0); glEnd(); }`,
  );
  return text + more.join('\n');
}

/** Resolves, at the page's own time, when that edit's first frame is drawn. */
function drawn(edit: number): Promise<number> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The program drew nothing for two minutes.')), 120_000);
    const timer = setInterval(() => {
      if (!document.querySelector('.live .caption')?.textContent.startsWith(`Edit ${edit} `)) return;
      clearInterval(timer);
      resolve(Date.now());
    }, 5);
  });
}

async function editing(page: Page): Promise<Row> {
  const editor = page.getByRole('textbox', { name: /^Source of/ });
  await editor.waitFor({ timeout: PATIENCE });
  await page.evaluate(drawn, 0);
  const times: number[] = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(source(edit));
    const start = Date.now();
    await page.keyboard.press('ControlOrMeta+s');
    times.push((await page.evaluate(drawn, edit)) - start);
  }
  const time = median(times);
  const work = `From saving an edit of a ${LINES}-line C program to its first frame`;
  return { work, result: milliseconds(time), target: 'under 1 s', met: time < 1000 };
}

async function reopening(page: Page, file: string): Promise<Row> {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.getByRole('contentinfo').waitFor({ timeout: PATIENCE });
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  const start = Date.now();
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  const time = (await page.evaluate(drawn, EDITS)) - start;
  if (requested.length === 0) throw new Error('The requests of the page were not seen.');
  const loaded = requested.some((url) => url.includes('llvm'));
  return {
    work: 'Reopening it unchanged after a restart',
    result: `${milliseconds(time)}, ${loaded ? 'with' : 'without'} the compiler`,
    target: 'without the compiler',
    met: !loaded,
  };
}

async function redrawing({ wasm }: Executable): Promise<Row> {
  const script = `${await scriptOf('bench/program-page.ts')}; page.drag([${wasm}], ${FRAMES})`;
  const totals = await inElectron([EMPTY_WINDOW], (page) => page.evaluate<Cost[]>(script));
  const [first, last] = [totals[0], totals[FRAMES]];
  const [evaluations, uploads] = [last.evaluations - first.evaluations, last.uploads - first.uploads];
  return {
    work: 'A C program that sets the same map in each frame, as it turns',
    result: `first frame: ${first.evaluations} evaluated, ${first.uploads} uploaded; the next ${FRAMES}: ${evaluations} and ${uploads}`,
    target: 'none after the first',
    met: evaluations + uploads === 0,
  };
}

export const rows: Rows = async function* () {
  if (!(await provideDesktop())) return yield { work: 'C programs in the app', result: NO_DESKTOP };
  const [folder, profile] = ['program', 'profile'].map((name) => mkdtempSync(join(tmpdir(), `evalmesh-${name}-`)));
  const file = join(folder, 'main.c');
  try {
    writeFileSync(file, source(0));
    yield await inElectron(['.', file], editing, { profile });
    yield await inElectron(['.'], (page) => reopening(page, file), { profile });
    yield await redrawing(compiled(file, `${file}.html`));
  } finally {
    for (const path of [folder, profile]) await rm(path, { recursive: true, force: true, maxRetries: 10 });
  }
};
