// A geometry matrix as it is copied from slides, a spreadsheet, MATLAB, LaTeX or C.
import { InputError } from '../../../../core/errors.ts';
import { cellReader, isNumeric, rowsOf } from '../../../../core/formats/table-cells.ts';
import type { Grid } from '../../../../core/geometry/types.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import { parseNumber } from '../../widgets/fields/numbers.ts';

const NUMBER = /(?<![\w.])[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(\/\d+\.?\d*)?/gi;

/** What would be misread if only its digits were taken, and why. */
const DOUBTFUL: readonly (readonly [pattern: RegExp, reason: string])[] = [
  [/#(?:N\/A|[\p{Lu}/0]+[!?])|\b(?:nan|inf(?:inity)?)\b/iu, 'is not a number'],
  [/\b(?:sqrt|sin|cos|tan|pi)\b|[√π]|[\d.]+\s*\*\s*[\w.(]+/, 'is a formula. Paste its value'],
  [
    /(?<=^|[\s,;])\([\d.]+\)(?=[\s,;]|$)|[\d.]+-(?=[\s,;]|$)/,
    'may be negative. Write it with a minus sign in front, or none',
  ],
];

/** Without comments, bullets and names. What comes before an equals sign is a name or a declaration. */
function bare(text: string): string {
  const plain = text.replace(/[０-９．，＋－]/g, (wide) => wide.normalize('NFKC')).replace(/[–−]/g, '-');
  const isList = plain.trim().includes('\n') && !/^(?!\s*- |\s*$)/m.test(plain);
  return (isList ? plain.replace(/^\s*- /gm, '') : plain)
    .replace(/\/\*.*?\*\/|\/\/.*|^.*=/gm, '')
    .replace(/(?<![\d.])- +(?=[\d.])/g, '-');
}

/** Cells from a spreadsheet, in whichever locale. Undefined for any other text. */
function spreadsheetRows(text: string): number[][] | undefined {
  if (!/[\t\n]/.test(text.trim()) || /[({[]/.test(text)) return undefined;
  const isLabel = (cell: string): boolean => /^\p{L}\S*$|^\D*$/u.test(cell);
  const rows = [...rowsOf(text)()].map(({ cells }) => cells.filter((cell) => !isLabel(cell)));
  if (!rows.flat().every((cell) => cell.split('/').every(isNumeric))) return undefined;
  const read = cellReader(() => rows.flat());
  const fail = (reason: string): never => {
    throw new InputError(`${reason}.`);
  };
  return rows.map((row) => row.map((cell) => (isNumeric(cell) ? read(cell, fail) : parseNumber(cell))));
}

const scannedRows = (text: string): number[][] =>
  text.split(/[\n;]|\\\\/).map((line) => [...line.matchAll(NUMBER)].map(([word]) => parseNumber(word)));

function rowsOfNumbers(pasted: string): number[][] {
  const text = bare(pasted);
  for (const [pattern, reason] of DOUBTFUL) {
    const found = pattern.exec(text);
    if (found) throw new InputError(`“${found[0]}” ${reason}.`);
  }
  return (spreadsheetRows(text) ?? scannedRows(text)).filter((row) => row.length > 0);
}

/** Whether a text holds more than one cell could. */
export const looksLikeMatrix = (text: string): boolean => (bare(text).match(NUMBER)?.length ?? 0) >= 4;

/** The whole of G, as points or as one matrix for each coordinate. With an `axis`, that coordinate's matrix will do. */
export function withPastedMatrix(geometry: Grid<Vec3>, text: string, axis?: number): Vec3[][] {
  const rows = rowsOfNumbers(text);
  const numbers = rows.flat();
  const width = geometry[0].length;
  const count = 4 * width;
  const filled = (value: (entry: number, coordinate: number, old: number) => number): Vec3[][] =>
    geometry.map((row, i) =>
      row.map(([x, y, z], j): Vec3 => [
        value(i * width + j, 0, x),
        value(i * width + j, 1, y),
        value(i * width + j, 2, z),
      ]),
    );
  if (numbers.length === count && axis !== undefined)
    return filled((entry, coordinate, old) => (coordinate === axis ? numbers[entry] : old));
  const size = numbers.length / count;
  if (size !== 3 && size !== 2) {
    const part = `or ${count} into the cells of one coordinate`;
    throw new InputError(`The text has ${numbers.length} numbers. Paste ${3 * count} for the whole of G, ${part}.`);
  }
  const isByCoordinate = rows.length > 1 && rows.every((row) => row.length === 4 || row.length === count);
  return filled((entry, coordinate) => {
    if (coordinate >= size) return 0;
    return numbers[isByCoordinate ? coordinate * count + entry : size * entry + coordinate];
  });
}
