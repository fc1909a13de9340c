import { isProgramSource } from '../core/legacy/program.ts';
import { MAX_PROGRAM_DEPTH } from '../platform/limits.ts';
import { type Watcher, watchPath } from '../platform/watch.ts';
import { type ChosenFiles, folderOf } from './chosen-files.ts';

/** Tells when another program changes the open scene, or a file of the open program. Our own saves do not count. */
export class DocumentWatcher {
  private watcher?: Watcher;
  /** Counts calls, so that a start that has been overtaken gives up. */
  private generation = 0;

  constructor(private readonly files: ChosenFiles) {}

  async start(path: string, onChange: () => void): Promise<void> {
    this.files.require(path);
    this.stop();
    const generation = this.generation;
    const folder = await folderOf(path);
    if (generation !== this.generation) return;

    const review = async (paths: readonly string[]): Promise<void> => {
      const stale = await Promise.all(paths.map((changed) => this.files.isStale(changed)));
      if (stale.includes(true) && generation === this.generation) onChange();
    };
    if (folder === path) this.watcher = watchPath(folder, review, MAX_PROGRAM_DEPTH);
    // A lone source may lie in a home folder, which is too large to watch in depth.
    else this.watcher = watchPath(isProgramSource(path) ? folder : path, review);
    await this.watcher.ready;
  }

  stop(): void {
    this.generation++;
    this.watcher?.close();
    this.watcher = undefined;
  }
}
