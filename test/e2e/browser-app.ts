import { join } from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { serveEditor } from '../../cli/editor-server.ts';
import type { PageServer } from '../../platform/server.ts';
import { App, labelPattern, type Trigger } from './app.ts';

export class BrowserApp extends App {
  private server?: PageServer;

  constructor(
    folder: string,
    private readonly context: BrowserContext,
  ) {
    super(folder);
  }

  protected async start(file?: string) {
    this.server = await serveEditor(file, this.server ? Number(new URL(this.server.url).port) : 0);
    const page = await this.context.newPage();
    // Playwright starts to intercept file pickers some time after the first listener comes, so one must come early.
    page.on('filechooser', () => {});
    await page.goto(this.server.url);
    return page;
  }

  async stop() {
    await this.page?.close();
    this.server?.close();
  }

  title() {
    return this.page.title();
  }

  async menu(...labels: string[]) {
    for (const label of labels) {
      const name = labelPattern(label);
      const [plain, checkbox, radio] = (['menuitem', 'menuitemcheckbox', 'menuitemradio'] as const).map((role) =>
        this.page.getByRole(role, { name }),
      );
      await plain.or(checkbox).or(radio).last().click();
    }
  }

  async open(path: string, trigger: Trigger = this.pressOpen) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(path);
  }

  async save(name: string, trigger: Trigger = this.pressSaveAs) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), trigger()]);
    await download.saveAs(join(this.folder, name));
    return join(this.folder, name);
  }

  async answer(button: string, trigger: Trigger) {
    await trigger();
    await this.page
      .locator('.host-question')
      .getByRole('button', { name: labelPattern(button) })
      .click();
  }
}
