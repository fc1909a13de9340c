import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { withPlace } from '../../core/errors.ts';
import type { Diagnostic } from '../../core/gl/state.ts';
import { MAX_PROGRAM_MEMORY_BYTES, MEMORY_MESSAGE, PROGRAM_STACK_BYTES } from '../../core/legacy/limits.ts';
import { ARCHIVE_PATH, PACKAGE_ARCHIVE, verdictOf, type Port } from '../../core/legacy/port/result.ts';
import { supervise, type PortJob } from '../../core/legacy/port/supervise.ts';
import { fileError } from '../../platform/disk.ts';
import { APP_FOLDER } from '../../platform/installation.ts';
import { refuseOccupied, writeFolder } from '../../platform/write-folder.ts';
import { withProgram } from '../program/from-path.ts';
import type { RunOptions } from '../program/run.ts';

interface PortFlags extends RunOptions {
  readonly output: string;
  readonly exact?: boolean;
}

const WORKER_FILE = './port-worker.js';
/** The translation's share, and room for the translator and the frames that are compared. */
const MAX_HEAP_MEGABYTES = MAX_PROGRAM_MEMORY_BYTES / 2 ** 20 + 256;

function portInWorker(job: PortJob): Promise<Port> {
  const worker = new Worker(new URL(WORKER_FILE, import.meta.url), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES, stackSizeMb: PROGRAM_STACK_BYTES / 2 ** 20 },
  });
  const port = supervise((onReply, onCrash) =>
    worker
      .on('message', onReply)
      .on('error', ({ code, message }: NodeJS.ErrnoException) =>
        onCrash(code === 'ERR_WORKER_OUT_OF_MEMORY' ? MEMORY_MESSAGE : `The program was stopped: ${message}`),
      ),
  );
  return port.finally(() => worker.terminate());
}

export async function port(path: string, flags: PortFlags): Promise<void> {
  const { output, events, exact } = flags;
  await refuseOccupied(output);
  const archivePath = join(APP_FOLDER, PACKAGE_ARCHIVE);
  const archive = await readFile(archivePath).catch((error) => Promise.reject(fileError(error, 'read', archivePath)));
  const [result, withUserPaths] = await withProgram(
    path,
    flags,
    async (program, toUserPaths) => [await portInWorker({ program, options: { events, exact } }), toUserPaths] as const,
  );
  await writeFolder(output, [...result.files, { name: ARCHIVE_PATH, bytes: archive }]);

  const { gaps, comparison } = result;
  const { original, translation } = comparison.difference ?? {};
  const print = (label: string, { file, line, message }: Diagnostic): void =>
    console.log(label + withPlace(message, { file, line }));
  console.log(`Wrote ${output}. To run it there: npm install && npm run dev`);
  for (const gap of withUserPaths(gaps)) print('', gap);
  console.log(verdictOf(result));
  if (original) print('  original:    ', withUserPaths([original])[0]);
  if (translation) print('  translation: ', { ...translation, file: join(output, translation.file ?? '') });
  if (gaps.length > 0 || comparison.difference) process.exitCode = 1;
}
