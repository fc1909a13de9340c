import { expect, test } from 'vitest';
import { createObject, createScene } from '../../../core/index.ts';
import { PacketAssembler, packetsOf } from '../../../renderer/jobs/packets.ts';

test('objects arrive equal, and still sharing their parts, from several packets', () => {
  const shapes = [1, 2].map((x) => ({
    kind: 'bezier-curve',
    points: [
      [0, 0, 0],
      [x, 0, 0],
    ],
  }));
  const { objects } = createScene(Array.from({ length: 1000 }, (_, i) => createObject(shapes[i % 2])));
  const packets = [...packetsOf(objects)];
  const assembler = new PacketAssembler();
  for (const packet of packets) assembler.add(structuredClone(packet));
  expect(packets.length).toBeGreaterThan(1);
  expect(assembler.objects).toEqual(objects);
  expect(new Set(assembler.objects.flatMap(({ geometry, appearance }) => [geometry, appearance])).size).toBe(3);
});
