// Replays one recording, and ends by being terminated. The page reads the file for it, piece by piece.
import { expose } from 'comlink';
import type { ReadRange } from '../../core/trace/file.ts';
import { type ReplayedFrame, TracePlayer } from '../../core/trace/player.ts';

let player: TracePlayer;

const calls = {
  /** Gives the number of frames. */
  async open(read: ReadRange): Promise<number> {
    player = await TracePlayer.open(read);
    return player.frameCount;
  },
  frame: (index: number): Promise<ReplayedFrame> => player.frame(index),
};

export type TraceWorker = typeof calls;

expose(calls);
