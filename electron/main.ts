import paths from 'node:path';
import { app, Menu } from 'electron';
import { inputFromArguments } from './command-line.ts';
import { EditorWindow } from './editor-window.ts';
import { warnIfUnsandboxed } from './sandbox-warning.ts';
import { restrictNavigation, serveApp } from './security.ts';
import { COMPILER_V8_FLAGS } from '../platform/v8-flags.ts';

/** The app is one window, and ends with it on every system. */
async function start(input: string | undefined): Promise<EditorWindow> {
  // Without a usable GPU, WebGL falls back on software only if asked to. The app runs no one else's shaders.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  // Graphics drivers free and allocate the same blocks in every frame. Chromium would hand them back to the system each time.
  app.commandLine.appendSwitch('enable-features', 'PartitionAllocLargeEmptySlotSpanRing');
  app.commandLine.appendSwitch('js-flags', COMPILER_V8_FLAGS.join(' '));
  Menu.setApplicationMenu(null);
  restrictNavigation();
  await app.whenReady();
  // On Linux the panel has no defaults.
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  warnIfUnsandboxed();
  serveApp();
  return new EditorWindow(input);
}

const input = inputFromArguments(process.argv, { packaged: !process.defaultApp, folder: process.cwd(), paths });

if (app.requestSingleInstanceLock({ input })) {
  const started = start(input);
  const bringForward = (path?: string): void => void started.then((editor) => editor.bringForward(path));
  app.on('second-instance', (_event, _argv, _folder, data) => bringForward((data as { input?: string }).input));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    bringForward(path);
  });
} else {
  app.quit();
}
