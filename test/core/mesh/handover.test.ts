import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { computeTransfer, mayBeSlow, needsWork, adoptTransfer } from '../../../core/mesh/worker-transfer.ts';
import { meshOf } from '../../../core/mesh/tessellate.ts';

const example = (title) => EXAMPLES.find((one) => title.test(one.title)).scene().objects[0];

test.each([
  [/trimmed/i, undefined],
  [/trimmed/i, { kind: 'tolerance', tolerance: 0.02 }],
  [/explicit surface/i, undefined],
  [/explicit surface/i, { kind: 'tolerance', tolerance: 0.2 }],
])('what another thread made of %s with sampling %j is the mesh', (title, sampling) => {
  const object = structuredClone({ ...example(title), sampling });
  expect([mayBeSlow(object), needsWork(object)]).toEqual([true, true]);
  adoptTransfer(object, undefined, structuredClone(computeTransfer(structuredClone(object))));
  expect(needsWork(object)).toBe(false);
  expect(meshOf(object)).toEqual(meshOf(structuredClone(object)));
});

test('a tolerance that follows the camera, or is past the limit, is left to the window', () => {
  const within = (tolerance, unit) => ({ ...example(/trimmed/i), sampling: { kind: 'tolerance', tolerance, unit } });
  expect(mayBeSlow(within(1, 'pixels'))).toBe(false);
  expect(needsWork(within(1e-12))).toBe(false);
});
