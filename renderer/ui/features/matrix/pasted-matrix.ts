// A geometry matrix as it is copied from slides, a spreadsheet, MATLAB, LaTeX or C.
import { InputError } from '../../../../core/errors.ts';
import type { Grid } from '../../../../core/geometry/types.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import { parseNumber } from '../../widgets/fields/numbers.ts';

const NUMBER = /(?<![\w.])[-+−]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(\/\d+\.?\d*)?/gi;

/** What comes before an equals sign is a name or a declaration. Where tabs part the cells, a comma is a decimal one. */
export function rowsOfNumbers(text: string): number[][] {
  const hasDecimalCommas = /\d\t/.test(text) && !/[({[]/.test(text);
  return (hasDecimalCommas ? text.replace(/(\d),(\d)/g, '$1.$2') : text)
    .replaceAll('–', '-')
    .replace(/\/\*.*?\*\/|\/\/.*|^.*=/gm, '')
    .split(/[\n;]|\\\\/)
    .map((line) => [...line.matchAll(NUMBER)].map(([word]) => parseNumber(word)))
    .filter((row) => row.length > 0);
}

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
