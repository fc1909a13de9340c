// Runs one program, and ends by being terminated.
import type { Diagnostic } from '../../core/gl/state.ts';
import type { GlutEvent } from '../../core/glut/events.ts';
import type { WindowStatus } from '../../core/glut/loop.ts';
import { startProgram, type RunningProgram } from '../../core/legacy/host/start.ts';
import type { Inspection } from '../../core/legacy/inspect/frame-log.ts';
import { findingsOfError, type Executable } from '../../core/legacy/program.ts';
import { createFramePacker, type PackedFrame } from './frame-link.ts';
import { InspectionChannel } from './inspection-channel.ts';
import { Inspector } from './inspector.ts';
import { PollPacer } from './poll-pacer.ts';
import { SharedChannel } from './shared-channel.ts';

export type RunRequest =
  { executable: Executable; memory: SharedArrayBuffer; inspectionMemory: SharedArrayBuffer } | { events: GlutEvent[] };

export type RunReply =
  | { type: 'frame'; frame: PackedFrame }
  | { type: 'output'; text: string }
  | { type: 'reading' }
  | { type: 'inspected'; inspection: Inspection; isHeld: boolean }
  | { type: 'done' | 'polling'; status: WindowStatus }
  | { type: 'findings'; findings: readonly Diagnostic[] }
  | { type: 'failed'; findings: readonly Diagnostic[] };

/** The first writes of each request go at once, in case the program then hangs. A flood goes in batches. */
const PROMPT_WRITES = 200;
const BATCH_MILLISECONDS = 50;
/** Findings inspect the whole frame, which is too slow to do for each. */
const FINDINGS_MILLISECONDS = 400;
/** While a program animates, they may take this share of its time. */
const FINDINGS_SHARE = 0.02;

let program: RunningProgram | undefined;
let inspector: Inspector;
let findingsTimer: ReturnType<typeof setTimeout> | undefined;
let findingsCost = 0;
let findingsSentAt = -Infinity;
const output = { text: '', writes: 0, sentAt: 0 };

function flush(): void {
  if (output.text) postMessage({ type: 'output', text: output.text } satisfies RunReply);
  Object.assign(output, { text: '', sentAt: Date.now() });
}

function reply(message: RunReply): void {
  flush();
  postMessage(message);
}

function sendFindings(): void {
  const start = performance.now();
  findingsTimer = undefined;
  reply({ type: 'findings', findings: program!.findings });
  findingsSentAt = performance.now();
  findingsCost = findingsSentAt - start;
}

const findingsDelay = (isAnimated: boolean): number =>
  Math.max(FINDINGS_MILLISECONDS, isAnimated ? findingsCost / FINDINGS_SHARE : 0);

function scheduleFindings(isAnimated: boolean): void {
  if (!isAnimated) clearTimeout(findingsTimer);
  else if (findingsTimer !== undefined) return;
  findingsTimer = setTimeout(sendFindings, findingsDelay(isAnimated));
}

/** No timer fires while the program keeps the thread, so findings are sent as it polls. */
function poll(timeout: number, pacer: PollPacer, channel: SharedChannel): GlutEvent[] {
  function ask(nextTick: number): void {
    inspector.answer();
    reply({ type: 'polling', status: { ...program!.status, nextTick } });
  }
  const wait = pacer.begin(timeout);
  if (wait.isOver && !channel.hasEvents) return [];
  output.writes = 0;
  if (pacer.hasDrawn && performance.now() - findingsSentAt > findingsDelay(true)) sendFindings();
  do {
    if (!channel.hasEvents) ask(wait.nextTick);
    wait.add(channel.awaitEvents());
  } while (!wait.isOver);
  // The next tick then waits in the channel, and the watchdog sees whether the program comes for it.
  ask(0);
  inspector.beginFrame();
  return wait.events;
}

function start(executable: Executable, channel: SharedChannel): Promise<RunningProgram> {
  const pack = createFramePacker();
  const pacer = new PollPacer();
  return startProgram(executable, {
    onStart: (process) => inspector.attach(process),
    poll(timeout, running) {
      program = running;
      return poll(timeout, pacer, channel);
    },
    present(recorded) {
      pacer.frameShown();
      channel.awaitRoomForFrame();
      reply({ type: 'frame', frame: pack(recorded) });
      inspector.endFrame(recorded);
    },
    write(text) {
      output.text += text;
      if (++output.writes <= PROMPT_WRITES || Date.now() - output.sentAt > BATCH_MILLISECONDS) flush();
    },
    read() {
      inspector.answer(true);
      reply({ type: 'reading' });
      return channel.awaitText();
    },
    now: () => Date.now() - inspector.pausedMilliseconds,
    sleep(milliseconds) {
      flush();
      channel.sleep(milliseconds);
    },
  });
}

addEventListener('message', async ({ data }: MessageEvent<RunRequest>) => {
  output.writes = 0;
  try {
    if ('executable' in data) {
      inspector = new Inspector(new InspectionChannel(data.inspectionMemory), (inspection, isHeld) =>
        reply({ type: 'inspected', inspection, isHeld }),
      );
      program = await start(data.executable, new SharedChannel(data.memory));
    } else {
      inspector.beginFrame();
      program!.send(data.events);
    }
    const { status } = program!;
    inspector.answer(status.closed);
    if (status.closed || 'executable' in data) sendFindings();
    else scheduleFindings(status.nextTick < Infinity);
    reply({ type: 'done', status });
  } catch (error) {
    inspector.answer(true);
    reply({ type: 'failed', findings: findingsOfError(error) });
  }
});
