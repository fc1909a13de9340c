import { createHash } from 'node:crypto';
import { expect, type Page } from '@playwright/test';

export type Trigger = () => Promise<unknown>;

export abstract class App {
  page!: Page;
  readonly pageErrors: string[] = [];

  /** `folder` is the test's own, and is removed after it. */
  constructor(readonly folder: string) {}

  /** Chooses from the menu bar: the native one on the desktop. */
  abstract menu(...labels: string[]): Promise<void>;
  /** Answers the file dialog that `trigger` brings up. */
  abstract open(path: string, trigger?: Trigger): Promise<void>;
  /** Answers the save dialog that `trigger` brings up, waits for the file and gives its path. */
  abstract save(name: string, trigger?: Trigger): Promise<string>;
  /** Answers the question about unsaved changes that `trigger` brings up. */
  abstract answer(button: string, trigger: Trigger): Promise<void>;
  /** Ends the app with no questions asked. */
  abstract stop(): Promise<void>;
  abstract title(): Promise<string>;
  protected abstract start(file?: string): Promise<Page>;

  /** Starts anew, with `file` on the command line. Settings and backups stay. */
  async restart(file?: string) {
    await this.stop();
    this.page = await this.start(file);
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    await this.page.getByRole('main').waitFor();
  }

  /** A saved file appears before its backup is discarded. A kill between the two would recover the backup. */
  async expectSaved() {
    await expect.poll(() => this.title()).not.toMatch(/^•/);
  }

  /** A digest of the viewport's pixels, once they have stopped changing. */
  async pixels() {
    const shoot = async () =>
      createHash('sha1')
        .update(await this.page.locator('canvas').first().screenshot())
        .digest('hex');
    const framesPass = () =>
      this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await framesPass();
    await expect(this.page.getByRole('progressbar')).toHaveCount(0);
    await framesPass();
    let last = '';
    await expect.poll(async () => last === (last = await shoot())).toBe(true);
    return last;
  }

  protected pressOpen = () => this.page.keyboard.press('ControlOrMeta+o');
  protected pressSaveAs = () => this.page.keyboard.press('ControlOrMeta+Shift+s');
}

/** Matches a label whatever mnemonic, ellipsis or shortcut comes with it. */
export const labelPattern = (label: string) =>
  new RegExp(`^${label.replace(/…$/, '').replace(/[^\w ]/g, '.')}…?( ?(Ctrl|Shift|Alt|F\\d|Del|Home|⌘).*| .)?$`, 'i');
