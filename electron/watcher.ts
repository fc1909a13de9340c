import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { type ChosenFiles, folderOf } from './chosen-files.ts';

/** Editors save in several steps. */
const SETTLING_MS = 80;

/** Watches one program's folder, not its files, because editors save by replacing them. Our own saves do not count. */
export class ProgramWatcher {
  private watcher?: FSWatcher;
  private timer?: NodeJS.Timeout;

  constructor(private readonly files: ChosenFiles) {}

  async start(path: string, onChange: () => void): Promise<void> {
    this.files.require(path);
    const folder = await folderOf(path);
    const touched = new Set<string>();
    const review = async (): Promise<void> => {
      const checks = [...touched].map((file) => this.files.isStale(file));
      touched.clear();
      if ((await Promise.all(checks)).includes(true)) onChange();
    };
    this.stop();
    // Node before 20 cannot watch a tree on Linux.
    const recursive = process.platform !== 'linux' || Number.parseInt(process.versions.node) >= 20;
    this.watcher = watch(folder, { recursive: recursive && folder === path }, (_kind, name) => {
      touched.add(name ? join(folder, name) : path);
      clearTimeout(this.timer);
      this.timer = setTimeout(review, SETTLING_MS);
    }).on('error', () => this.stop());
  }

  stop(): void {
    clearTimeout(this.timer);
    this.watcher?.close();
  }
}
