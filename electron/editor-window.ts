// One window of the editor: it answers the page's calls, and guards the page's unsaved work.
import { extname, join } from 'node:path';
import { app, clipboard, Menu as NativeMenu, nativeTheme } from 'electron';
import { InputError, messageOf } from '../core/errors.ts';
import { writeFolder } from '../platform/write-folder.ts';
import type {
  Backup,
  DocumentState,
  FileRef,
  FileType,
  HostEvents,
  Launch,
  Menu,
  OpenedFile,
} from '../renderer/host.ts';
import { SAVE_ANSWERS, saveQuestion, titleOf } from '../renderer/hosts/messages.ts';
import { ROOT_ANSWERS, rootQuestion } from '../renderer/hosts/project-root.ts';
import { CALL_CHANNEL, type Calls, eventChannel } from './channels.ts';
import { ChosenFiles, stampOf } from './chosen-files.ts';
import { Dialogs } from './dialogs.ts';
import { APP_URL, createIpcHandler } from './ipc-handler.ts';
import { menuTemplate } from './menus.ts';
import { RecentFiles } from './recent-files.ts';
import { Recovery } from './recovery.ts';
import { DocumentWatcher } from './watcher.ts';
import { createWindow } from './window.ts';

/** A page that dies sooner than this after a reload would only die again. */
const CRASH_LOOP_MS = 5000;

export class EditorWindow {
  private readonly window = createWindow();
  private readonly page = this.window.webContents;
  private readonly recent = new RecentFiles(join(app.getPath('userData'), 'recent-files.json'));
  private readonly recovery = new Recovery(join(app.getPath('userData'), 'unsaved-work'));
  private readonly dialogs = new Dialogs(this.window);
  private readonly files = new ChosenFiles(
    (name) => this.mayOverwrite(name),
    async (name, root) => (await this.dialogs.ask(rootQuestion(name, root), ROOT_ANSWERS)) === 'allow',
    app.getPath('userData'),
  );
  private readonly watcher = new DocumentWatcher(this.files);
  private document: DocumentState = { name: '', dirty: false };
  private menus: readonly Menu[] = [];
  private listening = false;
  private responsive = true;
  private lastCrash = -Infinity;

  constructor(private waitingPath?: string) {
    this.dialogs.startBeside(this.recent.paths[0]);
    this.page.ipc.handle(CALL_CHANNEL, createIpcHandler(this.page, this.calls()));
    this.page.on('render-process-gone', () => this.reloadAfterCrash());
    this.window.on('page-title-updated', (event) => event.preventDefault());
    this.window.on('unresponsive', () => (this.responsive = false));
    this.window.on('responsive', () => (this.responsive = true));
    this.window.on('closed', () => this.watcher.stop());
    this.window.on('close', (event) => {
      // A page that cannot answer leaves its backup for the next launch.
      if (!this.document.dirty || !this.listening || !this.responsive) return;
      event.preventDefault();
      this.send('closing', undefined);
    });
    void this.window.loadURL(APP_URL).catch(console.error);
  }

  bringForward(path?: string): void {
    if (this.window.isDestroyed()) return;
    if (path) this.open(path);
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private open(path: string): void {
    if (this.listening) this.send('open', this.files.choose(path));
    else this.waitingPath = path;
  }

  private send<Name extends keyof HostEvents>(name: Name, value: HostEvents[Name]): void {
    if (!this.page.isDestroyed()) this.page.send(eventChannel(name), value);
  }

  private calls(): Calls {
    const { files, dialogs, window } = this;
    const chooseAndRead = async (path?: string): Promise<OpenedFile | undefined> =>
      path ? files.read(files.choose(path).path) : undefined;
    return {
      launch: () => this.launch(),
      open: async (types) => chooseAndRead(await dialogs.askForFile(types)),
      openFolder: async () => chooseAndRead(await dialogs.askForFolder()),
      async drop(path) {
        const file = await chooseAndRead(path);
        if (!file) throw new InputError('Only a file or folder on a disk can be dropped here.');
        return file;
      },
      async read(path) {
        const file = await files.read(path);
        // A recording or an imported file never becomes the document's path.
        dialogs.startBeside(path);
        return file;
      },
      readRange: (path, offset, length) => files.readRange(path, offset, length),
      readProgram: (path) => files.readProgram(path),
      watch: async (path) =>
        path ? this.watcher.start(path, () => this.send('changed', files.choose(path))) : this.watcher.stop(),
      chooseDestination: (name, types) => this.chooseDestination(name, types),
      write: (path, bytes, companions) => files.write(path, bytes, companions),
      async saveFolder(name, contents) {
        const folder = await dialogs.askForDestination(name, []);
        if (folder) await writeFolder(folder, contents);
        return folder;
      },
      askToSave: (name) => dialogs.ask(saveQuestion(name), SAVE_ANSWERS),
      askToOverwrite: (name) => this.mayOverwrite(name),
      readClipboard: async () => clipboard.readText(),
      showDocument: (state) => this.showDocument(state),
      setMenus: async (menus) => this.showMenus(menus),
      async setTheme(theme) {
        nativeTheme.themeSource = theme;
      },
      backUp: (backup) => this.backUp(backup),
      close: () => this.recovery.keep(undefined).finally(() => window.destroy()),
    };
  }

  private async launch(): Promise<Launch> {
    const stored = await this.recovery.find();
    if (stored?.path) this.files.chooseAt(stored.path, stored.stamp);
    const capturedProgram = stored?.capturedProgram;
    if (capturedProgram?.path) this.files.choose(capturedProgram.path);
    const backup = stored && { name: stored.name, path: stored.path, bytes: stored.bytes, capturedProgram };
    const path = this.waitingPath;
    this.waitingPath = undefined;
    this.listening = true;
    // Reading the file that the backup came from would forget which version the backup was made of.
    if (!path || path === backup?.path) return { backup };
    return this.files.read(this.files.choose(path).path).then(
      (file) => ({ file, backup }),
      (error) => ({ error: messageOf(error), backup }),
    );
  }

  private reloadAfterCrash(): void {
    this.listening = false;
    const delay = Math.max(0, this.lastCrash + CRASH_LOOP_MS - performance.now());
    this.waitingPath = delay > 0 ? undefined : this.reachable(this.document.path);
    this.lastCrash = performance.now();
    setTimeout(() => this.page.isDestroyed() || this.page.reload(), delay);
  }

  private reachable(path: string | undefined): string | undefined {
    return path && this.files.has(path) ? path : undefined;
  }

  private backUp(backup: Backup | undefined): Promise<void> {
    if (!backup) return this.recovery.keep(undefined);
    const path = this.reachable(backup.path);
    const captured = backup.capturedProgram;
    const capturedProgram = captured && { ...captured, path: this.reachable(captured.path) };
    return this.recovery.keep({ ...backup, path, capturedProgram, stamp: path && this.files.knownStamp(path) });
  }

  private async mayOverwrite(name: string): Promise<boolean> {
    const question = `Another program has changed “${name}”. Overwrite its changes?`;
    return (await this.dialogs.ask(question, { overwrite: 'Overwrite', cancel: 'Cancel' })) === 'overwrite';
  }

  private async chooseDestination(name: string, types: readonly FileType[]): Promise<FileRef | undefined> {
    const typed = await this.dialogs.askForDestination(name, types);
    if (!typed) return undefined;
    // GTK's dialog adds no extension. Nor has it then asked about the file that the longer name may replace.
    if (!extname(typed)) return this.files.chooseAt(typed + extname(name), undefined);
    return this.files.chooseAt(typed, await stampOf(typed));
  }

  private async showDocument(state: DocumentState): Promise<void> {
    const path = this.reachable(state.path);
    const isNew = state.path !== this.document.path;
    this.document = state;
    this.window.setTitle(process.platform === 'darwin' ? state.name : titleOf(state));
    this.window.setDocumentEdited(state.dirty);
    this.window.setRepresentedFilename(path ?? '');
    if (!path || !isNew) return;
    this.dialogs.startBeside(path);
    app.addRecentDocument(path);
    await this.recent.add(path);
    this.showMenus(this.menus);
  }

  private showMenus(menus: readonly Menu[]): void {
    this.menus = menus;
    const template = menuTemplate(menus, {
      platform: process.platform,
      recentFiles: this.recent.paths,
      run: (id) => this.send('command', id),
      editText: (action) => this.page[action](),
      openRecent: (path) => this.open(path),
      clearRecent: () => {
        app.clearRecentDocuments();
        void this.recent.replace([]).then(() => this.showMenus(this.menus));
      },
    });
    NativeMenu.setApplicationMenu(NativeMenu.buildFromTemplate(template));
  }
}
