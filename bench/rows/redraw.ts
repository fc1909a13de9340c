// The teapot as the camera moves, beside Mesa's glEvalMesh2. Both draw with llvmpipe where there is no GPU.
import { readFileSync } from 'node:fs';
import { scriptOf } from '../../scripts/script-imports.ts';
import { EMPTY_WINDOW, inElectron, NO_DESKTOP, provideDesktop } from '../desktop.ts';
import { library, median, type Rows, versus } from '../measure.ts';
import { NO_MESA, runMesa } from '../peers/mesa.ts';
import type { Redrawn } from '../redraw-page.ts';

const [SIDE, STEPS, FRAMES] = [600, 128, 21];
const WORK = `Redrawing the teapot at ${STEPS}×${STEPS} in ${SIDE}×${SIDE} pixels as the camera moves`;

export const rows: Rows = async function* () {
  if (!(await provideDesktop())) return yield { work: WORK, result: NO_DESKTOP };
  const { objects } = library.readScene(readFileSync('assets/examples/teapot.txt'), 'teapot').scene;
  const nets = objects.map(({ geometry }) => (geometry.kind === 'bezier-surface' ? geometry.points.flat(2) : []));
  const script = `${await scriptOf('bench/redraw-page.ts')}; page.redraw(${SIDE}, ${STEPS}, ${FRAMES}, ${JSON.stringify(nets)})`;
  const ours = await inElectron([EMPTY_WINDOW], (page) => page.evaluate<Redrawn>(script));
  const mesa = runMesa([SIDE, STEPS, FRAMES, nets.length, ...nets.flat()], 'mesa-redraw.c');
  const differing = mesa?.output.filter((red, at) => !(Math.abs(red - ours.reds[at]) <= 8)).length ?? 0;
  if (differing > SIDE ** 2 / 1000) throw new Error(`The two pictures differ in ${differing} pixels.`);
  const row = versus(WORK, median(ours.times), { Mesa: mesa?.time ?? NO_MESA }, 2);
  const after = `${ours.evaluationsAndUploads} evaluations and uploads after the first frame, on ${ours.device}`;
  yield { ...row, result: `${row.result}; ${after}`, met: row.met && ours.evaluationsAndUploads === 0 };
};
