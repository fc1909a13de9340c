// Runs in a window: a program's frames, copied as from its worker and drawn.
import { startProgram } from '../core/legacy/host/start.ts';
import { meshStats } from '../core/mesh/kernel.ts';
import { createPictureRenderer } from '../renderer/draw/renderer.ts';
import { createFramePacker, createFrameUnpacker } from '../renderer/program/frame-link.ts';

export interface Cost {
  readonly evaluations: number;
  readonly uploads: number;
}

/** The running totals after each frame, as a drag turns the model. */
export async function drag(wasm: number[], steps: number): Promise<Cost[]> {
  const renderer = createPictureRenderer(document.createElement('canvas'));
  const [pack, unpack] = [createFramePacker(), createFrameUnpacker()];
  const totals: Cost[] = [];
  const program = await startProgram(
    { wasm: Uint8Array.from(wasm), files: [], fragment: false },
    {
      present(frame) {
        renderer.draw(unpack(structuredClone(pack(frame))));
        totals.push({ evaluations: meshStats.evaluations, uploads: renderer.stats.uploads });
      },
      write: console.log,
      read: () => '',
      now: Date.now,
      sleep: () => undefined,
    },
  );
  for (let x = 1; x <= steps; x++) program.send([{ type: 'motion', x, y: 0, dragging: true }]);
  return totals;
}
