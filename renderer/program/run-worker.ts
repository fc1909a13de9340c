// Runs one program, and ends by being terminated.
import type { Diagnostic } from '../../core/gl/state.ts';
import type { GlutEvent } from '../../core/glut/events.ts';
import type { WindowStatus } from '../../core/glut/loop.ts';
import { startProgram, type RunningProgram } from '../../core/legacy/host/start.ts';
import { findingsOfError, type Executable } from '../../core/legacy/program.ts';
import { createFramePacker, type PackedFrame } from './frame-link.ts';
import { SharedChannel } from './shared-channel.ts';

export type RunRequest = { executable: Executable; memory: SharedArrayBuffer } | { events: GlutEvent[] };

export type RunReply =
  | { type: 'frame'; frame: PackedFrame }
  | { type: 'output'; text: string }
  | { type: 'reading' }
  | { type: 'done'; status: WindowStatus }
  | { type: 'findings'; findings: readonly Diagnostic[] }
  | { type: 'failed'; findings: readonly Diagnostic[] };

/** The first writes of each request go at once, in case the program then hangs. A flood goes in batches. */
const PROMPT_WRITES = 200;
const BATCH_MILLISECONDS = 50;
/** Findings inspect the whole frame, which is too slow to do for each. */
const INSPECTION_MILLISECONDS = 400;

let program: RunningProgram | undefined;
let inspection: ReturnType<typeof setTimeout> | undefined;
const output = { text: '', writes: 0, sentAt: 0 };

function flush(): void {
  if (output.text) postMessage({ type: 'output', text: output.text } satisfies RunReply);
  Object.assign(output, { text: '', sentAt: Date.now() });
}

function reply(message: RunReply): void {
  flush();
  postMessage(message);
}

function inspect(): void {
  inspection = undefined;
  reply({ type: 'findings', findings: program!.findings });
}

function start(executable: Executable, channel: SharedChannel): Promise<RunningProgram> {
  const pack = createFramePacker();
  return startProgram(executable, {
    present(scene) {
      channel.awaitRoomForFrame();
      reply({ type: 'frame', frame: pack(scene) });
    },
    write(text) {
      output.text += text;
      if (++output.writes <= PROMPT_WRITES || Date.now() - output.sentAt > BATCH_MILLISECONDS) flush();
    },
    read() {
      reply({ type: 'reading' });
      return channel.awaitText();
    },
    now: Date.now,
    sleep(milliseconds) {
      flush();
      channel.sleep(milliseconds);
    },
  });
}

addEventListener('message', async ({ data }: MessageEvent<RunRequest>) => {
  output.writes = 0;
  try {
    if ('executable' in data) program = await start(data.executable, new SharedChannel(data.memory));
    else program!.send(data.events);
    const { status } = program!;
    if (status.closed || 'executable' in data) inspect();
    else inspection ??= setTimeout(inspect, INSPECTION_MILLISECONDS);
    reply({ type: 'done', status });
  } catch (error) {
    reply({ type: 'failed', findings: findingsOfError(error) });
  }
});
