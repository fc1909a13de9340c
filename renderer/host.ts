// All that the editor may ask of the world outside its page. Everything here is plain data, so that it can cross IPC.

/** A file or folder that the user chose. */
export interface FileRef {
  /** Names it to the host, which refuses any path that the user did not choose. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
}

export interface OpenedFile extends FileRef {
  /** Absent for a folder, which holds a program. Empty for a recording, which is read with `readRange`. */
  readonly bytes?: Uint8Array;
  /** The libraries that an OBJ names. */
  readonly materials?: readonly NamedBytes[];
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ProjectFiles {
  /** The folder that the program sees, as it is shown to the user. */
  readonly root: string;
  /** The file or folder that was opened. Like the files' names, it starts at the root, and has forward slashes. */
  readonly opened: string;
  readonly files: NamedBytes[];
  /** Why a file that the program names was not read. */
  readonly notice?: string;
}

export interface FileType {
  readonly name: string;
  /** Without dots. */
  readonly extensions: readonly string[];
}

export interface MenuCommand {
  readonly id: string;
  readonly label: string;
  /** Shown only, as Electron spells it (`CmdOrCtrl+Shift+S`). The page handles the keys itself. */
  readonly shortcut?: string;
  readonly enabled?: boolean;
  readonly checked?: boolean;
}

export interface Menu {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

/** The host fills `recent-files` in with its Open Recent submenu. */
export type MenuItem = MenuCommand | Menu | 'separator' | 'recent-files';

export type Theme = 'system' | 'light' | 'dark';

export interface DocumentState {
  readonly name: string;
  readonly path?: string;
  readonly dirty: boolean;
}

/** Unsaved work. `bytes` is a whole file, of the type that `name` says. */
export interface BackupFile extends NamedBytes {
  readonly path?: string;
}

export interface Backup extends BackupFile {
  /** The program that the scene was captured from. */
  readonly capturedProgram?: BackupFile;
}

export interface Launch {
  /** From the command line or the desktop. */
  readonly file?: OpenedFile;
  /** Why that file could not be read. */
  readonly error?: string;
  /** Left by a window that crashed or was killed. */
  readonly backup?: Backup;
}

export interface HostEvents {
  /** A native menu item was chosen. */
  command: string;
  /** Open Recent or the desktop asks for a file. Answer with `read`. */
  open: FileRef;
  /** Another program changed the watched file, or one beside it. */
  changed: FileRef;
  /** The user wants to close a dirty window. Call `close` once the changes are saved or given up. */
  closing: undefined;
}

/** A call that fails rejects with an error whose message is fit to show. A cancelled dialog gives undefined. */
export interface HostCalls {
  /** Call it once, after subscribing to events. */
  launch(): Promise<Launch>;
  /** Any other file can be chosen too, since patch files often have no extension. */
  open(types: readonly FileType[]): Promise<OpenedFile | undefined>;
  openFolder(): Promise<OpenedFile | undefined>;
  read(path: string): Promise<OpenedFile>;
  readRange(path: string, offset: number, length: number): Promise<Uint8Array>;
  /** The project that a chosen folder, source or build file belongs to. Asks before it takes a root above that. */
  readProgram(path: string): Promise<ProjectFiles>;
  /** Raises `changed` for this file or program from now on, and for no other. */
  watch(path: string | undefined): Promise<void>;
  chooseDestination(suggestedName: string, types: readonly FileType[]): Promise<FileRef | undefined>;
  /**
   * Writes atomically. `companions`, such as an OBJ's materials, go beside the file. A program's are named from its root.
   * False if another program has changed the file and the user chose to keep that version.
   */
  write(path: string, bytes: Uint8Array | undefined, companions?: readonly NamedBytes[]): Promise<boolean>;
  /** Asks where, and writes a folder that is new or empty. A browser downloads an archive. Gives the name that it took. */
  saveFolder(suggestedName: string, files: readonly NamedBytes[]): Promise<string | undefined>;
  askToSave(name: string): Promise<'save' | 'discard' | 'cancel'>;
  /** Whether to overwrite another program's changes to a file that has been read since. `write` asks about any other. */
  askToOverwrite(name: string): Promise<boolean>;
  /** The page itself may read it only while it has the focus, which a native menu takes. */
  readClipboard(): Promise<string>;
  /** Sets the title and the dirty mark, and guards closing. */
  showDocument(state: DocumentState): Promise<void>;
  /** The host adds what its platform expects: Quit, About, the Window menu. */
  setMenus(menus: readonly Menu[]): Promise<void>;
  /** For what the page does not draw: native menus, dialogs and the title bar. */
  setTheme(theme: Theme): Promise<void>;
  /** Keeps unsaved work for the next `launch`. Undefined discards it, as closing does. */
  backUp(backup: Backup | undefined): Promise<void>;
  close(): Promise<void>;
}

export interface Host extends HostCalls {
  /** If false, the page shows its own menu bar. */
  readonly nativeMenus: boolean;
  readDropped(file: File): Promise<OpenedFile>;
  /** Returns the function that unsubscribes. */
  on<Name extends keyof HostEvents>(name: Name, listener: (value: HostEvents[Name]) => void): () => void;
}
