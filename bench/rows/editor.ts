// The desktop app: its start, and large scenes in it.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { EMPTY_WINDOW, inElectron, NO_DESKTOP, provideDesktop } from '../desktop.ts';
import { library, median, milliseconds, type Row, type Rows } from '../measure.ts';
import { quilt } from '../quilt.ts';

const STARTS = 5;
const DRAG_STEPS = 60;
const PATIENCE = 600_000;

const folder = mkdtempSync(join(tmpdir(), 'evalmesh-bench-'));

async function quiltFile(count: number): Promise<string> {
  const file = join(folder, `${count}.evalmesh`);
  writeFileSync(file, (await library.writeScene(quilt(count), file)).files[0].bytes);
  return file;
}

const nextFrame = (page: Page): Promise<unknown> =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

async function shown(page: Page, surfaces: number): Promise<void> {
  page.setDefaultTimeout(PATIENCE);
  await page
    .getByRole('contentinfo')
    .getByText(`${surfaces.toLocaleString('en')} surfaces`)
    .waitFor();
  await nextFrame(page);
  await nextFrame(page);
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
}

/** From starting the process to a mark on the page's timeline. The first start only fills the profile's caches. */
async function startTime(words: readonly string[], mark: string): Promise<number> {
  const launch = { profile: mkdtempSync(join(folder, 'profile-')), undisturbed: 3500 };
  const markedAt = (name: string): number => performance.timeOrigin + performance.getEntriesByName(name)[0].startTime;
  const times: number[] = [];
  while (times.length <= STARTS)
    times.push(
      await inElectron(words, async (page, startedAt) => (await page.evaluate(markedAt, mark)) - startedAt, launch),
    );
  return median(times.slice(1));
}

async function starting(): Promise<Row[]> {
  const empty = await startTime([EMPTY_WINDOW], 'first-contentful-paint');
  const row = (work: string, time: number): Row => ({
    work,
    result: `${milliseconds(time)}, an empty Electron window ${milliseconds(empty)}: ${(time / empty).toFixed(2)}×`,
    target: 'at most 1.5×',
    met: time <= 1.5 * empty,
  });
  return [
    row('Start to first frame', await startTime(['.'], 'first-contentful-paint')),
    row('Start to the first frame of a scene file', await startTime(['.', await quiltFile(32)], 'scene-drawn')),
  ];
}

async function metric(page: Page, name: string): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    if (name.includes('Heap')) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Performance.getMetrics')).metrics.find((one) => one.name === name)!.value;
  };
}

/** Selects the patch in the middle of the view, and presses the button on one of its inner points. */
async function grabPoint(page: Page): Promise<[number, number]> {
  const pane = page.locator('.pane');
  const box = (await pane.boundingBox())!;
  await pane.click();
  const path = (await pane.locator('.dots.point path[d*=M]').first().getAttribute('d'))!;
  const [x, y] = [...path.matchAll(/M(\S+) ([-\d.]+)/g)][5].slice(1).map(Number);
  await page.mouse.move(box.x + x, box.y + y);
  await page.mouse.down();
  return [box.x + x, box.y + y];
}

/** The script time of one pointer move and the frame that shows it. */
async function dragTime(count: number): Promise<number> {
  return inElectron(['.', await quiltFile(count)], async (page) => {
    await shown(page, count);
    const scriptTime = await metric(page, 'ScriptDuration');
    const [x, y] = await grabPoint(page);
    const times: number[] = [];
    for (let step = 1; step <= DRAG_STEPS; step++) {
      const before = await scriptTime();
      await page.mouse.move(x, y - 10 - step);
      await nextFrame(page);
      times.push(1000 * ((await scriptTime()) - before));
    }
    await page.mouse.up();
    await page.getByRole('button', { name: /^Undo Move/ }).waitFor();
    return median(times);
  });
}

async function dragging(): Promise<Row> {
  const [small, large] = [await dragTime(100), await dragTime(10_000)];
  return {
    work: 'Dragging a control point among 10,000 patches',
    result: `${milliseconds(large)} of script a step, and ${milliseconds(small)} among 100: ${(large / small).toFixed(2)}×`,
    target: 'at most 2×, and under 8 ms',
    met: large <= 2 * small && large < 8,
  };
}

async function opening(count: number): Promise<Row> {
  const work = `The longest that the window is busy while ${count.toLocaleString('en')} patches open`;
  return inElectron(['.', await quiltFile(count)], async (page, startedAt) => {
    await page.getByRole('contentinfo').waitFor();
    const tasks = await page.evaluateHandle(() => {
      const durations = [0];
      const observer = new PerformanceObserver((list) =>
        durations.push(...list.getEntries().map(({ duration }) => duration)),
      );
      observer.observe({ type: 'longtask' });
      return durations;
    });
    await shown(page, count);
    const longest = Math.max(...(await tasks.jsonValue()));
    const result = `${longest ? milliseconds(longest) : 'under 50 ms'}, in ${milliseconds(Date.now() - startedAt)} from the start`;
    return { work, result, target: 'at most 100 ms', met: longest <= 100 };
  });
}

export const rows: Rows = async function* () {
  try {
    if (!(await provideDesktop())) return yield { work: 'The desktop app', result: NO_DESKTOP };
    yield* await starting();
    yield await dragging();
    yield await opening(10_000);
    yield await opening(100_000);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  }
};
