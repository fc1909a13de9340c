import { expect, it } from 'vitest';
import { createObject, createScene } from '../../../core/scene/create.ts';
import { createFramePacker, createFrameUnpacker } from '../../../renderer/program/frame-link.ts';

it('keeps the identity of unchanged parts across the worker boundary, and sends them once', () => {
  const scene = createScene([createObject({ kind: 'primitives', mode: 'points', positions: [1, 2, 3] })]);
  const [pack, unpack] = [createFramePacker(), createFrameUnpacker()];
  const first = unpack(structuredClone(pack(scene)));
  const message = structuredClone(pack({ ...scene }));
  expect(first).toEqual(scene);
  expect(message.newParts.size).toBe(0);
  expect(unpack(message).objects[0].geometry).toBe(first.objects[0].geometry);
});
