// One `app` fixture, which drives the built app in a browser or in Electron, as the project says.
import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { App } from './app.ts';
import { BrowserApp } from './browser-app.ts';
import { DesktopApp } from './desktop-app.ts';

export const test = base.extend<{ folder: string; desktop: DesktopApp; app: App }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'evalmesh-e2e-')));
    await use(folder);
    // After the app quits by itself, its helper processes write for a moment more. A leftover folder is no failure.
    await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
  },
  app: async ({ folder, browser }, use, { project }) => {
    const onDesktop = project.name === 'electron';
    base.skip(onDesktop && !process.env.EVALMESH_TEST_ELECTRON, 'Electron cannot run here.');
    const app = onDesktop ? new DesktopApp(folder) : new BrowserApp(folder, await browser.newContext());
    await app.restart();
    await use(app);
    await app.stop();
    expect(app.pageErrors, 'uncaught errors in the page').toEqual([]);
  },
  desktop: ({ app }, use) => use(app as DesktopApp),
});

export { expect };
export type { App };
