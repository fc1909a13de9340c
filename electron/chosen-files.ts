// The files that the user chose: the only ones that the page can reach.
import { stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { readRange, readToOpen, writeAtomically } from '../platform/disk.ts';
import { readMaterials } from '../platform/read-materials.ts';
import { readProgram } from '../platform/read-program.ts';
import { InputError } from '../core/errors.ts';
import { isProgramSource } from '../core/legacy/program.ts';
import { isCompanionOf } from '../core/formats/obj/companions.ts';
import type { FileRef, NamedBytes, OpenedFile } from '../renderer/host.ts';

/** Differs whenever the file does. Undefined if there is no file. */
export async function stampOf(path: string): Promise<string | undefined> {
  const status = await stat(path).catch(() => undefined);
  return status?.isFile() ? `${status.mtimeMs} ${status.size}` : undefined;
}

export async function folderOf(path: string): Promise<string> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ? path : dirname(path);
}

export class ChosenFiles {
  private readonly chosen = new Set<string>();
  /** Each file as it was when we last read or wrote it. */
  private readonly stamps = new Map<string, string | undefined>();

  constructor(private readonly mayOverwrite: (name: string) => Promise<boolean>) {}

  choose(path: string): FileRef {
    const whole = resolve(path);
    this.chosen.add(whole);
    return { path: whole, name: basename(whole) };
  }

  /** For a file that is taken as it was at some other time than by `read`. */
  chooseAt(path: string, stamp: string | undefined): FileRef {
    const file = this.choose(path);
    this.stamps.set(file.path, stamp);
    return file;
  }

  has(path: string): boolean {
    return this.chosen.has(path);
  }

  knownStamp(path: string): string | undefined {
    return this.stamps.get(path);
  }

  require(path: string): void {
    if (!this.has(path)) throw new InputError('was not chosen in a dialog, so it is out of reach', { file: path });
  }

  async read(path: string): Promise<OpenedFile> {
    this.require(path);
    const stamp = await stampOf(path);
    const bytes = await readToOpen(path);
    return { ...this.chooseAt(path, stamp), bytes, materials: bytes && (await readMaterials(path, bytes)) };
  }

  async readRange(path: string, offset: number, length: number): Promise<Uint8Array> {
    this.require(path);
    return readRange(path, offset, length);
  }

  async readProgram(path: string): Promise<NamedBytes[]> {
    this.require(path);
    const folder = await folderOf(path);
    if (folder !== path && !isProgramSource(path)) throw new InputError('is not a program', { file: path });
    const files = await readProgram(path);
    for (const { name } of files) await this.note(join(folder, name));
    return files;
  }

  /** Whether it is a file that we have read, and someone else has changed since. */
  async isStale(path: string): Promise<boolean> {
    const stamp = await stampOf(path);
    return this.stamps.has(path) && stamp !== undefined && stamp !== this.stamps.get(path);
  }

  async write(path: string, bytes: Uint8Array | undefined, companions: readonly NamedBytes[] = []): Promise<boolean> {
    this.require(path);
    const folder = await folderOf(path);
    const targets = new Map<string, Uint8Array>();
    for (const companion of companions) {
      const target = join(folder, companion.name);
      // An export under a name with another extension is written as if that name ended in .obj.
      const belongs = [path, `${path}.obj`].some((file) => isCompanionOf(file, companion.name));
      if (!this.stamps.has(target) && !belongs) this.require(target);
      targets.set(target, companion.bytes);
    }
    if (bytes) targets.set(path, bytes);
    for (const target of targets.keys()) {
      if ((await this.isStale(target)) && !(await this.mayOverwrite(basename(target)))) return false;
    }
    for (const [target, content] of targets) {
      await writeAtomically(target, content);
      await this.note(target);
    }
    return true;
  }

  private async note(path: string): Promise<void> {
    this.stamps.set(path, await stampOf(path));
  }
}
