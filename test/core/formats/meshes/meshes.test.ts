import { validateBytes } from 'gltf-validator';
import { PNG } from 'pngjs';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { MTLLoader } from 'three/addons/loaders/MTLLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { WebIO } from '@gltf-transform/core';
import { describe, expect, test } from 'vitest';
import teapot from '../../../../assets/examples/teapot.txt?raw';
import { readScene } from '../../../../core/formats/index.ts';
import {
  circle,
  extrudedSurface,
  insertKnot,
  polylineCurve,
  revolvedSurface,
  toNurbsCurve,
} from '../../../../core/geometry/index.ts';
import { createObject, createScene, surfaceAppearance } from '../../../../core/scene/create.ts';
import { cubeFaces, inspect, sphere, written } from './kit.ts';

async function readGlb({ bytes, buffer }) {
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  const { scene } = await new GLTFLoader().parseAsync(buffer, '');
  scene.updateMatrixWorld();
  return scene;
}

const READERS = {
  obj: ({ text }) => new OBJLoader().parse(text).children,
  stl: ({ buffer }) => [{ geometry: new STLLoader().parse(buffer) }],
  ply: ({ buffer }) => [{ geometry: new PLYLoader().parse(buffer) }],
  glb: async (file) => (await readGlb(file)).getObjectsByProperty('isMesh', true),
};

const TEAPOT = readScene(new TextEncoder().encode(teapot), 'teapot').scene.objects;
const MIRROR = [-2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 0, 0, 1];
const SHEAR = [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const square = (fields) => cubeFaces(1, fields)[5];
const arch = createObject(
  {
    kind: 'bezier-curve',
    points: [
      [0, 0, 0],
      [1, 2, 0],
      [2, 0, 0],
    ],
  },
  { name: 'Arch' },
);

describe.each(Object.keys(READERS))('%s, read by three.js', (extension) => {
  const read = async (objects, options?) =>
    inspect(await READERS[extension](await written(createScene(objects), `model.${extension}`, options)));
  const solid = (volume, digits = 5) => ({ openSides: 0, againstNormals: 0, volume: expect.closeTo(volume, digits) });

  test('patches that face either way make one solid that faces outward', async () => {
    expect(await read(cubeFaces())).toMatchObject({ ...solid(8), triangles: 108 });
  });

  test('a sphere closes at its seam and poles', async () => {
    expect(await read([sphere({ sampling: { kind: 'grid', steps: [16, 16] } })])).toMatchObject({
      ...solid((4 * Math.PI) / 3, 1),
      triangles: 2 * 64 * 31,
    });
  });

  test('surfaces whose grids would not meet are joined, by default and at any tolerance', async () => {
    const cap = (z) =>
      revolvedSurface({
        profile: polylineCurve({
          points: [
            [0, 0, z],
            [1, 0, z],
          ],
        }),
        origin: [0, 0, 0],
        axis: [0, 0, 1],
      });
    const wall = extrudedSurface({ profile: insertKnot(toNurbsCurve(circle()), 0.1), vector: [0, 0, 2] });
    const can = [wall, cap(0), cap(2)].map((shape) => createObject(shape));
    expect(await read(can)).toMatchObject(solid(2 * Math.PI, 1));
    expect(await read(can, { tolerance: 0.02 })).toMatchObject(solid(2 * Math.PI, 0));
  });

  test('a mirrored or sheared solid still faces outward', async () => {
    expect(await read(cubeFaces(1, { transform: MIRROR }))).toMatchObject(solid(16));
    expect(await read(cubeFaces(1, { transform: SHEAR }))).toMatchObject(solid(8));
  });

  test('the wall of a hollow faces into it', async () => {
    expect(
      await read([
        ...cubeFaces(2)
          .slice(0, 6)
          .map((face, i) =>
            i % 2 ? face : { ...face, geometry: { ...face.geometry, points: face.geometry.points.toReversed() } },
          ),
        sphere({ sampling: { kind: 'grid', steps: [12, 12] } }),
      ]),
    ).toMatchObject(solid(64 - (4 * Math.PI) / 3, 1));
  });

  test('an open sheet faces as its normals do, however GL wound it', async () => {
    const clockwise = square({ sampling: { kind: 'grid', steps: [2, 2], clockwise: true } });
    expect(await read([clockwise])).toMatchObject({ againstNormals: 0, volume: expect.closeTo(4 / 3) });
  });

  test('a solid that is drawn twice, or only as wires, is written once', async () => {
    expect(await read([...cubeFaces(), ...cubeFaces()])).toMatchObject(solid(8));
    const wires = cubeFaces(1, { sampling: { kind: 'grid', steps: [2, 2], draw: 'lines' } });
    const file = await written(createScene(wires), `wires.${extension}`);
    const meshes = (await READERS[extension](file)).filter(({ isLine }) => !isLine);
    expect(inspect(meshes)).toMatchObject(solid(8));
  });

  test('the teapot has its area, and faces outward', async () => {
    const { area, volume, againstNormals } = await read(TEAPOT, { tolerance: 0.004 });
    expect(Math.abs(area / 52.883303 - 1)).toBeLessThan(0.002);
    expect(volume).toBeGreaterThan(20);
    expect(againstNormals).toBe(0);
  });

  test('faces that are not finite are left out, and counted', async () => {
    const positions = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1e300, 0, 1, NaN, 1, 1];
    const scene = createScene([createObject({ kind: 'primitives', mode: 'triangles', positions })]);
    const file = await written(scene, `lost.${extension}`);
    expect(file.warnings).toEqual([
      expect.stringMatching(/not finite \(1\)/),
      expect.stringMatching(/mesh is open.*\(3\)/),
    ]);
    expect(inspect(await READERS[extension](file))).toMatchObject({ triangles: 1, area: 0.5, againstNormals: 0 });
  });

  test('an empty scene is refused', async () => {
    await expect(written(createScene(), `none.${extension}`)).rejects.toThrow(/none\.\w+: the scene has no faces/);
  });
});

test('a shell with a crack or a pinhole still faces outward', async () => {
  const cracked = sphere({
    sampling: {
      kind: 'grid',
      steps: [8, 8],
      range: [
        [0, 0.9997],
        [0.01, 1],
      ],
    },
  });
  const { openSides, volume } = inspect(READERS.stl(await written(createScene([cracked]), 'cracked.stl')));
  expect(openSides).toBeGreaterThan(0);
  expect(volume).toBeGreaterThan(4);
});

test('a small part beside a vast one keeps its faces', async () => {
  const { buffer } = await written(createScene([...cubeFaces(1e-4), ...cubeFaces(1e5)]), 'both.stl');
  expect(new STLLoader().parse(buffer).attributes.position.count).toBe(3 * 216);
});

test('OBJ and PLY share the vertices of a seam', async () => {
  const scene = createScene(cubeFaces());
  expect((await written(scene, 'cube.obj')).text.match(/^v /gm)).toHaveLength(56);
  const { text, warnings } = await written(scene, 'cube.ply');
  expect(text).toContain('element vertex 56\n');
  expect(warnings).toEqual(['vertices on creases, given the mean of their normals (32)']);
});

test('STL says what it cannot hold', async () => {
  const red = square({ appearance: surfaceAppearance([1, 0, 0, 1]) });
  expect((await written(createScene([sphere(), red, arch, { ...arch, hidden: true }]), 'a.stl')).warnings).toEqual([
    'left out: hidden objects (1)',
    expect.stringMatching(/^the mesh is open/),
    'left out: objects of lines or points (1)',
    'left out: colours (2)',
  ]);
  await expect(written(createScene([arch]), 'a.stl')).rejects.toThrow('STL holds only faces');
});

describe('materials and textures', () => {
  const texture = {
    levels: [0],
    channels: 'rgb',
    magFilter: 'nearest',
    minFilter: 'linear',
    wrap: ['repeat', 'clamp'],
    environment: 'modulate',
    generate: { s: { mode: 'object', plane: [0.5, 0, 0, 0.5] }, t: { mode: 'object', plane: [0, 0.25, 0, 0.25] } },
  };
  const redUnderBlue = { width: 1, height: 2, pixels: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) };
  const tile = square({ name: 'Tile', appearance: { ...surfaceAppearance([0.5, 1, 0, 1]), texture } });
  const scene = { ...createScene([tile, arch]), images: [redUnderBlue] };
  const blueOnTop = [0, 0, 255, 255, 255, 0, 0, 255];

  test('OBJ has them in files beside it', async () => {
    const { files, text } = await written(scene, 'out/my tile.obj');
    expect(files.map(({ name }) => name)).toEqual(['out/my tile.obj', 'out/my_tile.mtl', 'out/my_tile-texture-1.png']);
    const [face, curve] = new OBJLoader().parse(text).children;
    const { materialsInfo } = new MTLLoader().parse(new TextDecoder().decode(files[1].bytes), '');
    expect(materialsInfo[face.material.name]).toMatchObject({ kd: [0.5, 1, 0], map_kd: 'my_tile-texture-1.png' });
    expect([...PNG.sync.read(Buffer.from(files[2].bytes)).data]).toEqual(blueOnTop);
    const { position, uv } = face.geometry.attributes;
    expect(uv.getY(7)).toBeCloseTo((position.getY(7) + 1) / 4);
    expect(curve).toMatchObject({ name: 'Arch', isLine: true, geometry: { attributes: { position: { count: 128 } } } });
  });

  test('glTF has them inside, in linear colour and with rows from the top', async () => {
    const { bytes } = await written(scene, 'tile.glb');
    expect((await validateBytes(bytes)).issues).toMatchObject({ numErrors: 0, numWarnings: 0 });
    const [primitive] = (await new WebIO().readBinary(bytes)).getRoot().listMeshes()[0].listPrimitives();
    const material = primitive.getMaterial();
    expect(material.getBaseColorFactor()).toEqual([expect.closeTo(0.214, 3), 1, 0, 1]);
    expect([...PNG.sync.read(Buffer.from(material.getBaseColorTexture().getImage())).data]).toEqual(blueOnTop);
    const [[, y], [, t]] = ['POSITION', 'TEXCOORD_0'].map((name) => primitive.getAttribute(name).getElement(7, []));
    expect(t).toBeCloseTo(1 - (y + 1) / 4);
  });
});

test('glTF keeps names, transforms, curves and vertex colours, and is in metres', async () => {
  const colors = [1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1];
  const rainbow = createObject(
    { kind: 'primitives', mode: 'triangles', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], colors },
    { name: 'Rainbow' },
  );
  const scene = { ...createScene([sphere({ name: 'Ball', transform: MIRROR }), arch, rainbow]), unit: 'mm' };
  const read = await readGlb(await written(scene, 'model.glb'));
  expect(read.getObjectByName('Ball').matrixWorld.elements).toEqual(
    MIRROR.map((x, i) => expect.closeTo(i < 15 ? x / 1000 : 1, 9)),
  );
  expect(read.getObjectByName('Arch').isLine).toBe(true);
  expect([...read.getObjectByName('Rainbow').geometry.toNonIndexed().attributes.color.array]).toEqual(colors);
});

test.each([
  ['y', undefined, [1, 2, 3]],
  ['z', undefined, [1, 3, -2]],
  ['z', 'cm', [0.01, 0.03, -0.02]],
])('glTF has y up, from a scene with %s up and the unit %s', async (up, unit, place) => {
  const transform = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1];
  const scene = { ...createScene(cubeFaces(1, { name: 'Side', transform }), { up }), unit };
  const side = (await readGlb(await written(scene, 'a.glb'))).getObjectByName('Side');
  expect(side.position.toArray()).toEqual([1, 2, 3]);
  expect(side.matrixWorld.elements.slice(12, 15)).toEqual(place.map((x) => expect.closeTo(x, 9)));
});

test('a name cannot add a statement to OBJ or a line to PLY’s header', async () => {
  const name = 'a\nv 9 9 9\rcall other.obj \\';
  const scene = { ...createScene([square({ name })]), credit: `${name}\nend_header\n` };
  const { text } = await written(scene, 'a.obj');
  expect(text).not.toMatch(/^(v 9|call)|\\$/m);
  expect(inspect(READERS.ply(await written(scene, 'a.ply'))).area).toBeCloseTo(4);
});
