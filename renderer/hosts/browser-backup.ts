// Unsaved work, in IndexedDB. Each tab holds a lock on its own backup, so one that is unlocked has lost its tab.
import type { Backup } from '../host.ts';

const STORE = 'backups';

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class BrowserBackups {
  private readonly key = crypto.randomUUID();
  private readonly database: Promise<IDBDatabase>;

  constructor() {
    void navigator.locks.request(this.key, () => new Promise(() => {}));
    const opening = indexedDB.open('evalmesh-recovery');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    this.database = settled(opening);
  }

  async keep(backup: Backup | undefined): Promise<void> {
    await (backup ? this.run((store) => store.put(backup, this.key)) : this.run((store) => store.delete(this.key)));
  }

  async adoptOrphan(): Promise<Backup | undefined> {
    const { held = [] } = await navigator.locks.query();
    const keys = await this.run((store) => store.getAllKeys());
    const orphan = keys.find((key) => !held.some((lock) => lock.name === key));
    if (orphan === undefined) return undefined;
    const { name, bytes, capturedProgram } = await this.run<Backup>((store) => store.get(orphan));
    // A path means nothing to another tab.
    const backup = { name, bytes, capturedProgram: capturedProgram && { ...capturedProgram, path: undefined } };
    await this.keep(backup);
    await this.run((store) => store.delete(orphan));
    return backup;
  }

  private async run<Result>(action: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
    return settled(action((await this.database).transaction(STORE, 'readwrite').objectStore(STORE)));
  }
}
