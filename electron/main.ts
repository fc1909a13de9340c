import paths from 'node:path';
import { app, Menu } from 'electron';
import { inputAmong } from './command-line.ts';
import { EditorWindow } from './editor-window.ts';
import { confinePages, serveApp } from './security.ts';

let editor: EditorWindow | undefined;

/** Brings the editor forward, in a new window if there is none. */
async function show(path?: string): Promise<void> {
  await app.whenReady();
  if (!editor || editor.window.isDestroyed()) editor = new EditorWindow(path);
  else if (path) editor.open(path);
  if (editor.window.isMinimized()) editor.window.restore();
  editor.window.focus();
}

const input = inputAmong(process.argv, { packaged: !process.defaultApp, folder: process.cwd(), paths });

if (app.requestSingleInstanceLock({ input })) {
  // Without a usable GPU, WebGL falls back on software only if asked to. The app runs no one else's shaders.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  Menu.setApplicationMenu(null);
  confinePages();
  void app.whenReady().then(serveApp);
  void show(input);

  app.on('second-instance', (_event, _argv, _folder, data) => void show((data as { input?: string }).input));
  app.on('activate', () => void show());
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void show(path);
  });

  // A prompt to save interrupts quitting, which goes on once the window has closed.
  let quitting = process.platform !== 'darwin';
  app.on('before-quit', () => (quitting = true));
  app.on('window-all-closed', () => quitting && app.quit());
} else {
  app.quit();
}
