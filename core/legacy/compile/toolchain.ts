// Runs Clang and wasm-ld, which are one WASI program. It sees its sysroot and the files that it is given, and no others.
import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI } from '@bjorn3/browser_wasi_shim';
import { parseTar } from 'nanotar';
import { concatenate } from './wasm-binary.ts';

/** Of the package @yowasp/clang. The flags in flags.ts are this version's, and so is every precompiled header. */
export const CLANG_VERSION = '21.1.4-3';

/** Two files of that package. Its own loader would take twice as long over them. */
export interface ToolchainFiles {
  /** `llvm.core.wasm`. It may still be loading while the sysroot is unpacked. */
  readonly llvm: Promise<WebAssembly.Module>;
  /** `llvm-resources.tar`: the headers and libraries of `/usr`. */
  readonly sysroot: ArrayBuffer | Uint8Array;
}

/** By path from the root, with no leading slash. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface ToolResult {
  readonly succeeded: boolean;
  readonly stdout: Uint8Array;
  readonly stderr: string;
  /** A file that the tool wrote in the root folder. */
  written(name: string): Uint8Array;
}

export type RunTool = (command: readonly string[], files: Files) => Promise<ToolResult>;

/** The library copies all that is read, and each compile reads megabytes of precompiled header. */
class SharedBytes extends OpenFile {
  override fd_pread(size: number, offset: bigint): { ret: number; data: Uint8Array } {
    return { ret: 0, data: this.file.data.subarray(Number(offset), Number(offset) + size) };
  }
}

class InputFile extends File {
  constructor(content: string | Uint8Array) {
    // This would copy the bytes too.
    super([], { readonly: true });
    this.data = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  }

  override path_open(...request: Parameters<File['path_open']>): ReturnType<File['path_open']> {
    const opened = super.path_open(...request);
    return opened.fd_obj ? { ...opened, fd_obj: new SharedBytes(this) } : opened;
  }
}

function directoryOf(files: Files): Directory {
  const root = new Directory([]);
  for (const [path, content] of Object.entries(files)) {
    const names = path.split('/');
    let folder = root;
    for (const name of names.slice(0, -1)) {
      if (!folder.contents.has(name)) folder.contents.set(name, new Directory([]));
      folder = folder.contents.get(name) as Directory;
    }
    folder.contents.set(names.at(-1)!, new InputFile(content));
  }
  return root;
}

/** Whether the tool succeeded. One that crashes has said why on standard error. */
function runToEnd(wasi: WASI, instance: WebAssembly.Instance): boolean {
  try {
    return wasi.start(instance as unknown as Parameters<WASI['start']>[0]) === 0;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) return false;
    throw error;
  }
}

export function createToolchain({ llvm, sysroot }: ToolchainFiles): RunTool {
  const entries = parseTar(sysroot).filter(({ type }) => type === 'file');
  const usr = directoryOf(Object.fromEntries(entries.map(({ name, data }) => [name, data ?? ''])));

  return async (command, files) => {
    const root = directoryOf(files).contents.set('usr', usr);
    // What comes in many small writes must go here, since each write to a file copies all of it.
    const stdout: Uint8Array[] = [];
    const stderr: Uint8Array[] = [];
    const streams = [stdout, stderr].map((chunks) => new ConsoleStdout((bytes) => chunks.push(bytes.slice())));
    const descriptors = [new OpenFile(new InputFile('')), ...streams, new PreopenDirectory('/', root)];
    const wasi = new WASI(['llvm', ...command], [], descriptors, { debug: false });
    const instance = await WebAssembly.instantiate(await llvm, { wasi_snapshot_preview1: wasi.wasiImport });
    return {
      succeeded: runToEnd(wasi, instance),
      stdout: concatenate(stdout),
      stderr: new TextDecoder().decode(concatenate(stderr)),
      written: (name) => (root.get(name) as File).data,
    };
  };
}
