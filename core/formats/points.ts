// Point lists: tables from spreadsheets, columns from programs, and arrays pasted from source code.
import { definedFields } from '../defined-fields.ts';
import { InputError } from '../errors.ts';
import { createObject, createScene } from '../scene/create.ts';
import type { Scene } from '../scene/types.ts';
import { UNITS } from '../scene/units.ts';
import { startsWithCounts } from './count-row.ts';
import { MAX_MAGNITUDE, MAX_POINTS } from './limits.ts';
import { tooLarge } from './numbers.ts';
import { cellReader, firstOf, isNumeric, type Row, rowsOf } from './table-cells.ts';
import { matchesMoreThan, openingLines, quoted } from './text.ts';
import type { Job } from './types.ts';

const AXES = ['x', 'y', 'z'];
const SAMPLE_ROWS = 50;
const MAX_TITLES = 6;

const SUMMARY = /^(?:grand |sub)?(?:totals?|sum|summe|gesamt|average|mean):?$/i;

/** What spreadsheets and programs print in the place of a number that they lack. */
const MISSING_VALUE = /^[-+]?(?:n\/?a|nan|null|none|nil|inf(?:inity)?|missing|undefined)$|^#/i;

const numericColumns = ({ cells }: Row): number[] => cells.flatMap((cell, at) => (isNumeric(cell) ? [at] : []));
const holdsPoint = (row: Row): boolean => numericColumns(row).length >= 2;
const wordsOf = (title: string): string[] => title.toLowerCase().split(/[^\p{L}]+/u);

/** The columns that a title row calls x, y and perhaps z: "X", "x (mm)", "pos_x". */
function titledColumns({ cells }: Row): number[] | undefined {
  const find = (axis: string): number => {
    const exact = cells.findIndex((cell) => wordsOf(cell)[0] === axis);
    return exact >= 0 ? exact : cells.findIndex((cell) => wordsOf(cell).includes(axis));
  };
  const columns = AXES.map(find).filter((column, axis) => axis < 2 || column >= 0);
  return columns.includes(-1) || new Set(columns).size < columns.length ? undefined : columns;
}

function countsUp(rows: Iterable<Row>, column: number): boolean {
  let first: number | undefined;
  let count = 0;
  for (const { cells } of rows) {
    first ??= Number(cells[column]);
    if (Number(cells[column]) !== first + count) return false;
    count++;
  }
  return count > 1;
}

/** The first three numeric columns, after one that only numbers the rows. */
function plainColumns(typical: Row, rows: Iterable<Row>): number[] {
  const columns = numericColumns(typical);
  const isNumbered = columns.length > 3 && countsUp(rows, columns[0]);
  return columns.slice(Number(isNumbered)).slice(0, 3);
}

/** A row with its numbers where most rows have them. Of two layouts as common, it has the fuller. */
function typicalOf(rows: readonly Row[]): Row | undefined {
  const candidates = rows
    .slice(0, SAMPLE_ROWS)
    .filter(holdsPoint)
    .map((row) => ({ row, columns: numericColumns(row) }));
  const votes = ({ columns }: { columns: number[] }): number =>
    candidates.filter((other) => other.columns.join() === columns.join()).length;
  return candidates.sort((a, b) => votes(b) - votes(a) || b.columns.length - a.columns.length)[0]?.row;
}

/** A point with a word in one cell, as in `about 0.5, 1.25`. Taken for a title, it would be lost in silence. */
function isSpoiledPoint(row: Row, typical: Row): boolean {
  const cells = numericColumns(typical).map((column) => row.cells[column] ?? '');
  return (
    row.cells.length === typical.cells.length &&
    cells.some((cell) => isNumeric(cell) && /\d[.,]\d/.test(cell)) &&
    (holdsPoint(row) || cells.every((cell) => /\d/.test(cell)))
  );
}

/** A name with numbers in it, as airfoils have: "NACA 4415", "NACA 63 412", "E 387". */
function isName(row: Row, typical: Row): boolean {
  const isWord = (cell: string): boolean =>
    !isNumeric(cell) && !MISSING_VALUE.test(cell) && /^\p{L}|\p{L}{2}/u.test(cell);
  const wanted = numericColumns(typical);
  if (wanted.some((column) => isWord(row.cells[column] ?? ''))) return !isSpoiledPoint(row, typical);
  const isWhole = (cell: string): boolean => /^\d{2,}$/.test(cell);
  const hasFractions = wanted.every((column) => typical.cells[column].includes('.'));
  return (
    hasFractions &&
    row.cells.slice(typical.cells.length).some(isWord) &&
    wanted.every((column) => isWhole(row.cells[column]))
  );
}

/** Titles end at the first row that is more numbers than words, or that has a number where a typical one has and is as wide. */
function dataStart(rows: readonly Row[], typical: Row): number {
  const wanted = numericColumns(typical);
  return rows.findIndex((row, at) => {
    if (at === 0 && isName(row, typicalOf(rows.slice(1)) ?? typical)) return false;
    const columns = numericColumns(row);
    const alike =
      row.cells.length === typical.cells.length &&
      !titledColumns(row) &&
      wanted.some((column) => columns.includes(column));
    return (
      alike ||
      wanted.every((column) => columns.includes(column)) ||
      (holdsPoint(row) && 2 * columns.length > row.cells.length)
    );
  });
}

/** The rows from `start` on, less the totals at the end. */
function* bodyOf(rows: Iterable<Row>, start: number, onTotals?: (count: number) => void): Generator<Row> {
  const totals: Row[] = [];
  let skipped = 0;
  for (const row of rows) {
    if (skipped < start) skipped++;
    else if (SUMMARY.test(row.cells[0])) totals.push(row);
    else {
      if (totals.length > 0) yield* totals.splice(0);
      yield row;
    }
  }
  onTotals?.(totals.length);
}

function* cellsIn(rows: Iterable<Row>, columns: readonly number[]): Generator<string> {
  for (const { cells } of rows) for (const column of columns) if (cells[column]) yield cells[column];
}

/** x y z for each point. Two columns lie in the plane z = 0. */
function readTable(text: string, { file, report }: Job): { positions: number[]; unit: Scene['unit'] } {
  const failAt = (line: number | undefined, reason: string): never => {
    throw new InputError(reason, { file, line });
  };
  const tooMany = `the list is past the limit of ${MAX_POINTS} points. Thin it, or split the file`;
  if (matchesMoreThan(text, /\d.*/g, MAX_POINTS + SAMPLE_ROWS)) failAt(undefined, tooMany);

  const rows = rowsOf(text, (line) => failAt(line, 'a quote opens in this line, and does not close'));
  const opening = firstOf(bodyOf(rows(), 0), SAMPLE_ROWS);
  const typical = typicalOf(opening) ?? failAt(opening[0]?.line, 'there is no row of two or three numbers');
  const titleCount = dataStart(opening, typical);
  const titles = opening.slice(0, titleCount);
  const header = titles.findLast((row) => row.cells.length >= typical.cells.length && titledColumns(row));
  const countRows = Number(!header && startsWithCounts(bodyOf(rows(), titleCount), titleCount > 0));
  report.leaveOut('a first row that gives the size of the table, and is no point', countRows);

  const body = (onTotals?: (count: number) => void): Iterable<Row> => bodyOf(rows(), titleCount + countRows, onTotals);

  // A z column with nothing in it is a plane.
  const isFilled = (column: number, axis: number): boolean => axis < 2 || !cellsIn(body(), [column]).next().done;
  const columns = (header && titledColumns(header)?.filter(isFilled)) ?? plainColumns(typical, body());
  const read = cellReader(() => cellsIn(body(), columns));
  const numbers = numericColumns(typical).length;

  const positions: number[] = [];
  for (const row of body((count) => report.leaveOut('rows of totals under the points', count))) {
    const fail = (reason: string): never => failAt(row.line, reason);
    if (positions.length === 3 * MAX_POINTS) fail(tooMany);
    if (!header && row.cells.length > numbers && numericColumns(row).length > numbers)
      fail(`this row has ${numericColumns(row).length} numbers, and line ${typical.line} has ${numbers}`);
    columns.forEach((column, axis) => {
      const cell = row.cells[column] || fail(`the row has no ${AXES[axis]}`);
      const value = read(cell, fail);
      if (Number.isNaN(value)) fail(`${quoted(cell)} stands where ${AXES[axis]} should be`);
      positions.push(Math.abs(value) <= MAX_MAGNITUDE ? value : fail(tooLarge(value)));
    });
    if (columns.length === 2) positions.push(0);
  }
  report.leaveOut('columns beside x, y and z', (header ?? typical).cells.length - columns.length);
  return { positions, unit: UNITS.find((unit) => header && wordsOf(header.cells[columns[0]]).includes(unit)) };
}

export function readPointList(text: string, job: Job): Scene {
  const { positions, unit } = readTable(text, job);
  const object = createObject({ kind: 'primitives', mode: 'points', positions }, { id: 'points', name: 'Points' });
  return definedFields({ ...createScene([object], { up: 'z' }), unit });
}

export function isPointList(text: string): boolean {
  const rows = firstOf(rowsOf(openingLines(text).join('\n'))(), SAMPLE_ROWS);
  const typical = typicalOf(rows);
  if (!typical) return false;
  const start = dataStart(rows, typical);
  const data = rows.slice(start);
  return start <= MAX_TITLES && data.filter(holdsPoint).length >= 0.8 * data.length;
}
