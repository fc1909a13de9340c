import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Host, HostEvents } from '../renderer/host.ts';
import type { SliceCalls } from '../renderer/hosts/slices.ts';
import { CALL_CHANNEL, type AllCalls, eventChannel, type Reply } from './channels.ts';

function call<Name extends keyof AllCalls>(name: Name): AllCalls[Name] {
  return (async (...values: unknown[]) => {
    const reply: Reply = await ipcRenderer.invoke(CALL_CHANNEL, name, values);
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }) as AllCalls[Name];
}

/** Electron had `File.path` before it had `webUtils`. The page can forge neither. */
function pathOf(file: File): string {
  if (!(file instanceof File)) return '';
  return webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
}

const host: Host & SliceCalls = {
  nativeMenus: true,
  launch: call('launch'),
  open: call('open'),
  openFolder: call('openFolder'),
  read: call('read'),
  readRange: call('readRange'),
  readProgram: call('readProgram'),
  watch: call('watch'),
  chooseDestination: call('chooseDestination'),
  write: call('write'),
  saveFolder: call('saveFolder'),
  askToSave: call('askToSave'),
  askToOverwrite: call('askToOverwrite'),
  readClipboard: call('readClipboard'),
  showDocument: call('showDocument'),
  setMenus: call('setMenus'),
  setTheme: call('setTheme'),
  backUp: call('backUp'),
  close: call('close'),
  putSlice: call('putSlice'),
  takeSlice: call('takeSlice'),
  readDropped: (file) => call('drop')(pathOf(file)),
  on(name, listener) {
    const relay = (_event: unknown, value: HostEvents[typeof name]): void => listener(value);
    ipcRenderer.on(eventChannel(name), relay);
    return () => void ipcRenderer.off(eventChannel(name), relay);
  },
};

contextBridge.exposeInMainWorld('desktopHost', host);
