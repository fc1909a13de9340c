// Where surfaces touch along a curve, the height of one over the other is a valley whose floor is at 0. If every
// section across it is convex, they meet nowhere else, so the floor is followed in place of splitting the cells.
import { subdivide } from '../breaks.ts';
import { clamp, distance, dot, length, type Vec2 } from '../vector.ts';
import type { Cell } from './cell.ts';
import { meet, type Meeting } from './meeting.ts';
import type { Foot } from './piece.ts';
import { CROSSING, type Precision } from './precision.ts';
import type { Sheets } from './sheets.ts';

const SECANT_STEPS = 8;
/** The most that the valley's curvature may vary by, as a factor, for samples to vouch for what lies between them. */
const EVENNESS = 2;

interface Valley {
  /** The parameter of the sheet that runs across it. */
  readonly across: number;
  /** The second derivative of the height by that parameter. */
  readonly curvature: number;
}

const inOrder = (across: number, crossing: number, other: number): Vec2 =>
  across === 0 ? [crossing, other] : [other, crossing];

/** The second differences of the height along one parameter, on a grid over the sheet. NaN where there is no height. */
function bendsAlong(sheets: Sheets, across: number, others: readonly number[], steps: number): number[] {
  const crossings = subdivide(sheets.sheetCell.net.domain[across], steps);
  return others.flatMap((other) => {
    const heights = crossings.map((crossing) => sheets.footOf(...inOrder(across, crossing, other))?.height ?? NaN);
    return heights.slice(2).map((height, i) => height - 2 * heights[i + 1] + heights[i]);
  });
}

/** As the middle of the sheet suggests. */
function valleyOf(sheets: Sheets, { tolerance }: Precision): Valley | undefined {
  const { middle, net } = sheets.sheetCell;
  const bends = [0, 1].map((across) => bendsAlong(sheets, across, [middle[1 - across]], 2)[0]);
  const across = Math.abs(bends[0]) > Math.abs(bends[1]) ? 0 : 1;
  const half = (net.domain[across][1] - net.domain[across][0]) / 2;
  return Math.abs(bends[across]) > tolerance ? { across, curvature: bends[across] / (half * half) } : undefined;
}

function isConvex(sheets: Sheets, { across, curvature }: Valley): boolean {
  const { sheetCell, steps } = sheets;
  const bends = bendsAlong(sheets, across, subdivide(sheetCell.net.domain[1 - across], steps), steps + 1);
  const sizes = bends.map((bend) => bend * Math.sign(curvature));
  return Math.min(...sizes) > Math.max(...sizes) / EVENNESS;
}

interface Floor {
  readonly at: Vec2;
  readonly foot: Foot;
}

/** By the secant method on the slope, from `start` across the valley. It may lie beside the cell, by up to its width. */
function floorFrom(
  sheets: Sheets,
  { across, curvature }: Valley,
  start: Vec2,
  onGround: readonly number[] | undefined,
  tolerance: number,
): Floor | undefined {
  const [from, to] = sheets.sheetCell.net.domain[across];
  let at = start;
  let foot: Foot | undefined;
  let last: { readonly slope: number; readonly step: number } | undefined;
  for (let round = 0; round < SECANT_STEPS && Math.max(from - at[across], at[across] - to) <= to - from; round++) {
    foot = sheets.footOf(at[0], at[1], foot?.at ?? onGround);
    if (!foot) return undefined;
    const here = sheets.sheet.evaluatedAt(at[0], at[1]);
    const tangent = across === 0 ? here.alongU : here.alongV;
    const slope = dot(tangent, foot.normal);
    const step = -slope / (last ? (slope - last.slope) / last.step : curvature);
    if (Math.abs(step) * length(tangent) <= tolerance / 4) return { at, foot };
    last = { slope, step };
    at = inOrder(across, at[across] + step, at[1 - across]);
  }
  return undefined;
}

const clampedTo = ({ net }: Cell, at: Vec2): Vec2 => [clamp(at[0], ...net.domain[0]), clamp(at[1], ...net.domain[1])];

/** Undefined if the floor there lies well outside either cell. */
function meetingAt(sheets: Sheets, { at, foot }: Floor, { tolerance, resolution }: Precision): Meeting | undefined {
  const { pair, sheet, ground } = sheets;
  const { point } = sheet.evaluatedAt(at[0], at[1]);
  const onSheet = clampedTo(sheets.sheetCell, at);
  const onGround = clampedTo(sheets.groundCell, foot.at);
  if (distance(point, sheet.evaluatedAt(onSheet[0], onSheet[1]).point) > resolution) return undefined;
  if (distance(point, ground.evaluatedAt(onGround[0], onGround[1]).point) > resolution) return undefined;
  // A floor beside the cells is met where it is, unless a surface ends before it.
  const start = sheets.parametersOf(sheet.clamped(at), ground.clamped(foot.at));
  const meeting = meet(pair, start, CROSSING * tolerance);
  return meeting.gap <= tolerance ? meeting : undefined;
}

/** One for each length of the resolution. Undefined unless the cells touch along one curve, and meet nowhere else. */
export function meetingsAlongValley(
  sheets: Sheets,
  precision: Precision,
  countStep: () => void,
): Meeting[] | undefined {
  const { tolerance, resolution } = precision;
  const valley = valleyOf(sheets, precision);
  if (!valley) return undefined;
  const { across, curvature } = valley;
  const { middle, net, size } = sheets.sheetCell;
  const floors: Floor[] = [];
  for (const other of subdivide(net.domain[1 - across], Math.ceil(size / resolution))) {
    countStep();
    const last = floors.at(-1);
    const guess = last ? 2 * last.at[across] - (floors.at(-2) ?? last).at[across] : middle[across];
    const floor = floorFrom(sheets, valley, inOrder(across, guess, other), last?.foot.at, tolerance);
    const height = floor ? floor.foot.height * Math.sign(curvature) : NaN;
    // Any deeper, and the surfaces cross in two curves.
    if (!floor || !(height >= -CROSSING * tolerance && height <= tolerance)) return undefined;
    if (!last && !isConvex(sheets, valley)) return undefined;
    floors.push(floor);
  }
  return floors.flatMap((floor) => meetingAt(sheets, floor, precision) ?? []);
}
