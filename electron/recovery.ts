import { readFile, rm } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { writeAtomically } from '../platform/disk.ts';
import type { Backup } from '../renderer/host.ts';

export interface StoredBackup extends Backup {
  /** Of the file at `path` when it was opened, so that a change made since is still noticed. */
  readonly stamp?: string;
}

/** Unsaved work, on disk. Requests take effect in the order they were made. */
export class Recovery {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly file: string) {}

  keep(backup: StoredBackup | undefined): Promise<void> {
    return this.enqueue(() =>
      backup ? writeAtomically(this.file, serialize(backup)) : rm(this.file, { force: true }),
    );
  }

  find(): Promise<StoredBackup | undefined> {
    return this.enqueue(() =>
      readFile(this.file)
        .then(deserialize)
        .catch(() => undefined),
    );
  }

  private enqueue<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(job, job);
    this.queue = result;
    return result;
  }
}
