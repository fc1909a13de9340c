// The files that the user chose: the only ones that the page can reach.
import { stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { readRange, readToOpen, writeAtomically } from '../platform/disk.ts';
import { readMaterials } from '../platform/read-materials.ts';
import { readProgram } from '../platform/read-program.ts';
import { InputError } from '../core/errors.ts';
import { isProjectFile } from '../core/legacy/program.ts';
import { isCompanionOf } from '../core/formats/obj/companions.ts';
import type { FileRef, NamedBytes, OpenedFile, ProjectFiles } from '../renderer/host.ts';

/** Differs whenever the file does. Undefined if there is no file. */
export async function stampOf(path: string): Promise<string | undefined> {
  const status = await stat(path).catch(() => undefined);
  return status?.isFile() ? `${status.mtimeMs} ${status.size}` : undefined;
}

async function folderOf(path: string): Promise<string> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ? path : dirname(path);
}

export class ChosenFiles {
  private readonly chosen = new Set<string>();
  /** Each file as it was when we last read or wrote it. */
  private readonly stamps = new Map<string, string | undefined>();

  /** The root of each program that has been read. */
  private readonly roots = new Map<string, string>();
  /** The user's answers, by the root that they were asked about. */
  private readonly consents = new Map<string, Promise<boolean>>();

  constructor(
    private readonly mayOverwrite: (name: string) => Promise<boolean>,
    private readonly mayUseRoot: (name: string, root: string) => Promise<boolean>,
    private readonly profile?: string,
  ) {}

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
    await this.forgetRefusals();
    const stamp = await stampOf(path);
    const bytes = await readToOpen(path);
    return { ...this.chooseAt(path, stamp), bytes, materials: bytes && (await readMaterials(path, bytes)) };
  }

  async readRange(path: string, offset: number, length: number): Promise<Uint8Array> {
    this.require(path);
    return readRange(path, offset, length);
  }

  async readProgram(path: string): Promise<ProjectFiles> {
    this.require(path);
    const folder = await folderOf(path);
    if (folder !== path && !isProjectFile(path)) throw new InputError('is not a program', { file: path });
    const mayWiden = (root: string): Promise<boolean> => {
      if (!this.consents.has(root)) this.consents.set(root, this.mayUseRoot(basename(path), root));
      return this.consents.get(root)!;
    };
    const project = await readProgram(path, { mayWiden, profile: this.profile });
    this.roots.set(path, project.root);
    await Promise.all(project.files.map(({ name }) => this.note(join(project.root, name))));
    return project;
  }

  /** Undefined unless it has been read as a program. */
  rootOf(path: string): string | undefined {
    return this.roots.get(path);
  }

  /** The files that have been read there, and their folders. */
  pathsUnder(root: string): Set<string> {
    const paths = new Set([...this.stamps.keys()].filter((path) => path.startsWith(root)));
    for (const path of paths) if (path.length > root.length) paths.add(dirname(path));
    return paths;
  }

  /** A refusal lasts until the user opens something again. */
  private async forgetRefusals(): Promise<void> {
    for (const [root, consent] of this.consents) if (!(await consent)) this.consents.delete(root);
  }

  /** Whether it is a file that we have read, and someone else has changed since. */
  async isStale(path: string): Promise<boolean> {
    const stamp = await stampOf(path);
    return this.stamps.has(path) && stamp !== undefined && stamp !== this.stamps.get(path);
  }

  async write(path: string, bytes: Uint8Array | undefined, companions: readonly NamedBytes[] = []): Promise<boolean> {
    this.require(path);
    const folder = this.rootOf(path) ?? (await folderOf(path));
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
