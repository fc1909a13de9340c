import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformPoint } from '../../../core/geometry/matrix.ts';
import { compose, decompose } from '../../../renderer/ui/features/inspector/decompose.ts';
import { withValueAt } from '../../../renderer/ui/features/inspector/shape-properties.ts';
import { parseNumbers } from '../../../renderer/ui/widgets/fields/numbers.ts';

const closeTo = (numbers) => numbers.map((x) => expect.closeTo(x, 9));

test('any solid transform, sheared or mirrored, comes back from its decomposition', () => {
  const column = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(column, column, column, column, (a, b, c, d) => {
      const matrix = [...a, 0, ...b, 0, ...c, 0, ...d, 1];
      const parts = decompose(matrix);
      fc.pre(parts !== undefined);
      expect(compose(parts)).toEqual(closeTo(matrix));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('rotation is about x, then y, then z', () => {
  const matrix = compose({ position: [0, 0, 0], rotation: [90, 0, 90], scale: [1, 1, 1], shear: [0, 0, 0] });
  expect(transformPoint(matrix, [1, 2, 3])).toEqual(closeTo([3, 1, 2]));
});

test.each(['0 0,5 1', '0, 0.5, 1', '0,0.5,1', '{0; 1/2; 1}', '0, 0,5, 1'])('knots may be typed as %s', (text) =>
  expect(parseNumbers(text)).toEqual([0, 0.5, 1]),
);

test('setting half of an absent pair fills in the other half', () => {
  expect(withValueAt({ profile: {} }, ['profile', 'ends', 1], 'closed', 'clamped')).toEqual({
    profile: { ends: ['clamped', 'closed'] },
  });
});
