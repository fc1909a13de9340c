// The host in a plain browser. Files come from pickers and leave as downloads; the server only hands over the
// file named on the command line, so nothing that reaches its port can write to the disk.
import { InputError, messageOf } from '../../core/errors.ts';
import { isRecording } from '../../core/trace/file.ts';
import type { FileRef, Host, Launch, NamedBytes, OpenedFile, ProjectFiles } from '../host.ts';
import { BrowserBackups } from './browser-backup.ts';
import { ask, download, pickFiles } from './browser-dialogs.ts';
import { ROOT_ANSWERS, rootQuestion, withinChosenFolder } from './project-root.ts';
import { type ChosenInput, servedInput, servedRange, watchServedInput } from './served-input.ts';
import { SAVE_ANSWERS, saveQuestion, titleOf } from './messages.ts';

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
const namedBytesOf = (files: readonly [string, Blob][]): Promise<NamedBytes[]> =>
  Promise.all(files.map(async ([name, file]) => ({ name, bytes: await bytesOf(file) })));

export function browserHost(): Host {
  const chosen = new Map<string, ChosenInput>();
  /** By root. */
  const consents = new Map<string, boolean>();
  const backups = new BrowserBackups();
  const changeListeners = new Set<(file: FileRef) => void>();
  /** The name of the command line's input, until a chosen file takes it. Only that input can be watched. */
  let served: string | undefined;
  let stopWatching: (() => void) | undefined;
  let dirty = false;
  addEventListener('beforeunload', (event) => dirty && event.preventDefault());

  function find(path: string): ChosenInput {
    const found = chosen.get(path);
    if (!found) throw new InputError('open it first', { file: path });
    return found;
  }

  async function read(path: string): Promise<OpenedFile> {
    const { name, isFolder, opened, files } = find(path);
    if (!isFolder && isRecording(name)) return { path, name, bytes: new Uint8Array() };
    const file = isFolder ? undefined : files.get(opened);
    const materials = await namedBytesOf([...files].filter(([other]) => /\.mtl$/i.test(other)));
    return { path, name, bytes: file && (await bytesOf(file)), materials };
  }

  async function readProgram(path: string): Promise<ProjectFiles> {
    const { name, isFolder, root, opened, files } = find(path);
    const narrow = withinChosenFolder(files, opened);
    if (narrow.folder && !consents.has(root))
      consents.set(root, (await ask(rootQuestion(name, root), ROOT_ANSWERS)) === 'allow');
    if (!narrow.folder || consents.get(root)) return { root, opened, files: await namedBytesOf([...files]) };
    const refused = {
      name,
      isFolder,
      root: `${root}/${narrow.folder}`,
      opened: isFolder ? '' : name,
      files: narrow.files,
    };
    chosen.set(path, refused);
    return { root: refused.root, opened: refused.opened, files: await namedBytesOf([...refused.files]) };
  }

  function register(choice: ChosenInput, isServed = false): Promise<OpenedFile> {
    if (isServed || served === choice.name) served = isServed ? choice.name : undefined;
    chosen.set(choice.name, choice);
    return read(choice.name);
  }

  const registerFile = (file: File): Promise<OpenedFile> =>
    register({
      name: file.name,
      isFolder: false,
      root: file.name,
      opened: file.name,
      files: new Map([[file.name, file]]),
    });

  return {
    nativeMenus: false,
    read,
    readDropped: registerFile,
    readRange: async (path, offset, length) =>
      path === served
        ? servedRange(offset, length)
        : bytesOf(
            find(path)
              .files.get(path)!
              .slice(offset, offset + length),
          ),
    async launch(): Promise<Launch> {
      // A private window may have no storage, and so no backups.
      const backup = await backups.adoptOrphan().catch(() => undefined);
      return servedInput().then(
        async (input) => ({ file: input && (await register(input, true)), backup }),
        (error) => ({ error: messageOf(error), backup }),
      );
    },
    async open() {
      const [file] = await pickFiles({});
      return file && registerFile(file);
    },
    async openFolder() {
      const files = await pickFiles({ webkitdirectory: true });
      if (files.length === 0) return undefined;
      const [name] = files[0].webkitRelativePath.split('/');
      const entries = files.map((file) => [file.webkitRelativePath.slice(name.length + 1), file] as const);
      return register({ name, isFolder: true, root: name, opened: '', files: new Map(entries) });
    },
    readProgram,
    chooseDestination: async (name) => ({ path: name, name }),
    async write(path, bytes, companions = []) {
      const before = chosen.get(path) ?? { name: path, isFolder: false, root: path, opened: path, files: [] };
      const written: NamedBytes[] = [...(bytes ? [{ name: before.opened, bytes }] : []), ...companions];
      written.forEach(download);
      const saved = written.map((file) => [file.name, new Blob([file.bytes.slice()])] as const);
      chosen.set(path, { ...before, files: new Map([...before.files, ...saved]) });
      return true;
    },
    async saveFolder(folder, files) {
      const { createTarGzip } = await import('nanotar');
      const name = `${folder}.tar.gz`;
      const entries = files.map((file) => ({ name: `${folder}/${file.name}`, data: file.bytes }));
      // The archive would cut a longer name short.
      const tooLong = entries.find((entry) => new TextEncoder().encode(entry.name).length > 100);
      if (tooLong) throw new Error(`${tooLong.name} is too long a name for an archive. Use \`evalmesh port\` instead.`);
      download({ name, bytes: await createTarGzip(entries) });
      return name;
    },
    askToSave: async (name) => (await ask(saveQuestion(name), SAVE_ANSWERS)) ?? 'cancel',
    // Saving is a download, which overwrites nothing.
    askToOverwrite: async () => true,
    readClipboard: () => navigator.clipboard.readText(),
    async showDocument(state) {
      dirty = state.dirty;
      document.title = titleOf(state);
    },
    backUp: (backup) => backups.keep(backup),
    async watch(path) {
      stopWatching?.();
      if (!path || path !== served) return;
      stopWatching = watchServedInput((input) => {
        if (input.name !== served) return;
        chosen.set(path, input);
        for (const listener of changeListeners) listener({ path, name: path });
      });
    },
    on(name, listener) {
      const onChange = listener as (file: FileRef) => void;
      if (name === 'changed') changeListeners.add(onChange);
      return () => void changeListeners.delete(onChange);
    },
    // A page has no native menus, and is closed by its browser.
    setMenus: async () => {},
    setTheme: async () => {},
    close: async () => {},
  };
}
