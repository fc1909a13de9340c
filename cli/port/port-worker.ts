import { parentPort, workerData } from 'node:worker_threads';
import { portProgram } from '../../core/legacy/port/port.ts';
import type { PortJob, PortReply } from '../../core/legacy/port/supervise.ts';
import { findingsOfError } from '../../core/legacy/program.ts';
import { diskCache, userCacheFolder } from '../../platform/compile-cache.ts';
import { compileHost } from '../../platform/compile-host.ts';

const { program, options }: PortJob = workerData;
const reply = (message: PortReply): void => parentPort!.postMessage(message);

portProgram(program, compileHost(diskCache(userCacheFolder())), options, reply).then(
  (port) => reply({ port }),
  (error: unknown) => reply({ errors: findingsOfError(error) }),
);
