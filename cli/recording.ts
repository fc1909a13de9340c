import { InputError, type Place, withPlace } from '../core/errors.ts';
import type { Recording } from '../core/legacy/host/script.ts';
import { type Call, callOf, MAX_LOGGED_CALLS } from '../core/legacy/inspect/calls.ts';
import { TracePlayer } from '../core/trace/player.ts';
import { readRange } from '../platform/disk.ts';
import type { RunOptions } from './program/run.ts';

/** One frame of an apitrace recording. Its notes are printed, and its findings name the file. */
export async function replay(file: string, { frame, events, listsCalls }: RunOptions): Promise<Recording> {
  const calls: Call[] = [];
  function list(name: string, values: readonly unknown[], { line }: Place): void {
    if (calls.length < MAX_LOGGED_CALLS) calls.push(callOf(name, values, { file, line }));
  }
  try {
    if (events) throw new InputError('a recording takes no --events. Choose one of its frames with --frame');
    const player = await TracePlayer.open(
      (offset, length) => readRange(file, offset, length),
      listsCalls ? list : undefined,
    );
    const replayed = await player.frame(frame);
    for (const note of replayed.notes) console.error(withPlace(`note: ${note}`, { file }));
    return { frames: replayed.frames, calls, findings: replayed.findings.map((finding) => ({ ...finding, file })) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { ...error.place, file }) : error;
  }
}
