// The script of a program's page. It runs the program on the page's own thread, because a page opened from disk has
// no shared memory, without which a worker cannot wait for console input.
import { messageOf } from '../../core/errors.ts';
import type { GlutEvent } from '../../core/glut/events.ts';
import { type RunningProgram, startProgram } from '../../core/legacy/host/start.ts';
import type { Executable } from '../../core/legacy/program.ts';
import type { RecordedFrame } from '../../core/batch/types.ts';
import { PageLoop } from '../program/page-loop.ts';
import { PollPacer } from '../program/poll-pacer.ts';
import { readContent } from './content.ts';

const CHARACTERS_KEPT = 20_000;
const LINES_IN_PROMPT = 12;
/** How long a loop that polls without drawing may keep the page from its input. */
const MAX_TURN_MILLISECONDS = 20;

const canvas = document.querySelector('canvas')!;
const log = document.querySelector('pre')!;
let output = '';
let redraw = 0;

function write(text: string): void {
  output = (output + text).slice(-CHARACTERS_KEPT);
  redraw ||= requestAnimationFrame(() => {
    redraw = 0;
    log.textContent = output;
    log.scrollTop = log.scrollHeight;
  });
}

function read(): string {
  const answer = prompt(output.split('\n').slice(-LINES_IN_PROMPT).join('\n'));
  const line = answer === null ? '' : `${answer}\n`;
  write(line);
  return line;
}

function end(error?: unknown): void {
  write(`\n${error ? messageOf(error) : 'The program has ended.'} Reload the page to run it again.\n`);
}

async function play(executable: Executable): Promise<void> {
  const loop = new PageLoop(canvas, end);
  const pacer = new PollPacer();
  function present(frame: RecordedFrame): void {
    pacer.frameShown();
    if (frame.window?.title) document.title = frame.window.title;
    loop.screen.show(frame);
  }
  // Nothing is shown until the program returns to its main loop, so a sleep only moves its clock on.
  let slept = 0;
  const sleep = (milliseconds: number): void => void (slept += milliseconds);

  // A program with a loop of its own is suspended where it polls, and there it has its sleep out.
  const arrived: GlutEvent[] = [];
  let resumedAt = performance.now();
  let wake: (() => void) | undefined;
  function send(events: readonly GlutEvent[]): void {
    arrived.push(...events);
    wake?.();
  }
  async function poll(timeout: number, program: RunningProgram): Promise<GlutEvent[]> {
    const wait = pacer.begin(timeout);
    if (slept > 0) await new Promise((resolve) => setTimeout(resolve, slept));
    slept = 0;
    wait.add(arrived.splice(0));
    while (!wait.isOver || performance.now() - resumedAt > MAX_TURN_MILLISECONDS) {
      loop.run({ send, status: { ...program.status, nextTick: wait.nextTick } });
      await new Promise<void>((resolve) => (wake = resolve));
      resumedAt = performance.now();
      wait.add(arrived.splice(0));
    }
    return wait.events;
  }

  canvas.focus();
  loop.run(
    await startProgram(executable, {
      present,
      write,
      read,
      sleep,
      poll,
      suspends: true,
      now: () => Date.now() + slept,
    }),
  );
}

play(readContent()).catch(end);
