import { expect, test } from 'vitest';
import { createObject, createScene } from '../../../core/index.ts';
import { Delivery, parcelsOf } from '../../../renderer/jobs/parcels.ts';

test('objects arrive equal, and still sharing their parts, from several parcels', () => {
  const shapes = [1, 2].map((x) => ({
    kind: 'bezier-curve',
    points: [
      [0, 0, 0],
      [x, 0, 0],
    ],
  }));
  const { objects } = createScene(Array.from({ length: 1000 }, (_, i) => createObject(shapes[i % 2])));
  const parcels = [...parcelsOf(objects)];
  const delivery = new Delivery();
  for (const parcel of parcels) delivery.add(structuredClone(parcel));
  expect(parcels.length).toBeGreaterThan(1);
  expect(delivery.objects).toEqual(objects);
  expect(new Set(delivery.objects.flatMap(({ geometry, appearance }) => [geometry, appearance])).size).toBe(3);
});
