import { expect, test } from 'vitest';
import { withPastedMatrix } from '../../../renderer/ui/features/matrix/pasted-matrix.ts';

const four = [0, 1, 2, 3];
const CURVE = four.map(() => [[9, 9, 9]]);
const PATCH = four.map(() => four.map(() => [9, 9, 9]));

test.each([
  ['plain rows', '0 0 0\n1 2.5 0\n10 0 0\n0 -0.5 3\n'],
  ['a spreadsheet with decimal commas', '0\t0\t0\r\n1\t2,5\t0\r\n10\t0\t0\r\n0\t-0,5\t3'],
  ['semicolons and decimal commas', '0;0;0\n1;2,5;0\n10;0;0\n0;-0,5;3'],
  ['blanks and decimal commas', '0 0 0\n1 2,5 0\n10 0 0\n0 -0,5 3'],
  ['a table with titles', '\tx\ty\tz\nP0\t0\t0\t0\nP1\t1\t5/2\t0\nR0\t10\t0\t0\nR1\t0\t-0,5\t3'],
  ['rows that end in semicolons', '0 0 0;\n1 2.5 0;\n10 0 0;\n0 -0.5 3;'],
  ['full-width digits', '0,0,0\n1,２．５,0\n１０,0,0\n0,-0.5,3'],
  ['a minus sign set apart', '0&0&0 \\\\ 1&2.5&0 \\\\ 10&0&0 \\\\ 0& - 0.5&3'],
  ['a list', '- (0, 0, 0)\n- (1, 2.5, 0)\n- (10, 0, 0)\n- (0, -0.5, 3)\n'],
  ['MATLAB', 'G1 = [0 0 0; 1 5/2 0; 1e1 0 0; 0 -.5 3];'],
  ['LaTeX', '\\begin{bmatrix} 0&0&0 \\\\ 1&2.5&0 \\\\ 10&0&0 \\\\ 0&−0.5&3 \\end{bmatrix}'],
  ['C', 'float g[4][3] = {{0,0,0}, {1,2.5f,0}, /* 2 tangents */ {10.f,0,0}, {0,-0.5f,3}};'],
  ['a row for each coordinate', '0 1 10 0\n0 2.5 0 –0.5\n0 0 0 3'],
])('a curve takes G from %s', (_, text) => {
  expect(withPastedMatrix(CURVE, text).flat()).toEqual([
    [0, 0, 0],
    [1, 2.5, 0],
    [10, 0, 0],
    [0, -0.5, 3],
  ]);
});

test('thousands may be grouped', () => {
  for (const text of ['1,234.5\t0\t0\t2', '1.234,5\t0\t0\t2', '"1,234.5"\n0\n0\n2'])
    expect(withPastedMatrix(CURVE, text, 0).map(([[x]]) => x)).toEqual([1234.5, 0, 0, 2]);
});

test.each([
  ['#DIV/0!', /“#DIV\/0!” is not a number/],
  ['NaN', /“NaN” is not a number/],
  ['(2)', /“\(2\)” may be negative/],
  ['2-', /“2-” may be negative/],
  ['sqrt(2)', /“sqrt” is a formula/],
  ['2*a', /“2\*a” is a formula/],
])('a cell of %s is refused by name', (cell, message) => {
  expect(() => withPastedMatrix(CURVE, `0,0,0\n1,${cell},0\n2,0,0\n3,0,0`)).toThrow(message);
});

test('a patch takes points, three matrices, or one coordinate’s', () => {
  const wanted = four.map((i) => four.map((j) => [i, j, 4 * i + j]));
  const matrix = (axis) => wanted.map((row) => row.map((point) => point[axis]).join(' ')).join('\n');
  expect(withPastedMatrix(PATCH, wanted.map((row) => row.map((point) => `(${point})`).join(' ')).join('\n'))).toEqual(
    wanted,
  );
  expect(withPastedMatrix(PATCH, [0, 1, 2].map((axis) => `G${'xyz'[axis]} =\n${matrix(axis)}`).join('\n\n'))).toEqual(
    wanted,
  );
  expect(withPastedMatrix(PATCH, matrix(2), 2)[1][2]).toEqual([9, 9, 6]);
  expect(() => withPastedMatrix(PATCH, matrix(2))).toThrow('The text has 16 numbers. Paste 48');
});
