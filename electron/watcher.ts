import { MAX_PROGRAM_DEPTH } from '../platform/limits.ts';
import { type Watcher, watchPath } from '../platform/watch.ts';
import type { ChosenFiles } from './chosen-files.ts';

/** Tells when another program changes the open scene, or a file of the open program. Our own saves do not count. */
export class DocumentWatcher {
  private watcher?: Watcher;
  /** Counts calls, so that a watcher that has been replaced says no more. */
  private generation = 0;

  constructor(private readonly files: ChosenFiles) {}

  async start(path: string, onChange: () => void): Promise<void> {
    this.files.require(path);
    this.stop();
    const generation = this.generation;

    const review = async (paths: readonly string[]): Promise<void> => {
      const stale = await Promise.all(paths.map((changed) => this.files.isStale(changed)));
      if (stale.includes(true) && generation === this.generation) onChange();
    };
    const root = this.files.rootOf(path);
    // A project may lie among far more files than can be watched, so only the folders that it was read from are.
    if (root) this.watcher = watchPath(root, review, MAX_PROGRAM_DEPTH, this.files.pathsUnder(root));
    else this.watcher = watchPath(path, review);
    await this.watcher.ready;
  }

  stop(): void {
    this.generation++;
    this.watcher?.close();
    this.watcher = undefined;
  }
}
