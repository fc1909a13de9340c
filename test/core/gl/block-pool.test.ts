// A window's frames share their memory, and none that can still be read may change.
import { expect, it } from 'vitest';
import { keepFrame } from '../../../core/batch/block-pool.ts';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { createGlut } from '../../../core/glut/glut.ts';
import { createFramePacker, createFrameUnpacker } from '../../../renderer/program/frame-link.ts';

/** Each frame is a curve and a row of points, at the height of its number. */
function animation(isAcrossLink) {
  const frames = [];
  const [pack, unpack] = [createFramePacker(), createFrameUnpacker()];
  const show = (frame) => frames.push(isAcrossLink ? unpack(structuredClone(pack(frame))) : frame);
  const { gl } = createGlut({ show, now: () => 0, run: () => undefined }).windows.recorder;
  gl.glutCreateWindow('');
  gl.glEnable(gl.GL_MAP1_VERTEX_3);
  return (clears = true) => {
    const height = frames.length;
    if (clears) gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, [0, height, 0, 1, height, 0]);
    gl.glEvalMesh1(gl.GL_LINE, 0, 1);
    gl.glBegin(gl.GL_POINTS);
    for (let x = 0; x < 400; x++) gl.glVertex2f(x, height);
    gl.glEnd();
    gl.glutSwapBuffers();
    return frames.at(-1);
  };
}

const heightsIn = ({ objects }) => objects.map(({ geometry }) => geometry.positions?.[1] ?? geometry.points[0][1]);

it.each([false, true])('an animation goes round the same memory (across the link: %s)', (isAcrossLink) => {
  const draw = animation(isAcrossLink);
  const buffers = new Set();
  for (let frame = 0; frame < 100; frame++) for (const { block } of draw().batches) buffers.add(block.data.buffer);
  expect(buffers.size).toBeLessThanOrEqual(6);
});

it.each([false, true])('what is kept, captured or painted over stays (across the link: %s)', (isAcrossLink) => {
  const draw = animation(isAcrossLink);
  draw();
  const kept = draw();
  keepFrame(kept);
  const captured = sceneOfFrames([draw()]);
  for (let frame = 0; frame < 3; frame++) draw();
  const layers = [draw(), draw(false), draw(false), draw(false)];
  expect(heightsIn(sceneOfFrames(layers))).toEqual([6, 6, 7, 7, 8, 8, 9, 9]);
  for (let frame = 0; frame < 3; frame++) draw();
  expect(heightsIn(sceneOfFrames([kept]))).toEqual([1, 1]);
  expect(heightsIn(captured)).toEqual([2, 2]);
});
