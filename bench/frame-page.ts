// Runs in a window: the part of a program's frame that is EvalMesh's own, with nothing drawn, and then drawing alone.
import type { RecordedFrame } from '../core/batch/types.ts';
import { startProgram } from '../core/legacy/host/start.ts';
import { Device } from '../renderer/draw/device.ts';
import { createFramePacker, createFrameUnpacker } from '../renderer/program/frame-link.ts';
import { bareTime } from './bare-webgl.ts';

/** As in workloads/stage.h. */
const [WARM_FRAMES, MILLISECONDS] = [5, 4000];

/** The renderer does all that it does for a frame, but nothing reaches the device. */
function deviceThatDrawsNothing(): Device {
  const canvas = new OffscreenCanvas(1, 1);
  const device = new Device(canvas, { antialias: false });
  canvas.getContext('webgl')!.bufferSubData = () => undefined;
  return device;
}

/** `own` is the mean time of a frame: the program, recording, crossing as from its worker, and meshing what is new. */
export async function frameTimes(wasm: number[]): Promise<{ own: number; bare: number }> {
  const [pack, unpack] = [createFramePacker(), createFrameUnpacker()];
  const device = deviceThatDrawsNothing();
  let last: RecordedFrame | undefined;
  function present(recorded: RecordedFrame): void {
    last = unpack(structuredClone(pack(recorded)));
    const { width, height } = last.window!;
    device.prepare(last, { size: [width, height], tile: { x: 0, y: 0, width, height }, pixelRatio: 1 }, Infinity);
  }
  // A clock that stands still keeps the workload from ending.
  const environment = { present, write: console.log, read: () => '', now: () => 0, sleep: () => undefined };
  const program = await startProgram({ wasm: Uint8Array.from(wasm), files: [], fragment: false }, environment);
  for (let frame = 0; frame < WARM_FRAMES; frame++) program.send([{ type: 'tick' }]);
  const start = performance.now();
  let frames = 0;
  for (; performance.now() - start < MILLISECONDS; frames++) program.send([{ type: 'tick' }]);
  const own = (performance.now() - start) / frames;
  return { own, bare: await bareTime(last!) };
}
