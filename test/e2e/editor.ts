// The editor as a user works it: with the mouse and the keys.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readScene } from 'evalmesh';
import type { App } from './app.ts';
import { test as base } from './harness.ts';

export type Pixel = readonly [x: number, y: number];

export class Editor {
  private saves = 0;

  constructor(private readonly app: App) {}

  get pane() {
    return this.app.page.locator('.pane').first();
  }

  get rows() {
    return this.app.page.getByRole('grid', { name: 'Objects' }).getByRole('row');
  }

  get status() {
    return this.app.page.getByRole('contentinfo');
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.app.page.keyboard.press(key);
  }

  /** By the command palette. */
  async run(...labels: string[]) {
    const { page } = this.app;
    for (const label of labels) {
      await this.press('ControlOrMeta+k');
      await page.getByRole('combobox', { name: 'Command' }).fill(label);
      await expect(page.getByRole('option', { selected: true, disabled: false, name: label })).toBeVisible();
      await this.press('Enter');
      await expect(page.getByRole('dialog', { name: 'Command palette' })).toBeHidden();
    }
  }

  /** So many pixels right of and below the middle of the main pane. */
  async at(dx: number, dy: number): Promise<Pixel> {
    const { x, y, width, height } = (await this.pane.boundingBox())!;
    return [x + width / 2 + dx, y + height / 2 + dy];
  }

  async click(...offsets: Pixel[]) {
    for (const offset of offsets) await this.app.page.mouse.click(...(await this.at(...offset)));
  }

  async drag([x, y]: Pixel, [dx, dy]: Pixel, button: 'left' | 'middle' | 'right' = 'left') {
    const { mouse } = this.app.page;
    await mouse.move(x, y);
    await mouse.down({ button });
    await mouse.move(x + dx, y + dy, { steps: 3 });
    await mouse.up({ button });
  }

  /** Where the handles of one role show, in the order of their objects and their definitions. */
  async handles(role = 'point'): Promise<Pixel[]> {
    const path = this.pane.locator(`.dots.${role} path`).first();
    await expect(path).toHaveAttribute('d', /M/);
    const [box, d] = [(await this.pane.boundingBox())!, (await path.getAttribute('d'))!];
    return [...d.matchAll(/M([-\d.]+) ([-\d.]+)/g)].map(([, x, y]) => [box.x + Number(x), box.y + Number(y)]);
  }

  async save() {
    const path = await this.app.save(`scene-${++this.saves}.evalmesh`);
    return { path, scene: readScene(readFileSync(path), path).scene };
  }

  /** As a saved file holds them. */
  async objects() {
    return (await this.save()).scene.objects;
  }
}

export const test = base.extend<{ editor: Editor }>({ editor: ({ app }, use) => use(new Editor(app)) });
