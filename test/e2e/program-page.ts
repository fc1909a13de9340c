// The parts of the app that a program shows in.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect as promptly, type Page } from '@playwright/test';
import { measure } from '../samples.ts';

/** Any step may have to load the compiler. */
export const expect = promptly.configure({ timeout: 90_000 });

export function writeSource(folder: string, name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function programPage(page: Page) {
  const canvas = page.getByRole('application', { name: "The program's window" });
  const source = page.getByRole('textbox', { name: /^Source of/ });
  const status = page.getByRole('region', { name: 'Program' }).getByRole('status');
  return {
    canvas,
    source,
    log: page.getByRole('log'),
    findings: page.getByRole('tabpanel', { name: 'Findings' }),
    reaches: (phase: string) => expect(status).toHaveText(phase),
    /** Waits until more than `share` of the window passes the test. */
    shows: (test: Parameters<typeof measure>[1], share: number) =>
      expect
        .poll(async () => (await canvas.isVisible()) && measure(await canvas.screenshot(), test).share > share)
        .toBe(true),
    async replaceSource(text: string) {
      await source.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
    /** In the window's own pixels, while it is shown at full size. */
    async drag([x, y]: number[], [toX, toY]: number[]) {
      const box = (await canvas.boundingBox())!;
      await page.mouse.move(box.x + x + 0.5, box.y + y + 0.5);
      await page.mouse.down();
      await page.mouse.move(box.x + toX + 0.5, box.y + toY + 0.5);
      await page.mouse.up();
    },
  };
}
