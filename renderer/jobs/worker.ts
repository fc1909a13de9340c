import { expose, transfer } from 'comlink';
import { Delivery, type Parcel, parcelsOf } from './parcels.ts';
import { type Objects, type Outcome, TASKS, type Tasks } from './tasks.ts';

let incoming = new Delivery();
let outgoing = parcelsOf([]);

const worker = {
  put(parcel: Parcel): void {
    incoming.add(parcel);
  },
  /** Runs a task on the objects put so far. `count` objects are then there to take. */
  async run(name: keyof Tasks, details: readonly unknown[]): Promise<{ result: unknown; count: number }> {
    const task = TASKS[name] as (objects: Objects, ...rest: unknown[]) => Outcome<unknown> | Promise<Outcome<unknown>>;
    const given = incoming.objects;
    incoming = new Delivery();
    const { result, objects = [], buffers = [] } = await task(given, ...details);
    outgoing = parcelsOf(objects);
    return transfer({ result, count: objects.length }, buffers);
  },
  take: (): Parcel | undefined => outgoing.next().value,
};

export type JobWorker = typeof worker;
expose(worker);
