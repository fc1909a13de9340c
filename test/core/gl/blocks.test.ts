// A block is meshed straight from its records, and must give what its scene's objects do.
import { expect, it } from 'vitest';
import { meshBlock } from '../../../core/batch/block-mesh.ts';
import { RangeCache } from '../../../core/batch/range-cache.ts';
import { createRecorder } from '../../../core/context/context.ts';
import { tessellate } from '../../../core/mesh/tessellate.ts';
import { expectNear } from '../analysis/shapes.ts';

const NEEDS = { normals: false, texCoords: false, outline: false };
const [RED, GREEN, BLUE, WHITE] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
];

const DRAWS = {
  glEvalMesh1: (gl) => gl.glEvalMesh1(gl.GL_LINE, 0, 1),
  glEvalCoord1f(gl) {
    gl.glBegin(gl.GL_LINES);
    for (const u of [0, 1]) gl.glEvalCoord1f(u);
    gl.glEnd();
  },
};

it.each(Object.keys(DRAWS))('colour maps come, change and go within one block, with %s', (name) => {
  const { gl, frame } = createRecorder();
  gl.glEnable(gl.GL_MAP1_VERTEX_3);
  gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, [0, 0, 0, 1, 0, 0]);
  gl.glMapGrid1f(1, 0, 1);
  gl.glEnable(gl.GL_MAP1_COLOR_4);
  for (const [from, to, colors] of [
    [0, 1, [RED, GREEN]],
    [0, 1, [RED, BLUE]],
    [1, 0, [RED, BLUE]],
    [0, 2, [RED, BLUE]],
  ]) {
    gl.glMap1f(gl.GL_MAP1_COLOR_4, from, to, 4, 2, colors);
    DRAWS[name](gl);
  }
  gl.glDisable(gl.GL_MAP1_COLOR_4);
  DRAWS[name](gl);

  const [{ block }, ...others] = frame.recorded().batches;
  expect(others).toEqual([]);
  expect([...meshBlock(block, NEEDS).colors]).toEqual(
    [RED, GREEN, RED, BLUE, BLUE, RED, RED, [0.5, 0, 0.5, 1], WHITE, WHITE].flat(),
  );
  expect(gl.scene().objects.map(({ attributes }) => attributes.color?.values)).toEqual([
    [RED, GREEN],
    [RED, BLUE],
    [BLUE, RED],
    [RED, BLUE],
    undefined,
  ]);
});

it.each([1, 2, 4, 9, 30])('points on a curve of order %i are those of its scene, among plain ones too', (order) => {
  for (const size of [3, 4]) {
    const { gl, frame } = createRecorder();
    const target = gl[`GL_MAP1_VERTEX_${size}`];
    const net = Array.from({ length: order * size }, (_, at) => 2 + Math.sin(at * at));
    gl.glEnable(target);
    gl.glMap1d(target, 2, 4, size, order, net);
    gl.glBegin(gl.GL_POINTS);
    for (const u of [2, 2.3, 3, 3.99, 4, 1.99, 4.01]) gl.glEvalCoord1d(u);
    gl.glVertex3f(7, 8, 9);
    gl.glEnd();
    const { positions } = meshBlock(frame.recorded().batches[0].block, NEEDS);
    expect(positions).toHaveLength(24);
    expectNear([...positions], [...tessellate(gl.scene())[0].positions], 1e-5);
  }
});

it('a colour map for each curve adds numbers to a block, and no objects to send', () => {
  const partsFor = (curves) => {
    const { gl, frame } = createRecorder();
    for (const map of [gl.GL_MAP1_VERTEX_3, gl.GL_MAP1_COLOR_4]) gl.glEnable(map);
    gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, [0, 0, 0, 1, 0, 0]);
    for (let curve = 0; curve < curves; curve++) {
      gl.glMap1f(gl.GL_MAP1_COLOR_4, 0, 1, 4, 2, [RED, [curve / curves, 0, 0, 1]]);
      DRAWS.glEvalMesh1(gl);
    }
    return frame.recorded().batches[0].block.parts.length;
  };
  expect(partsFor(500)).toBe(partsFor(1));
});

it('indices widen to 32 bits only for a block that needs them', () => {
  const { gl, frame } = createRecorder();
  for (const count of [70_000, 3]) {
    gl.glBegin(gl.GL_POINTS);
    for (let x = 0; x < count; x++) gl.glVertex2f(x, 0);
    gl.glEnd();
  }
  const kinds = frame.recorded().batches.map(({ block }) => {
    const { indices } = meshBlock(block, NEEDS);
    return [indices.constructor, indices.at(-1)];
  });
  expect(kinds).toEqual([
    [Uint32Array, 69_999],
    [Uint16Array, 2],
  ]);
});

it('a range is found among thousands for two generations, and then forgotten', () => {
  const cache = new RangeCache();
  const data = Float64Array.from({ length: 5001 }, (_, at) => (at % 2 ? Infinity : at));
  for (let from = 0; from < 5000; from += 2) {
    expect(cache.find(data, from, from + 3)).toBeUndefined();
    cache.add({ data, from, to: from + 3 });
  }
  const find = (first) => cache.find(Float64Array.of(first, Infinity, first + 2), 0, 3)?.from;
  cache.age();
  expect([0, 1, 4998].map(find)).toEqual([0, undefined, 4998]);
  cache.age();
  expect([0, 2].map(find)).toEqual([0, undefined]);
});
