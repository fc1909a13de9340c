// Unsaved work, in IndexedDB. Each tab holds a lock on its own backup, so one that is unlocked has lost its tab.
import { createStore, del, get, keys, set } from 'idb-keyval';
import type { Backup } from '../host.ts';

export class BrowserBackups {
  private readonly key = crypto.randomUUID();
  private readonly store = createStore('evalmesh-recovery', 'backups');

  constructor() {
    void navigator.locks.request(this.key, () => new Promise(() => {}));
  }

  keep(backup: Backup | undefined): Promise<void> {
    return backup ? set(this.key, backup, this.store) : del(this.key, this.store);
  }

  async adoptOrphan(): Promise<Backup | undefined> {
    const { held = [] } = await navigator.locks.query();
    const orphan = (await keys(this.store)).find((key) => !held.some((lock) => lock.name === key));
    const found = orphan && (await get<Backup>(orphan, this.store));
    if (!found) return undefined;
    // A path means nothing to another tab.
    const { name, bytes, capturedProgram } = found;
    const backup = { name, bytes, capturedProgram: capturedProgram && { ...capturedProgram, path: undefined } };
    await this.keep(backup);
    await del(orphan, this.store);
    return backup;
  }
}
