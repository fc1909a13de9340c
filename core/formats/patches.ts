// The three classic layouts of Bézier patches. Each starts with the number of patches.
import { InputError } from '../errors.ts';
import { HIGHEST_ORDER } from '../geometry/basis.ts';
import { transposed } from '../geometry/coefficients.ts';
import { toBezierPatches } from '../geometry/operations/convert.ts';
import type { Grid } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { createObject, createScene } from '../scene/create.ts';
import type { Scene } from '../scene/types.ts';
import { exactShapes, reportPlainness, requireSome, surfacesAmong } from './exact.ts';
import { MAX_POINTS } from './limits.ts';
import { Numbers, times } from './numbers.ts';
import { shownIn } from './omissions.ts';
import { matchesMoreThan, openingLines, withoutComment } from './text.ts';
import type { Job } from './types.ts';

/** In a file whose numbers are set apart by blanks, a comma between digits is a decimal comma. */
const DECIMAL_COMMAS = /^[ \t]*(?:[-+]?\d+(?:,\d+)?(?:e[-+]?\d+)?[ \t;]+)+[-+]?\d+,\d+(?:e[-+]?\d+)?[ \t;]*$/im;

function wordsByLine(text: string): string[][] {
  const lines = text.split('\n').map(withoutComment);
  const decimalCommas = !lines.some((line) => line.includes('.')) && lines.some((line) => DECIMAL_COMMAS.test(line));
  return lines.map((line) => (decimalCommas ? line.replaceAll(',', '.') : line).match(/[^\s,;]+/g) ?? []);
}

const netOf = (numbers: Numbers, rows: number, columns: number): Grid<Vec3> =>
  times(rows, () => times(columns, () => numbers.point()));

function readNewell(numbers: Numbers, count: number): Grid<Vec3>[] {
  const index = (): number => numbers.whole('a vertex index', 1, Number.MAX_SAFE_INTEGER);
  const patches = times(count, () => times(4, () => times(4, index)));
  const highest = patches.flat(2).reduce((a, b) => Math.max(a, b));
  const total = numbers.count('the vertex count');
  if (total < highest) numbers.fail(`the vertex count is ${total}, but a patch uses vertex ${highest}`);
  const vertices = times(total, () => numbers.point());
  return patches.map((patch) => patch.map((row) => row.map((at) => vertices[at - 1])));
}

/** Whether the first patch of a .bpt, up to the next line of two numbers, has as many points as its own two multiply to. */
function givesOrders([head, ...rest]: readonly string[][]): boolean {
  const next = rest.findIndex((words) => words.length === 2);
  return next > 0 && rest.slice(0, next).flat().length === 3 * Number(head[0]) * Number(head[1]);
}

/** Tells Newell's layout, .bpt and .bez apart by the length of the second line. */
function readNets(text: string, file: string): Grid<Vec3>[] {
  if (matchesMoreThan(text, /\d.*/g, MAX_POINTS))
    throw new InputError(`the file is past the limit of ${MAX_POINTS} lines of numbers`, { file });
  const lines = wordsByLine(text);
  const lineOf = lines.flatMap((words, at) => words.map(() => at + 1));
  const numbers = new Numbers(lines.flat(), 'the file', (word) => ({ file, line: lineOf[word] }));
  const count = numbers.count('the patch count', 1);
  const body = lines.filter((words) => words.length > 0).slice(1);
  const width = body[0]?.length;
  const inOrders = width === 2 && givesOrders(body);
  const order = (): number =>
    width !== 2 ? 4 : inOrders ? numbers.whole('an order', 1, HIGHEST_ORDER) : numbers.order();
  const patch = (index: number): Grid<Vec3> =>
    numbers.left > 0
      ? netOf(numbers, order(), order())
      : numbers.fail(`the file ends after ${index} of the ${count} patches that the first line counts`);
  const nets = width === 16 ? readNewell(numbers, count) : times(count, patch);
  const { left } = numbers;
  if (left === 0) return nets;
  numbers.word('more');
  return numbers.fail(`${left} more numbers follow the ${count} patches that the first line counts`);
}

/** A count alone on its line. A list of points may start with one too, but then it counts the lines. */
export function isPatchFile(text: string): boolean {
  const [first, ...rest] = openingLines(text);
  return /^\d+[\s,;]*$/.test(first ?? '') && Number.parseInt(first) !== rest.length;
}

/** Along a row of the file is u, as in `glMap2` with a u stride of 3. That makes the teapot's normals point outward. */
export function readPatches(text: string, file: string): Scene {
  const objects = readNets(text, file).map((rows, i) =>
    createObject(
      { kind: 'bezier-surface', points: transposed(rows) },
      { id: `patch-${i + 1}`, name: `Patch ${i + 1}` },
    ),
  );
  return createScene(objects, { up: 'z' });
}

export function writeBpt(scene: Scene, job: Job): string {
  const { report } = job;
  const { shapes, others } = exactShapes(shownIn(scene, job.report), job);
  const surfaces = surfacesAmong(shapes);
  const polynomial = surfaces.filter(({ shape }) => new Set(shape.weights?.flat()).size <= 1);
  report.leaveOut('objects made of vertices', others.length);
  report.leaveOut('curves', shapes.length - surfaces.length);
  report.leaveOut('rational surfaces', surfaces.length - polynomial.length);
  report.note(
    'surfaces written whole, without their trims',
    polynomial.filter(({ shape }) => shape.trims?.length).length,
  );
  const nets = polynomial.flatMap(({ shape }) => toBezierPatches(shape).flat()).map(({ points }) => transposed(points));
  requireSome(nets.length, job);
  reportPlainness(polynomial, scene, job);
  const lines = nets.flatMap((rows) =>
    [[rows.length - 1, rows[0].length - 1], ...rows.flat()].map((line) => line.join(' ')),
  );
  return `${nets.length}\n${lines.join('\n')}\n`;
}
