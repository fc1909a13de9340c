// Meshes surfaces to a tolerance together, and redoes only those whose own shape or seams changed.
import type { Surface } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import type { Attributes } from '../../scene/sampling.ts';
import { latest } from '../cache.ts';
import type { Sampled } from '../samplers.ts';
import { finishSheet, type Style } from '../sheet/finish.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { type PlacedSheet, seamsOf } from '../stitch/seams.ts';
import type { Seams } from '../stitch/sew.ts';
import { adaptiveSheet } from './sample.ts';

/** Instances of one geometry may differ in scale and in neighbours. */
const VARIANTS = 4;

const sheets = latest<Sheet>(VARIANTS);
const seamSets = latest<Seams[]>(2);
const distinctSeams = latest<Seams>(VARIANTS);
const finished = latest<Sampled>(2);

export function sheetWithin(surface: Surface, tolerance: number, range?: readonly Interval[]): Sheet {
  return sheets(surface, [tolerance, range], () => adaptiveSheet(surface, tolerance, range));
}

function numbersOf({ starts, guests }: Seams): number[] {
  const numbers: number[] = [];
  starts.forEach((start, edge) => {
    numbers.push(...start, guests[edge].length);
    for (const { position } of guests[edge]) numbers.push(...position);
  });
  return numbers;
}

/** Seams that come out as before keep their identity. */
export function seamsAmong(placed: readonly PlacedSheet[]): readonly Seams[] {
  if (placed.length === 0) return [];
  const key = placed.flatMap(({ sheet, transform, tolerance }) => [sheet, transform, tolerance]);
  return seamSets(placed[0].sheet, key, () =>
    seamsOf(placed).map((seams, i) => distinctSeams(placed[i].sheet, numbersOf(seams), () => seams)),
  );
}

export function joinedSheet(sheet: Sheet, seams: Seams, attributes: Attributes, style: Style): Sampled {
  return finished(seams, [attributes, style.draw, style.clockwise], () => finishSheet(sheet, attributes, style, seams));
}
