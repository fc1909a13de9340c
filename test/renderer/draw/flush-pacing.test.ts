import { expect, test } from 'vitest';
import { FlushPacing } from '../../../renderer/draw/flush-pacing.ts';

const CALLS = [
  { offset: 8, count: 30_000 },
  { offset: 0, count: 300 },
];

function secondFrame(samples, corners = 3) {
  const pacing = new FlushPacing();
  pacing.beginFrame(samples);
  pacing.split(CALLS, corners);
  pacing.beginFrame(samples);
  return pacing.split(CALLS, corners).map((group) => group.map(({ offset, count }) => `${count} from ${offset}`));
}

test.each([
  ['a small picture', 500 * 400, [['12288 from 8'], ['12288 from 12296'], ['5424 from 24584', '300 from 0']]],
  ['a large one', 4e7, [['24576 from 8'], ['5424 from 24584', '300 from 0']]],
  ['a huge one', 2e8, [['30000 from 8', '300 from 0']]],
])('draws are flushed as often as %s can afford', (_, samples, wanted) => {
  expect(secondFrame(samples)).toEqual(wanted);
});

test('a line counts as much as a triangle', () => {
  expect(secondFrame(500 * 400, 2)).toEqual([
    ['8192 from 8'],
    ['8192 from 8200'],
    ['8192 from 16392'],
    ['5424 from 24584', '300 from 0'],
  ]);
});

test('many changes of state are flushed too, though they draw little', () => {
  const pacing = new FlushPacing();
  pacing.beginFrame(500 * 400);
  let flushes = 0;
  for (let label = 0; label < 100; label++) {
    pacing.countStateChange();
    flushes += pacing.split([{ offset: 0, count: 6 }], 3).length - 1;
  }
  expect(flushes).toBe(3);
});
