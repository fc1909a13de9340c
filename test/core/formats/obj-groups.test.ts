import { expect, test } from 'vitest';
import { readScene, writeScene } from '../../../core/formats/index.ts';

test('an OBJ’s objects and groups become groups where they hold several parts, and are saved', async () => {
  const face = 'f 1 2 3';
  const lines = ['v 0 0 0', 'v 1 0 0', 'v 0 1 0', 'g lid', face, 'g body', 'usemtl a', face, 'usemtl b', face];
  const text = [...lines, 'o car', 'g wheel', face, 'g door', face].join('\n');
  const { scene } = readScene(Buffer.from(text), 'a.obj');
  const groups = [undefined, ['body'], ['body'], ['car', 'wheel'], ['car', 'door']];
  expect(scene.objects.map(({ group }) => group)).toEqual(groups);
  const { files, warnings } = await writeScene(scene, 'a.evalmesh');
  expect(warnings).toEqual([]);
  expect(readScene(files[0].bytes, 'a.evalmesh').scene.objects.map(({ group }) => group)).toEqual(groups);
  for (const name of ['a.obj', 'a.glb', 'a.svg', 'a.c'])
    expect((await writeScene(scene, name)).warnings).toContain('left out: groups, though not the objects in them (4)');
});
