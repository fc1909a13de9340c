// All that a program gets of an operating system: a console, a clock, and copies of its own files to read.
import { ConsoleStdout, File, OpenFile, WASI, wasi, PreopenDirectory, type Inode } from '@bjorn3/browser_wasi_shim';
import { InputError } from '../../errors.ts';
import { MAX_PROGRAM_OUTPUT_BYTES } from '../limits.ts';
import type { Executable, ProgramFile } from '../program.ts';
import { findDataFile } from '../project/data-paths.ts';
import { FileTree } from '../project/file-tree.ts';

export interface Console {
  write(text: string): void;
  /** Waits for more input. Empty at its end. */
  read(): string;
}

export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  sleep(milliseconds: number): void;
}

class ConsoleInput extends OpenFile {
  constructor(
    private readonly console: Console,
    private pending: Uint8Array,
  ) {
    super(new File([], { readonly: true }));
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    if (this.pending.length === 0) this.pending = new TextEncoder().encode(this.console.read());
    const data = this.pending.slice(0, size);
    this.pending = this.pending.slice(size);
    return { ret: wasi.ERRNO_SUCCESS, data };
  }
}

/** Holds each file under its whole path, so there are no folders to climb. */
class ReadOnlyFolder extends PreopenDirectory {
  private readonly tree: FileTree;

  constructor(
    private readonly files: readonly ProgramFile[],
    private readonly folders: readonly string[],
    private readonly onMissing: (path: string) => void,
  ) {
    super('.', new Map<string, Inode>());
    this.tree = new FileTree(files.map(({ name }) => name));
  }

  private find(path: string): File | undefined {
    const name = findDataFile(this.tree, this.folders, path);
    const bytes = this.files.find((file) => file.name === name)?.bytes;
    return bytes && new File(bytes, { readonly: true });
  }

  override path_open(_: number, path: string, flags: number, rights: bigint): { ret: number; fd_obj: OpenFile | null } {
    const writes = flags & (wasi.OFLAGS_CREAT | wasi.OFLAGS_TRUNC) || rights & BigInt(wasi.RIGHTS_FD_WRITE);
    const file = writes ? undefined : this.find(path);
    if (file) return { ret: wasi.ERRNO_SUCCESS, fd_obj: new OpenFile(file) };
    if (!writes) this.onMissing(path);
    return { ret: writes ? wasi.ERRNO_ROFS : wasi.ERRNO_NOENT, fd_obj: null };
  }

  override path_filestat_get(_: number, path: string): { ret: number; filestat: wasi.Filestat | null } {
    const filestat = this.find(path)?.stat() ?? null;
    return { ret: filestat ? wasi.ERRNO_SUCCESS : wasi.ERRNO_NOENT, filestat };
  }
}

// Each could make the host hold memory that the program's own limit does not count.
const CHANGING_CALLS = ['fd_allocate', 'fd_filestat_set_size', 'path_create_directory', 'path_link', 'path_rename'];
const SUBSCRIPTION_TIMEOUT_OFFSET = 24;
const EVENT_BYTES = 32;

export function createSystem(
  { files, folders = [], arguments: words = [], input = '' }: Executable,
  console: Console,
  clock: Clock,
  onMissing: (path: string) => void,
): WASI {
  const decoder = new TextDecoder();
  let written = 0;
  const output = new ConsoleStdout((bytes) => {
    written += bytes.length;
    if (written > MAX_PROGRAM_OUTPUT_BYTES) {
      throw new InputError(`The program was stopped at the output limit of ${MAX_PROGRAM_OUTPUT_BYTES / 2 ** 20} MiB.`);
    }
    console.write(decoder.decode(bytes, { stream: true }));
  });
  const typed = new ConsoleInput(console, new TextEncoder().encode(input));
  const descriptors = [typed, output, output, new ReadOnlyFolder(files, folders, onMissing)];
  const system = new WASI(['program', ...words], [], descriptors, { debug: false });
  const memory = (): DataView => new DataView(system.inst.exports.memory.buffer);
  const start = clock.now();

  for (const name of CHANGING_CALLS) system.wasiImport[name] = () => wasi.ERRNO_ROFS;
  // The library counts characters where it should count bytes.
  system.wasiImport.args_sizes_get = (count: number, size: number) => {
    memory().setUint32(count, system.args.length, true);
    memory().setUint32(size, new TextEncoder().encode(`${system.args.join('\0')}\0`).length, true);
    return wasi.ERRNO_SUCCESS;
  };
  system.wasiImport.clock_time_get = (id: number, _precision: bigint, result: number) => {
    const milliseconds = clock.now() - (id === wasi.CLOCKID_REALTIME ? 0 : start);
    memory().setBigUint64(result, BigInt(Math.round(milliseconds)) * 1_000_000n, true);
    return wasi.ERRNO_SUCCESS;
  };
  system.wasiImport.poll_oneoff = (subscription: number, event: number, _count: number, eventCount: number) => {
    clock.sleep(Number(memory().getBigUint64(subscription + SUBSCRIPTION_TIMEOUT_OFFSET, true)) / 1e6);
    new Uint8Array(memory().buffer, event, EVENT_BYTES).fill(0);
    memory().setUint32(eventCount, 1, true);
    return wasi.ERRNO_SUCCESS;
  };
  return system;
}
