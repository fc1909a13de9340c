// The lines of a lattice that meets a tolerance. A formula has no hull to bound it, so the deviation is measured.
import { subdivide } from '../../geometry/breaks.ts';
import { isUnbroken, type Mapping, type Sample, sampleBetween } from '../../geometry/procedural/mapping.ts';
import { distanceToSegment } from '../../geometry/segment.ts';
import { checkCellCount } from '../limits.ts';
import { holeEdgeBetween } from './parametric.ts';

/** For a curve and for a surface: fine enough to see an ordinary formula's features. */
const FIRST_STEPS = [128, 24];
const MAX_HALVINGS = 16;
/** The middle of a side is seldom its worst place, and a cell strays farther than its sides. */
const MARGIN = 0.4;

/** How far the shape's middle lies from the chord. 0 across a hole. */
function sagOf(mapping: Mapping, a: Sample, b: Sample): number {
  const middle = a.point && b.point && sampleBetween(mapping, a, b).point;
  return a.point && b.point && middle ? distanceToSegment(middle, a.point, b.point) : 0;
}

/** One list of parameters for each direction. Whole lines are added, so cells always meet corner to corner. */
export function linesWithin(mapping: Mapping, tolerance: number): number[][] {
  const { ranges } = mapping;
  const steps = FIRST_STEPS[ranges.length - 1];
  const allowed = MARGIN * tolerance;
  // Refining toward a pole would never end, so the first cells that hold a jump, and their neighbours, are left alone.
  const abandoned = new Set<number>();
  const cellOf = ({ at }: Sample): number =>
    at.reduce(
      (cell, x, k) =>
        cell * (steps + 4) + 1 + Math.floor((steps * (x - ranges[k][0])) / (ranges[k][1] - ranges[k][0]) + 1e-9),
      0,
    );
  const abandonAround = (sample: Sample): void => {
    for (const i of ranges.length > 1 ? [-1, 0, 1] : [0])
      for (const j of [-1, 0, 1]) abandoned.add(cellOf(sample) + i * (steps + 4) + j);
  };
  const sags = (from: Sample, to: Sample): boolean => {
    if (abandoned.has(cellOf(from)) || !(from.point || to.point)) return false;
    const [a, b] = [
      from.point ? from : holeEdgeBetween(mapping, to, from),
      to.point ? to : holeEdgeBetween(mapping, from, to),
    ];
    if (!a || !b || sagOf(mapping, a, b) <= allowed) return false;
    if (isUnbroken(mapping, a, b)) return true;
    abandonAround(from);
    return false;
  };

  let lines = ranges.map((range) => subdivide(range, steps));
  for (let round = 0; round < MAX_HALVINGS; round++) {
    const [us, vs] = lines;
    checkCellCount(us.length * (vs?.length ?? 1));
    const rows = us.map((u) => (vs ? vs.map((v) => mapping.sample([u, v])) : [mapping.sample([u])]));
    const halved = [new Set<number>(), new Set<number>()];
    const test = (direction: 0 | 1, interval: number, a: Sample, b?: Sample): void => {
      if (b && !halved[direction].has(interval) && sags(a, b)) halved[direction].add(interval);
    };
    rows.forEach((row, i) =>
      row.forEach((corner, j) => {
        test(0, i, corner, rows[i + 1]?.[j]);
        test(1, j, corner, row[j + 1]);
      }),
    );
    // A twisted cell sags along its diagonal though its sides are straight.
    rows.slice(1).forEach((next, i) =>
      next.slice(1).forEach((far, j) => {
        if (halved[0].has(i) || halved[1].has(j) || !sags(rows[i][j], far)) return;
        if ((us[i + 1] - us[i]) / (us.at(-1)! - us[0]) > (vs[j + 1] - vs[j]) / (vs.at(-1)! - vs[0])) halved[0].add(i);
        else halved[1].add(j);
      }),
    );
    if (halved.every(({ size }) => size === 0)) break;
    lines = lines.map((line, k) => line.flatMap((x, i) => (halved[k].has(i) ? [x, (x + line[i + 1]) / 2] : [x])));
  }
  return lines;
}
