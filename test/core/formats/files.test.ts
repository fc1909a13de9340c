import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { jsonSchema } from '../../../core/formats/evalmesh.ts';
import { readScene, writeScene } from '../../../core/index.ts';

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
    ['"version": 1', '"version": 2', /format version 2/],
    ['"version": 1,', '"version": 1', /^file:4:3: the file is damaged: comma expected/],
    ['[0, 0, 0, 0.25', '[0, 0, 0.25', /objects\[0\]\.geometry: 9 points of order 3 need 12 knots, not 11/],
    ['"name": "Torus"', '"name": "Torus", "view": 3', /objects\[0\]: there is no view 3/],
    ['"name": "Torus"', '"name": "Torus", "colour": 3', /objects\[0\]: Unrecognized key: "colour"/],
  ])('%s changed to %s is refused', async (from, to, message) => {
    const text = await written(EXAMPLES[2].scene());
    expect(() => read(text.replace(from, to))).toThrow(message);
  });

  test('the published schema is current', async () => {
    await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
      '../../../docs/evalmesh.schema.json',
    );
  });
});
