import { chromium } from '@playwright/test';
import { PNG } from 'pngjs';
import { stringify } from 'devalue';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { findBrowser, QUIET_BROWSER_FLAGS } from '../../../platform/runtimes.ts';

/** A Chromium page whose global `kit` holds the exports of kit.ts. Any error or WebGL warning fails the test. */
export function usePage() {
  let browser;
  const complaints: string[] = [];
  const session = {
    page: undefined,
    async picture(scenes, options?) {
      const encoded = await session.page.evaluate(
        async ([text, options]) => (await kit.renderPng(kit.parse(text), options)).join(),
        [stringify(scenes), options],
      );
      return PNG.sync.read(Buffer.from(encoded.split(',').map(Number)));
    },
  };
  beforeAll(async () => {
    const lib = { entry: `${import.meta.dirname}/kit.ts`, name: 'kit', formats: ['iife'] };
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      build: { write: false, minify: false, lib },
    });
    browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_BROWSER_FLAGS });
    session.page = await browser.newPage({ deviceScaleFactor: 2 });
    session.page.on('pageerror', (error) => complaints.push(error.message));
    session.page.on(
      'console',
      (message) => /INVALID_|RENDER WARNING|rror/.test(message.text()) && complaints.push(message.text()),
    );
    await session.page.addScriptTag({ content: output[0].code });
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(() => browser?.close());
  return session;
}

/** Counted from the lower left corner, as in OpenGL. */
export function pixelAt({ width, height, data }, x, y) {
  const at = 4 * ((height - 1 - y) * width + x);
  return [...data.subarray(at, at + 3)];
}
