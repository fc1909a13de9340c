import { signal } from '@preact/signals';
import { FileOutput } from 'lucide-preact';
import { ARCHIVE_PATH, PACKAGE_ARCHIVE, type Port } from '../../../../core/legacy/port/result.ts';
import { supervise, type PortJob, type PortReply } from '../../../../core/legacy/port/supervise.ts';
import { documentStem } from '../../document/files.ts';
import { programOf, type ProgramDraft } from '../../document/program-draft.ts';
import { host, program } from '../../document/state.ts';
import { runTask, statusMessage } from '../../document/tasks.ts';
import type { Command } from '../../widgets/command.ts';
import { dialog } from '../../widgets/panels.ts';

/** What the dialog shows: the program as it was when it was ported, and its port. */
export const review = signal<{ readonly draft: ProgramDraft; readonly port: Port } | undefined>(undefined);

function portInWorker(job: PortJob, cancelled: AbortSignal): Promise<Port> {
  const worker = new Worker(new URL('./port-worker.ts', import.meta.url), { type: 'module' });
  const port = supervise((onReply, onCrash) => {
    worker.onmessage = ({ data }: MessageEvent<PortReply>) => onReply(data);
    worker.onerror = ({ message }) => onCrash(`The program was stopped: ${message}`);
    cancelled.onabort = () => onCrash('The port was cancelled.');
    worker.postMessage(job);
  });
  return port.finally(() => worker.terminate());
}

async function portProgram(): Promise<void> {
  const draft = program.value!;
  const job = { program: programOf(draft), options: {} };
  const port = await runTask('Porting to TypeScript', (cancelled) => portInWorker(job, cancelled));
  if (!port) return;
  review.value = { draft, port };
  dialog.value = 'port';
}

export async function saveProject({ files }: Port): Promise<void> {
  const response = await fetch(PACKAGE_ARCHIVE);
  if (!response.ok) throw new Error(`This build of EvalMesh lacks ${PACKAGE_ARCHIVE}, which \`npm run build\` makes.`);
  const archive = { name: ARCHIVE_PATH, bytes: new Uint8Array(await response.arrayBuffer()) };
  const saved = await host.saveFolder(`${documentStem()}-typescript`, [...files, archive]);
  if (!saved) return;
  dialog.value = undefined;
  statusMessage.value = `Saved ${saved}. To run it there: npm install && npm run dev`;
}

export const PORT: Command = {
  label: 'Port to TypeScript…',
  keywords: 'translate convert javascript web vite',
  worksWithoutScene: true,
  icon: FileOutput,
  disabledReason: () => !program.value && 'Open a C or C++ program',
  run: portProgram,
};
