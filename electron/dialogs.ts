import { type BrowserWindow, dialog } from 'electron';
import type { FileType } from '../renderer/host.ts';

const filtersOf = (types: readonly FileType[]): Electron.FileFilter[] =>
  types.map(({ name, extensions }) => ({ name, extensions: [...extensions] }));

/** The first answer is the default, and Escape gives the last. */
export async function ask<Key extends string>(
  window: BrowserWindow,
  message: string,
  answers: Record<Key, string>,
): Promise<Key> {
  const buttons = Object.values<string>(answers);
  const options = { message, buttons, defaultId: 0, cancelId: buttons.length - 1, noLink: true };
  const { response } = await dialog.showMessageBox(window, { type: 'warning', ...options });
  return Object.keys(answers)[response] as Key;
}

export async function askForFile(window: BrowserWindow, types: readonly FileType[]): Promise<string | undefined> {
  const anyFile = types.some(({ extensions }) => extensions.includes('*'))
    ? []
    : [{ name: 'All files', extensions: ['*'] }];
  const filters = filtersOf([...types, ...anyFile]);
  return (await dialog.showOpenDialog(window, { properties: ['openFile'], filters })).filePaths[0];
}

export async function askForFolder(window: BrowserWindow): Promise<string | undefined> {
  return (await dialog.showOpenDialog(window, { properties: ['openDirectory'] })).filePaths[0];
}

export async function askForDestination(
  window: BrowserWindow,
  defaultPath: string,
  types: readonly FileType[],
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: filtersOf(types),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? undefined : filePath;
}
