// The app's memory as a program animates: all of its processes, the one that holds the device's buffers too.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { inElectron, NO_DESKTOP, provideDesktop } from '../desktop.ts';
import type { Rows } from '../measure.ts';

/** By the first, the heaps have grown to their working size. */
const COUNTS = [5000, 10_000, 15_000];
const PATIENCE = 300_000;
const MOST_GROWTH = 1.05;

async function residentMegabytes(page: Page): Promise<number> {
  const session = await page.context().browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const listed = execFileSync('ps', ['-o', 'rss=', '-p', processInfo.map(({ id }) => id).join()], { encoding: 'utf8' });
  return listed.split('\n').reduce((sum, kilobytes) => sum + Number(kilobytes) / 1024, 0);
}

async function sizesOver(page: Page): Promise<number[]> {
  const sizes: number[] = [];
  for (const count of COUNTS) {
    await page.getByText(new RegExp(`\\b${count} frames`)).waitFor({ state: 'attached', timeout: PATIENCE });
    sizes.push(await residentMegabytes(page));
  }
  return sizes;
}

export const rows: Rows = async function* () {
  const work = 'Resident memory of the app, over 10,000 animated frames';
  if (process.platform === 'win32') return yield { work, result: 'not measured (it needs ps)' };
  if (!(await provideDesktop())) return yield { work, result: NO_DESKTOP };
  const sizes = await inElectron(['.', resolve('bench/long-run.c')], sizesOver);
  yield {
    work,
    result: sizes.map((size, at) => `${size.toFixed(0)} MB at frame ${COUNTS[at]}`).join(', '),
    target: 'growing by under 5%',
    met: sizes.at(-1)! < MOST_GROWTH * sizes[0],
  };
};
