// `npm run screenshots`: makes the manual's pictures by working the built app in a browser.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium, expect, type Page } from '@playwright/test';
import { serveEditor } from '../cli/editor-server.ts';
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import { findBrowser, QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG } from '../platform/runtimes.ts';

const DOCS = join(PACKAGE_FOLDER, 'docs');
const WINDOW_SIZE = { width: 1200, height: 720 };
/** Long enough to load the compiler on a slow machine. */
const TIMEOUT_MS = 120_000;

/** Waits until the work in the status bar is done and the picture has stopped changing. */
async function shoot(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, WINDOW_SIZE.height - 1);
  let previous: Buffer;
  let picture: Buffer = Buffer.alloc(0);
  do {
    previous = picture;
    await page.waitForTimeout(1500);
    await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: TIMEOUT_MS });
    picture = await page.screenshot({ type: 'webp', quality: 90, style: '.cm-cursor { visibility: hidden }' });
  } while (!picture.equals(previous));
  writeFileSync(join(DOCS, 'images', `${name}.webp`), picture);
  console.log(`docs/images/${name}.webp: ${Math.round(picture.length / 1024)} kB`);
}

async function runCommands(page: Page, ...labels: string[]): Promise<void> {
  for (const label of labels) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox', { name: 'Command' }).fill(label);
    await page.getByRole('dialog').getByRole('option', { selected: true, disabled: false, name: label }).click();
  }
}

async function inApp(browser: Browser, input: string | undefined, steps: (page: Page) => Promise<void>): Promise<void> {
  const server = await serveEditor(input, 0);
  const page = await browser.newPage({ viewport: WINDOW_SIZE, colorScheme: 'dark' });
  page.setDefaultTimeout(TIMEOUT_MS);
  try {
    await page.goto(server.url);
    await page.getByRole('main').waitFor();
    await steps(page);
  } finally {
    await page.close();
    server.close();
  }
}

async function teapot(page: Page): Promise<void> {
  await shoot(page, 'gallery');
  await page.getByRole('button', { name: 'Utah teapot' }).click();
  await runCommands(page, 'Gaussian Curvature', 'Measure');
  await page.getByRole('list', { name: 'Joins' }).waitFor();
  await shoot(page, 'curvature');
  await runCommands(page, 'Gaussian Curvature', 'Show OpenGL Call');
  await page.getByRole('tab', { name: 'Object' }).click();
  await page.getByRole('row').nth(4).click();
  await shoot(page, 'editor');
}

async function basis(page: Page): Promise<void> {
  await runCommands(
    page,
    'New',
    'Front View',
    'NURBS Curve',
    'No Gizmo',
    'Show Basis Functions',
    'Frame All',
    'De Casteljau or',
  );
  await shoot(page, 'basis');
}

async function trims(page: Page): Promise<void> {
  await runCommands(page, 'New', 'Bézier Patch', 'Add Round Hole', 'Frame All', 'Zoom In');
  await shoot(page, 'trims');
}

async function matrix(page: Page): Promise<void> {
  await runCommands(page, 'New', 'Hermite Patch', 'No Gizmo');
  await page.getByRole('tab', { name: 'Matrix' }).click();
  await runCommands(page, 'Outliner', 'Frame All', 'Zoom Out');
  await shoot(page, 'matrix');
}

async function tutorial(page: Page, fix: string): Promise<void> {
  const finding = page.getByRole('button', { name: /Call glEnable\(GL_AUTO_NORMAL/ });
  await finding.click();
  await shoot(page, 'tutorial-finding');
  await page.keyboard.insertText(`${fix}    `);
  await page.keyboard.press('ControlOrMeta+s');
  await finding.waitFor({ state: 'hidden' });
  await page.getByRole('status').getByText('Running').waitFor();
  await shoot(page, 'tutorial-fixed');
  await page.getByRole('button', { name: 'Capture Frame' }).click();
  await page.getByRole('row').first().click();
  await runCommands(page, 'Frame All', 'Show OpenGL Call', 'Select Next Point', 'Step Up');
  await shoot(page, 'tutorial-edit');
}

async function workbench(page: Page): Promise<void> {
  await page.getByText('Lit patch · 560 × 480').waitFor();
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('treeitem', { name: /glEvalMesh2/ }).click();
  await page.getByRole('button', { name: 'array 5' }).click();
  await page.locator('.cm-scroller').evaluate((scroller) => scroller.scrollTo(0, 78));
  await shoot(page, 'workbench');
}

const [program, fix] = [...readFileSync(join(DOCS, 'tutorial.md'), 'utf8').matchAll(/```c\n(.*?)```/gs)].map(
  ([, code]) => code,
);
const folder = mkdtempSync(join(tmpdir(), 'evalmesh-screenshots-'));
const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: [...QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG],
});
try {
  mkdirSync(join(DOCS, 'images'), { recursive: true });
  writeFileSync(join(folder, 'patch.c'), program);
  for (const steps of [teapot, basis, trims, matrix]) await inApp(browser, undefined, steps);
  await inApp(browser, join(folder, 'patch.c'), (page) => tutorial(page, fix));
  await inApp(browser, join(PACKAGE_FOLDER, 'assets/programs/lit-patch.c'), workbench);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
