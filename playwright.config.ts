import { defineConfig } from '@playwright/test';
import { findBrowser, QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG } from './platform/runtimes.ts';

/** What Chromium leaves out of a quick run: specs that Electron runs too, and two that mostly wait or repeat another. */
const LEFT_OUT_WHEN_QUICK = [
  /(opening|recordings|workflows)\.spec/,
  /reopens without the compiler|a patch leads to its lines|the waving flag pauses/,
  /the time limit spares|in the dark theme|Port to TypeScript shows/,
];

// A spec runs in both projects, unless its name ends in .desktop.spec.ts or .browser.spec.ts.
export default defineConfig({
  testDir: 'test/e2e',
  timeout: 180_000,
  expect: { timeout: 45_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findBrowser(), args: [...QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG] },
  },
  projects: [
    // One at a time, since its windows share a display; and first, so that the other project runs beside it.
    { name: 'electron', workers: 1, testMatch: '*.spec.ts', testIgnore: '*.browser.spec.ts' },
    {
      name: 'chromium',
      testMatch: '*.spec.ts',
      testIgnore: '*.desktop.spec.ts',
      grepInvert: process.env.EVALMESH_QUICK_TESTS ? LEFT_OUT_WHEN_QUICK : [],
    },
  ],
});
