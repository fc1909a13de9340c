import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, type ElectronApplication, expect } from '@playwright/test';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { electronEnvironment } from '../../platform/runtimes.ts';
import { SANDBOX_FLAGS } from '../../platform/sandbox.ts';
import { App, labelPattern, type Trigger } from './app.ts';

export class DesktopApp extends App {
  electron!: ElectronApplication;
  /** Added to the flags that users get, from the next start. */
  extraFlags: string[] = [];
  private running = false;

  protected async start(file?: string) {
    const flags = [...SANDBOX_FLAGS, ...this.extraFlags, `--user-data-dir=${join(this.folder, 'profile')}`];
    // Given no executable, Playwright holds the window back until it has attached. Attaching to a loading one can hang.
    this.electron = await _electron.launch({
      args: [...flags, PACKAGE_FOLDER, ...(file ? [file] : [])],
      env: electronEnvironment(),
    });
    this.running = true;
    this.electron.process().on('exit', () => (this.running = false));
    return this.electron.firstWindow();
  }

  async stop() {
    if (!this.running) return;
    const main = this.electron.process();
    const exited = once(main, 'exit');
    // The whole group: helpers that outlive the main process would go on writing to the profile.
    if (process.platform === 'win32') execFileSync('taskkill', ['/pid', String(main.pid), '/T', '/F']);
    else process.kill(-main.pid!, 'SIGKILL');
    await exited;
  }

  async menu(...labels: string[]) {
    const click = () =>
      this.electron.evaluate(
        ({ Menu }, patterns) => {
          let item: Electron.MenuItem | undefined;
          let menu = Menu.getApplicationMenu() ?? undefined;
          for (const pattern of patterns) {
            item = menu?.items.find(({ label }) => new RegExp(pattern, 'i').test(label.replace(/&| \(.*\)$/g, '')));
            menu = item?.submenu;
          }
          if (item?.enabled) item.click();
          return item?.enabled;
        },
        labels.map((label) => labelPattern(label).source),
      );
    await expect.poll(click, { message: `the menu has ${labels.join(' > ')}, enabled` }).toBe(true);
  }

  async open(path: string, trigger: Trigger = this.pressOpen) {
    await this.electron.evaluate(({ dialog }, chosen) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
    }, path);
    await trigger();
  }

  async chooseDestination(path: string) {
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, path);
  }

  async save(name: string, trigger: Trigger = this.pressSaveAs) {
    const path = join(this.folder, name);
    const writtenAt = () => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    const before = writtenAt();
    await this.chooseDestination(path);
    await trigger();
    await expect.poll(writtenAt, { message: `${name} is written` }).not.toBe(before);
    return path;
  }

  async answer(button: string, trigger: Trigger) {
    const prompt = await this.electron.evaluateHandle(({ dialog }, pattern) => {
      const state = { shown: false };
      dialog.showMessageBox = async (_window: unknown, options?: Electron.MessageBoxOptions) => {
        state.shown = true;
        return {
          response: options!.buttons!.findIndex((label) => new RegExp(pattern, 'i').test(label)),
          checkboxChecked: false,
        };
      };
      return state;
    }, labelPattern(button).source);
    await trigger();
    await expect
      .poll(() => prompt.evaluate((state) => state.shown).catch(() => !this.running), { message: 'the app asks' })
      .toBe(true);
  }

  /** Runs xdotool with the window focused. Its events come through X, so the native menus see them too. */
  async xdotool(...words: string[]) {
    const id = await this.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getNativeWindowHandle().readUInt32LE(),
    );
    execFileSync('xdotool', ['windowfocus', '--sync', String(id), ...words]);
  }

  /** The unsaved work that the app would recover, as text. */
  backup() {
    const path = join(this.folder, 'profile', 'unsaved-work');
    return existsSync(path) ? readFileSync(path, 'latin1') : '';
  }

  async isDirty() {
    const edited = await this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].documentEdited);
    return edited || (await this.title()).startsWith('•');
  }

  title() {
    return this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  }
}
