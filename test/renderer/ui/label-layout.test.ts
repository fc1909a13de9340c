import { expect, test } from 'vitest';
import { layOutLabels } from '../../../renderer/ui/viewport/label-layout.ts';

const size = [40, 16];

test('a label with room lies beyond its anchor', () => {
  expect(layOutLabels([{ anchor: [100, 50], angle: 0, size }], [200, 100])).toEqual([[128, 50]]);
});

test('crowded labels keep apart and in the pane, and the last give way', () => {
  const labels = Array.from({ length: 12 }, (_, i) => ({ anchor: [60 + 2 * i, 40 + i], angle: 0, size }));
  const centres = layOutLabels(labels, [130, 90]);
  expect(centres[0]).toBeDefined();
  expect(centres).toContain(undefined);
  const placed = centres.filter(Boolean);
  expect(placed.length).toBeGreaterThan(2);
  placed.forEach(([x, y], at) => {
    expect(Math.min(x - 20, 110 - x, y - 8, 82 - y)).toBeGreaterThanOrEqual(0);
    for (const other of placed.slice(0, at))
      expect(Math.max(Math.abs(x - other[0]) - 40, Math.abs(y - other[1]) - 16)).toBeGreaterThanOrEqual(0);
  });
});
