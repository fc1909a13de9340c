// Point lists: tables from spreadsheets, columns from programs, and arrays pasted from source code.
import { InputError } from '../errors.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { createObject, createScene } from '../scene/create.ts';
import type { Scene } from '../scene/types.ts';
import { cellReader, isNumeric, type Row, rowsOf } from './cells.ts';
import { openingLines, quoted } from './text.ts';
import type { Job } from './types.ts';

const AXES = ['x', 'y', 'z'];
const UNITS = ['mm', 'cm', 'm', 'km', 'in', 'ft'] as const;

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

/** The first three numeric columns, after one that only numbers the rows. */
function plainColumns(rows: readonly Row[]): number[] {
  const columns = numericColumns(rows[0]);
  const numberOf = (row: Row): number => Number(row.cells[columns[0]]);
  const numbered =
    columns.length > 3 && rows.length > 1 && rows.every((row, i) => numberOf(row) === numberOf(rows[0]) + i);
  return columns.slice(Number(numbered)).slice(0, 3);
}

/** Titles come first. One that has numbers in it is told by being narrower than the rows under it. */
function splitTitles(rows: readonly Row[]): { titles: Row[]; data: Row[] } {
  const wordy = ({ cells }: Row): boolean => cells.some((cell) => cell !== '' && !isNumeric(cell));
  const isTitle = (row: Row, at: number): boolean =>
    !holdsPoint(row) ||
    (wordy(row) &&
      !isNumeric(row.cells[0]) &&
      at + 1 < rows.length &&
      !isNumeric(row.cells[1]) &&
      !wordy(rows[at + 1]));
  const start = rows.findIndex((row, at) => !isTitle(row, at));
  return start < 0 ? { titles: [...rows], data: [] } : { titles: rows.slice(0, start), data: rows.slice(start) };
}

function readTable(text: string, { file, report }: Job): { points: Vec3[]; unit: Scene['unit'] } {
  const { titles, data } = splitTitles(rowsOf(text));
  if (data.length === 0)
    throw new InputError('there is no row of two or three numbers', { file, line: titles[0]?.line });
  const width = data[0].cells.length;
  const header = titles.findLast((row) => row.cells.length === width && titledColumns(row));
  const columns = (header && titledColumns(header)) ?? plainColumns(data);
  const damaged = titles.find((row) => row.cells.length === width && isNumeric(row.cells[0]));
  const read = cellReader(data.flatMap(({ cells }) => columns.map((column) => cells[column] ?? '')));

  const points = (damaged ? [damaged, ...data] : data).map(({ cells, line }): Vec3 => {
    const fail = (reason: string): never => {
      throw new InputError(reason, { file, line });
    };
    if (!header && numericColumns({ cells, line }).length > numericColumns(data[0]).length)
      fail(`this row has ${cells.length} values, and line ${data[0].line} has ${width}`);
    const [x, y, z = 0] = columns.map((column, axis) => {
      const cell = cells[column] || fail(`the row has no ${AXES[axis]}`);
      return isNumeric(cell) ? read(cell, fail) : fail(`${quoted(cell)} stands where ${AXES[axis]} should be`);
    });
    return [x, y, z];
  });
  report.leaveOut('columns beside x, y and z', width - columns.length);
  return { points, unit: UNITS.find((unit) => header && wordsOf(header.cells[columns[0]]).includes(unit)) };
}

/** Two columns lie in the plane z = 0. */
export function readPoints(text: string, job: Job): Vec3[] {
  return readTable(text, job).points;
}

export function readPointList(text: string, job: Job): Scene {
  const { points, unit } = readTable(text, job);
  const object = createObject(
    { kind: 'primitives', mode: 'points', positions: points.flat() },
    { id: 'points', name: 'Points' },
  );
  return { ...createScene([object], { up: 'z' }), ...(unit && { unit }) };
}

export function isPointList(text: string): boolean {
  const rows = rowsOf(openingLines(text).slice(0, 50).join('\n'));
  const mostlyNumbers = (row: Row): boolean => holdsPoint(row) && numericColumns(row).length * 2 >= row.cells.length;
  return rows.length > 0 && rows.filter(mostlyNumbers).length * 2 >= rows.length;
}
