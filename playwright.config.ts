import { defineConfig } from '@playwright/test';
import { findBrowser, QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG } from './cli/runtimes.ts';

// A spec runs in both projects, unless its name ends in .desktop.spec.ts or .browser.spec.ts.
export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 860 },
    launchOptions: { executablePath: findBrowser(), args: [...QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG] },
  },
  projects: [
    { name: 'chromium', testMatch: '*.spec.ts', testIgnore: '*.desktop.spec.ts' },
    { name: 'electron', testMatch: '*.spec.ts', testIgnore: '*.browser.spec.ts' },
  ],
});
