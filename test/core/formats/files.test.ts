import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { jsonSchema } from '../../../core/formats/evalmesh.ts';
import { createObject, createScene, readScene, writeScene } from '../../../core/index.ts';

const read = (text, name = 'file') => readScene(Buffer.from(text), name).scene;
const written = async (scene) => Buffer.from((await writeScene(scene, 'a.evalmesh')).files[0].bytes).toString();

describe('.evalmesh', () => {
  test.each(EXAMPLES)('$title comes back exactly', async ({ scene }) => {
    const text = await written(scene());
    expect(read(text)).toEqual(scene());
    expect(await written(read(text))).toBe(text);
  });

  test('images and awkward numbers come back exactly', async () => {
    const images = [{ width: 1, height: 1, pixels: Uint8Array.of(0, 127, 200, 255) }];
    const scene = {
      ...EXAMPLES[1].scene(),
      images,
      views: [{ ...EXAMPLES[1].scene().views[0], viewport: [-0, 1e-320, 0.1 + 0.2, 1e300] }],
    };
    expect(read(await written(scene))).toEqual(scene);
  });

  test.each([
    ['"version": 2', '"version": 3', /format version 3/],
    ['"version": 2,', '"version": 2', /^file:4:3: the file is damaged: comma expected/],
    ['[0, 0, 0, 0.25', '[0, 0, 0.25', /objects\[0\]\.geometry: 9 points of order 3 need 12 knots, not 11/],
    ['"name": "Torus"', '"name": "Torus", "view": 3', /objects\[0\]: there is no view 3/],
    ['"name": "Torus"', '"name": "Torus", "colour": 3', /objects\[0\]: Unrecognized key: "colour"/],
  ])('%s changed to %s is refused', async (from, to, message) => {
    const text = await written(EXAMPLES[2].scene());
    expect(() => read(text.replace(from, to))).toThrow(message);
  });

  test.each([
    ['"fieldOfView": 35', '"fieldOfView": "wide"'],
    ['"name": "Torus"', '"name": 3'],
    ['"hidden": false', '"view": 3', '"id": '],
  ])('a fault in place of %s has its line', async (from, to, marker = to) => {
    const scene = EXAMPLES[2].scene();
    const text = (await written({ ...scene, objects: [{ ...scene.objects[0], hidden: false }] })).replace(from, to);
    // A fault of a whole object is at its brace, on the line before its id.
    const line = text.split('\n').findIndex((one) => one.includes(marker)) + Number(marker === to);
    expect(() => read(text)).toThrow(`file:${line}: `);
  });

  test('the published schema is current', async () => {
    await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
      '../../../docs/evalmesh.schema.json',
    );
  });
});

test('a binary file is called that, whatever its name', () => {
  const compiled = Uint8Array.of(0x4c, 1, 0, 0, 0x6d, 0x1f, 0, 0, 0xdf, 0x5b, 0, 0);
  expect(() => read(compiled, 'main.obj')).toThrow('main.obj: the file is binary');
});

describe.each(['obj', 'glb', 'stl', 'ply', 'h', 'igs', 'bpt', 'json'])('.%s holds a model alone', (extension) => {
  const warningsOf = async (scene) => (await writeScene(scene, `a.${extension}`)).warnings;
  const open = /obj|glb|stl|ply|h/.test(extension) ? [expect.stringMatching(/^the mesh is open/)] : [];
  const patch = createScene([createObject(EXAMPLES[1].scene().objects[0].geometry, { name: 'Patch' })]);

  test('the lights and camera of a new scene are no loss, even once it has been saved', async () => {
    expect(await warningsOf(read(await written(patch)))).toEqual(open);
  });

  test('others are counted, and so is fog', async () => {
    const [object] = patch.objects;
    const appearance = { ...object.appearance, fog: { color: [1, 1, 1, 1], mode: 'exp', density: 0.1 } };
    const staged = { ...patch, lights: patch.lights.slice(1), objects: [{ ...object, appearance }] };
    expect(await warningsOf(staged)).toEqual([
      ...open,
      'left out: cameras (1)',
      'left out: lights (2)',
      'objects written without their fog (1)',
    ]);
    expect((await writeScene(staged, 'a.evalmesh')).warnings).toEqual([]);
  });
});

test('a scene of a thousand objects is checked as strictly as a small one, and comes back the same', async () => {
  const line = (i) =>
    createObject(
      {
        kind: 'bezier-curve',
        points: [
          [i, -0, 0],
          [i, 1, 0],
        ],
      },
      { id: `line-${i}` },
    );
  const scene = createScene(Array.from({ length: 1000 }, (_, i) => line(i)));
  const [{ bytes }] = (await writeScene(scene, 'many.evalmesh')).files;
  expect(readScene(bytes, 'many.evalmesh').scene).toEqual(scene);
  const damaged = Buffer.from(Buffer.from(bytes).toString().replace('[999, 1, 0]', '[999, 1]'));
  expect(() => readScene(damaged, 'many.evalmesh')).toThrow(/many.evalmesh:\d+: objects\[999\].geometry.points\[1\]/);
});

test('objects that a file does not name are numbered', () => {
  const curve = 'cstype bezier\ndeg 1\ncurv 0 1 1 2\nparm u 0 1\nend\n';
  const { objects } = read(`v 0 0 0\nv 1 0 0\n${curve}${curve}o Edge\n${curve}`, 'a.obj');
  expect(objects.map(({ name }) => name.replace(/.* curve/, 'curve'))).toEqual(['curve 1', 'curve 2', 'Edge']);
});
