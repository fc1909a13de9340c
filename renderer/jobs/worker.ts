import { expose, transfer } from 'comlink';
import { PacketAssembler, type Packet, packetsOf } from './packets.ts';
import { type Objects, type JobOutput, JOBS, type Jobs } from './job-table.ts';

let incoming = new PacketAssembler();
let outgoing = packetsOf([]);

const worker = {
  put(packet: Packet): void {
    incoming.add(packet);
  },
  /** Runs a job on the objects put so far. `count` objects are then there to take. */
  async run(name: keyof Jobs, jobArguments: readonly unknown[]): Promise<{ result: unknown; count: number }> {
    const job = JOBS[name] as (
      objects: Objects,
      ...rest: unknown[]
    ) => JobOutput<unknown> | Promise<JobOutput<unknown>>;
    const given = incoming.objects;
    incoming = new PacketAssembler();
    const { result, objects = [], buffers = [] } = await job(given, ...jobArguments);
    outgoing = packetsOf(objects);
    return transfer({ result, count: objects.length }, buffers);
  },
  take: (): Packet | undefined => outgoing.next().value,
};

export type JobWorker = typeof worker;
expose(worker);
