// Replays one recording, and ends by being terminated. The page reads the file for it, piece by piece.
import { expose } from 'comlink';
import { FrameLog, type Inspection, inspectionOf } from '../../core/legacy/inspect/frame-log.ts';
import type { ReadRange } from '../../core/trace/file.ts';
import { type ReplayedFrame, TracePlayer } from '../../core/trace/player.ts';

export interface InspectedReplay extends ReplayedFrame {
  readonly inspection: Inspection;
}

let player: TracePlayer;

const calls = {
  /** Gives the number of frames. */
  async open(read: ReadRange): Promise<number> {
    player = await TracePlayer.open(read);
    return player.frameCount;
  },
  async frame(index: number): Promise<InspectedReplay> {
    const log = new FrameLog();
    const replayed = await player.frame(index, log.onCall).finally(() => log.close());
    return { ...replayed, inspection: inspectionOf(replayed.frames, log) };
  },
};

export type TraceWorker = typeof calls;

expose(calls);
