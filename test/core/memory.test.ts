// Caches must not keep what the user has let go of.
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createRecorder } from '../../core/context/context.ts';
import { createObject, createScene, pick, readScene, tessellate, writeScene } from '../../core/index.ts';
import { meshReleaser } from '../../core/mesh/release.ts';
import { changeObjects } from '../../core/scene/edits/objects.ts';
import { record, startHistory } from '../../core/scene/history.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

async function survivors(references) {
  for (let round = 0; round < 2; round++) collect(await setImmediate());
  return references.filter((reference) => reference.deref()).length;
}

const patch = (height) => ({
  kind: 'bezier-surface',
  points: [0, 1, 2].map((x) => [0, 1, 2].map((y) => [x, y, x * y === 1 ? height : 0])),
});

test.each([{}, { tolerance: 0.05 }])(
  'a hundred files, opened, meshed with %o and closed, are freed',
  async (options) => {
    const [{ bytes }] = (await writeScene(createScene([createObject(patch(1))]), 'a.evalmesh')).files;
    const references = Array.from({ length: 100 }, () => {
      const { scene } = readScene(bytes, 'a.evalmesh');
      pick(scene, { origin: [1, 1, 5], direction: [0, 0, -1] });
      return [new WeakRef(scene.objects[0].geometry), new WeakRef(tessellate(scene, options)[0].positions)];
    });
    expect(await survivors(references.flat())).toBeLessThanOrEqual(2);
  },
);

test.each([
  ['points', (i) => ({ geometry: patch(i) })],
  ['grid', (i) => ({ sampling: { kind: 'grid', steps: [1 + (i % 9)] } })],
])('a thousand edits of the %s that can be undone keep only the last mesh', async (_, edited) => {
  let history = startHistory(createScene([createObject(patch(0), { id: 'a' })]));
  const release = meshReleaser();
  const references = Array.from({ length: 1000 }, (_, i) => {
    history = record(
      history,
      'Move',
      changeObjects(history.present, ['a'], (object) => ({ ...object, ...edited(i) })),
    );
    release(history.present);
    return new WeakRef(tessellate(history.present)[0].positions);
  });
  expect(await survivors(references)).toBe(1);
  expect(history.past).toHaveLength(1000);
});

test('ten thousand animated frames keep only the first and the last few', async () => {
  const { gl, frame } = createRecorder();
  gl.glEnable(gl.GL_MAP1_VERTEX_3);
  gl.glEnable(gl.GL_LIGHTING);
  const references = Array.from({ length: 10_000 }, (_, time) => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glLineWidth(1 + time);
    gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [time, 0, 0, 1]);
    gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, [0, 0, 0, time, 1, 0]);
    gl.glEvalMesh1(gl.GL_LINE, 0, 1);
    const [{ block, state, materials }] = frame.next().batches;
    return [block, state, materials].map((part) => new WeakRef(part));
  });
  expect(await survivors(references.flat())).toBeLessThanOrEqual(9);
  expect(gl.glGetError()).toBe(0);
});
