import { expect, test } from 'vitest';
import { read, sceneOf } from './kit.ts';

const positionsOf = (text) => sceneOf(text).objects[0].geometry.positions;

test.each([
  '1.5,2,-3\n4,5.25,6',
  '1.5, 2, -3,\n4, 5.25, 6,\n',
  '  1.5 \t 2   -3\n\n# a comment\n0.4D1 5.25 6 // another',
  '1,5;2;-3\n;;\n4;5,25;6',
  '1,5\t2\t−3\n4\t5,25\t6',
  '1,5 2 -3\n4 5,25 6',
  '"1,5",2,-3\n4,"5,25",6',
  'sep=;\nSurvey of 3 May, 2024\nX;Y;Z\n1,5;2;-3\n4;5,25;6',
  'Run 12 of 30\nx y z\n1.5 2 -3\n4 5.25 6',
  'id,z,"x",y,note\n7,-3,1.5,2,"a, b"\n9,6,4,5.25,',
  '#,X,Y,Z\n1,1.5,2,-3\n2,4,5.25,6',
  '1 1.5 2 -3\n2 4 5.25 6',
  'P1;1,5;2;-3\nP2;4;5,25;6',
  '2\n1.5 2 -3\n4 5.25 6',
  '[[1.5, 2, -3], [4, 5.25, 6]]',
  '```csv\n１.５,2,-3\n4,5.25,6\n```',
  '(1.5, 2, -3)\n(4, 5.25, 6)',
  'GLfloat points[2][3] = {\n  {1.5f, 2, -3},\n  {4.f, 5.25, 6}\n};',
  '| x | y | z |\n|---|---|---|\n| 1.5 | 2 | -3 |\n| 4 | 5.25 | 6 |',
])('%j', (text) => expect(positionsOf(text)).toEqual([1.5, 2, -3, 4, 5.25, 6]));

test.each([
  ['x,y,z\n1,2,\n3,4,', [1, 2, 0, 3, 4, 0]],
  ['1,2\n3,4', [1, 2, 0, 3, 4, 0]],
  ['1,5 2,5\n3,5 4,5', [1.5, 2.5, 0, 3.5, 4.5, 0]],
  ['1,5;2,5;3,5', [1.5, 2.5, 3.5]],
  ['1.234;1.234,5\n0,5;2', [1234, 1234.5, 0, 0.5, 2, 0]],
  ['1,234;0,5\n1;2', [1.234, 0.5, 0, 1, 2, 0]],
  ['100 200 300\n1 234 567', [100, 200, 300, 1, 234, 567]],
  ['1,234,567\n100,200,300', [1, 234, 567, 100, 200, 300]],
])('%j', (text, positions) => expect(positionsOf(text)).toEqual(positions));

test('the titles give the unit, and other columns are counted', () => {
  const { scene, warnings } = read('x (mm),y (mm),z (mm),heat\n1,2,3,4');
  expect([scene.unit, warnings]).toEqual(['mm', ['left out: columns beside x, y and z (1)']]);
});

test.each([
  ['1,2,3\n4,5', 'a.csv:2: the row has no z'],
  ['1,2\n3,4\n4,5,6', 'a.csv:3: this row has 3 numbers, and line 1 has 2'],
  ['x,y,z\n1,2,3\n4,n/a,6', 'a.csv:3: "n/a" stands where y should be'],
  ['x,y,z\n1,n/a,3\n4,5,6', 'a.csv:2: "n/a" stands where y should be'],
  ['name,x,y,z\nA,NaN,2,3\nB,4,5,6', 'a.csv:2: "NaN" stands where x should be'],
  ['1,,3\n4,5,6', 'a.csv:1: the row has no y'],
  ['1,2,1e999\n4,5,6', 'a.csv:1: "1e999" stands where z should be'],
  ['1.234;0,5\n1;2', 'a.csv:1: "1.234" has another decimal mark'],
  ['x,y,z\n', 'there is no row of two or three numbers'],
])('%j is refused', (text, message) => expect(() => read(text, 'a.csv')).toThrow(message));

test('an array of points may be named .json', () => {
  expect(sceneOf('[[1, 2, 3]]', 'a.json').objects[0].geometry.positions).toEqual([1, 2, 3]);
});

test.each(['1,2,3;4,-5,6.5\n7,8,9;0,1,2', '1,2,3 4,-5,6.5 7,8,9 0,1,2', '1, 2, 3; 4, -5, 6.5; 7, 8, 9;\n0, 1, 2'])(
  'a line may hold several points: %j',
  (text) => {
    const { scene, warnings } = read(text, 'a.txt');
    expect([scene.objects[0].geometry.positions, warnings]).toEqual([[1, 2, 3, 4, -5, 6.5, 7, 8, 9, 0, 1, 2], []]);
  },
);

test.each(['#N/A', '#DIV/0!', '#WERT!', '1.#INF00'])('%s is a fault, and no comment', (failed) => {
  for (const separator of [',', '\t']) {
    const text = `x,y,z\n#TODO! more\n1,2,3\n${failed},5,6\n7,8,9`.replaceAll(',', separator);
    expect(() => read(text, 'a.csv')).toThrow(`a.csv:4: "${failed}" stands where x should be`);
  }
});

test('a row of totals is no point', () => {
  const { scene, warnings } = read('id,x,y\n1,0.5,2\n2,3,4\nTotal,3.5,6\n');
  expect(scene.objects[0].geometry.positions).toEqual([0.5, 2, 0, 3, 4, 0]);
  expect(warnings).toContain('left out: rows of totals under the points (1)');
});

const UPPER = '0.0 0.0\n0.25 0.07\n1.0 0.0';
const LOWER = '0.0 0.0\n0.25 -0.03\n1.0 0.0';

test.each([
  'NACA 4415',
  'NACA 63 412',
  'E 387',
  '4415 AIRFOIL',
  '63 412 AIRFOIL',
  'S1223 12 %',
  'Wing\n3. 3.\n',
  'NACA 4415\n3 3',
  'Wing\n17. 17.\n',
  '3. 3.',
  'Wing\n-2.0 3.0 -2.5 3.0',
  '6',
  '6 2',
])('what stands above an airfoil is no point: %j', (heading) =>
  expect(positionsOf(`${heading}\n${UPPER}\n\n${LOWER}\n`)).toEqual(positionsOf(`${UPPER}\n${LOWER}`)),
);

test.each([
  ['2 2\n0 0 1\n0 1 2\n1 0 3\n1 1 4', [0, 0, 1, 0, 1, 2, 1, 0, 3, 1, 1, 4]],
  ['2 2\n3 4\n5 6\n7 8\n9 9', [2, 2, 0, 3, 4, 0, 5, 6, 0, 7, 8, 0, 9, 9, 0]],
  ['0.123456789\t0.5\n0.5\t\t0.25\n0.987654321\t1', [0.123456789, 0.5, 0, 0.5, 0.25, 0, 0.987654321, 1, 0]],
  ['x\t\ty\t\tz\n0.123456789\t0.5\t\t1\n2\t\t3\t\t4', [0.123456789, 0.5, 1, 2, 3, 4]],
  ['id\tnote\tx\ty\n7\t\t1\t2\n8\tb\t3\t4', [1, 2, 0, 3, 4, 0]],
  ['label,x,y,z\n"Bow\n# 1, 2, 3\n\n""mark""",-5,0,0\nMast,1,2,3', [-5, 0, 0, 1, 2, 3]],
  ['"x\n(mm)";"y\n(mm)"\n1,5;2\n3;4', [1.5, 2, 0, 3, 4, 0]],
  ['label,x,y\n"Bow (7, 8)",1,2\n5" pipe,3,4', [1, 2, 0, 3, 4, 0]],
])('%j', (text, positions) => expect(positionsOf(text)).toEqual(positions));

test('a quote that never closes is named', () => {
  expect(() => read('label,x,y\na,1,2\n"b,3,4\nc,5,6', 'a.csv')).toThrow('a.csv:3: a quote opens in this line');
});

test.each([
  ['1,2,3\n', 'a.csv', '5000000 points'],
  ['v 1 2 3\n', 'a.obj', '5000000 vertices'],
])('too many lines of %j are refused before any is read', (line, name, limit) => {
  expect(() => read(line.repeat(5_001_000), name)).toThrow(`past the limit of ${limit}`);
});

test.each(['about 0.5,1.25,-2\n1,2,3\n4,5,6', 'tbd,1.25,-2\n1,2,3\n4,5,6', 'ca. 0.5,1.25\n1,2\n4,5'])(
  'a word in the first point does not make a title of it: %j',
  (text) => expect(() => read(text, 'a.csv')).toThrow(/^a\.csv:1: ".*" stands where x should be/),
);
