import { expect, it } from 'vitest';
import { createRecorder } from '../../../core/context/context.ts';
import { createFramePacker, createFrameUnpacker } from '../../../renderer/program/frame-link.ts';

it('keeps the identity of unchanged parts across the worker boundary, and sends them once', () => {
  const { gl, frame } = createRecorder();
  const [pack, unpack] = [createFramePacker(), createFrameUnpacker()];
  function send(height) {
    gl.glutSolidCube(1);
    gl.glTranslatef(1, 0, 0);
    gl.glBegin(gl.GL_POINTS);
    for (let i = 0; i < 1000; i++) gl.glVertex2f(i, height);
    gl.glEnd();
    const recorded = frame.next();
    const message = structuredClone(pack(recorded));
    const received = unpack(message);
    expect(received).toEqual({ ...recorded, origins: undefined });
    return { message, blocks: received.batches.map(({ block }) => block) };
  }
  const [first, same, moved] = [0, 0, 1].map(send);
  expect([same.message.newParts.size, same.message.newBlockCount]).toEqual([0, 0]);
  expect(same.blocks.map((block, at) => block === first.blocks[at])).toEqual([true, true]);
  expect(moved.blocks.map((block, at) => block === first.blocks[at])).toEqual([true, false]);
});
