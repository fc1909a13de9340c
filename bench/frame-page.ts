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

/** Gives the function that runs one more frame. */
async function warmedUp(wasm: number[], present: (frame: RecordedFrame) => void): Promise<() => void> {
  // A clock that stands still keeps the workload from ending.
  const environment = { present, write: console.log, read: () => '', now: () => 0, sleep: () => undefined };
  const program = await startProgram({ wasm: Uint8Array.from(wasm), files: [], fragment: false }, environment);
  const runFrame = (): void => program.send([{ type: 'tick' }]);
  for (let frame = 0; frame < WARM_FRAMES; frame++) runFrame();
  return runFrame;
}

/** The mean time of a frame: the program, recording, crossing as from its worker, and meshing what is new. */
export async function ownTime(wasm: number[]): Promise<number> {
  const [pack, unpack] = [createFramePacker(), createFrameUnpacker()];
  const device = deviceThatDrawsNothing();
  const runFrame = await warmedUp(wasm, (recorded) => {
    const frame = unpack(structuredClone(pack(recorded)));
    const { width, height } = frame.window!;
    device.prepare(frame, { size: [width, height], tile: { x: 0, y: 0, width, height }, pixelRatio: 1 }, Infinity);
  });
  const start = performance.now();
  let frames = 0;
  for (; performance.now() - start < MILLISECONDS; frames++) runFrame();
  return (performance.now() - start) / frames;
}

export async function floorTime(wasm: number[]): Promise<number> {
  let last: RecordedFrame | undefined;
  await warmedUp(wasm, (frame) => (last = frame));
  return bareTime(last!);
}
