import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { jsonSchema } from '../../../core/formats/evalmesh.ts';
import { describeScene, readScene, writeScene } from '../../../core/index.ts';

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

describe('patch files', () => {
  const points = Array.from({ length: 16 }, (_, i) => [i % 4, i >> 2, 0]);
  const bpt = `1\n3 3\n${points.map((point) => point.join(' ')).join('\n')}\n`;
  const bez = `1 \n${[0, 4, 8, 12]
    .map((i) =>
      points
        .slice(i, i + 4)
        .flat()
        .join('  '),
    )
    .join(' \n')}`;
  const newell = `1\n${points.map((_, i) => i + 1).join()}\n16\n${points.join('\n')}`;

  test.each([
    bpt,
    bez,
    newell,
    `\ufeff# é\r\n${bpt.replaceAll('\n', '\r\n\r\n')}`,
    bpt.replace('3 3 0', '0.3D1\t3 0'),
    Buffer.from(`\ufeff${bez}`, 'utf16le'),
  ])('form %# gives the same patch', (text) => {
    expect(read(text).objects[0].geometry.points).toEqual([0, 1, 2, 3].map((x) => [0, 1, 2, 3].map((y) => [x, y, 0])));
  });

  test.each([
    [bpt.slice(0, -3), 'file:18: the file ends where a z should be'],
    [bpt.replace('2 1 0', '2 x 0'), 'file:9: "x" stands where a y should be'],
    [`1000000000${bpt.slice(1)}`, 'file:1: the patch count is 1000000000'],
    [`${bpt}1 2`, 'file:19: 2 more numbers follow'],
  ])('fault %# names its line', (text, message) => expect(() => read(text)).toThrow(message));
});

test("the teapot has Newell's area", () => {
  const { surfaces, area, volume } = describeScene(EXAMPLES[0].scene());
  expect([surfaces, area.toFixed(4), volume]).toEqual([32, '52.8833', null]);
});
