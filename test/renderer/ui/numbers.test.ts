import { expect, test } from 'vitest';
import { formatNumber, parseNumber } from '../../../renderer/ui/widgets/fields/numbers.ts';

test.each([
  ['1,5', 1.5],
  [' −2.5e1 ', -25],
  [',5', 0.5],
  ['3.', 3],
  ['1/4', 0.25],
])('"%s" is %d', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each([
  ['', {}, 'Enter a number'],
  ['1,000.5', {}, 'is not a number'],
  ['0x10', {}, 'is not a number'],
  ['1/0', {}, 'finite'],
  ['1e999', {}, 'finite'],
  ['2,5', { integer: true }, 'whole'],
  ['0', { above: 0 }, 'more than 0'],
  ['9', { max: 8 }, 'at most 8'],
])('"%s" is refused under %o', (text, rules, reason) => {
  expect(() => parseNumber(text, rules)).toThrow(reason);
});

test('rounding noise does not show', () => {
  expect([0.1 + 0.2, -1e-17, 1234567.8].map((value) => formatNumber(value))).toEqual(['0.3', '0', '1234570']);
});
