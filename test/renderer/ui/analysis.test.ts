import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createContext, createObject, measure } from '../../../core/index.ts';
import { glCallOf } from '../../../renderer/ui/features/analysis/gl-call.ts';
import { constructionOverlay } from '../../../renderer/ui/features/analysis/overlays/construction.ts';
import { curvatureField } from '../../../renderer/ui/features/analysis/overlays/shading.ts';
import { combOverlay, normalOverlay } from '../../../renderer/ui/features/analysis/overlays/shape.ts';

const ring = {
  kind: 'arc-curve',
  centre: [0, 0, 0],
  axes: [
    [2, 0, 0],
    [0, 2, 0],
  ],
};
const sphere = {
  kind: 'revolved-surface',
  profile: { ...ring, angles: [-90, 90] },
  origin: [0, 0, 0],
  axis: [0, 1, 0],
};
const patch = { kind: 'bezier-surface', points: [0, 1, 2].map((x) => [0, 1].map((y) => [x, y, x % 2])) };
const radii = ({ geometry: { positions } }) =>
  positions.filter((_, at) => at % 3 === 0).map((_, i) => Math.hypot(...positions.slice(3 * i, 3 * i + 3)));

/** The shown C is near enough to JavaScript to be run against the library. */
function drawnBy(call) {
  const script = call
    .replace(
      /static const GLfloat (\w+)[^=]*=([^;]*);/g,
      (_, name, values) => `const ${name} = ${values.replaceAll('{', '[').replaceAll('}', ']').replaceAll('f', '')};`,
    )
    .replace('(int i', '(let i')
    .replace(/&(\w+(\[i\])?)(\[0\])+/, '$1');
  const gl = createContext();
  runInThisContext(`(gl) => { with (gl) { ${script} } }`)(gl);
  expect(gl.glGetError()).toBe(0);
  return gl.scene().objects;
}

test.each([ring, sphere, patch])('the call shown for a $kind draws that shape, in its place', (geometry) => {
  const object = createObject(geometry, {
    name: '*/ 3 “odd”',
    transform: [0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 1, 2, 3, 1],
  });
  const numbers = ({ length, area, bounds }) => [length, area, ...bounds.min, ...bounds.max];
  expect(numbers(measure(drawnBy(glCallOf(object))))).toEqual(
    numbers(measure([object])).map((x) => expect.closeTo(x, 3)),
  );
});

test('a patch’s call has its orders and strides', () => {
  expect(glCallOf(createObject(patch, { name: 'Lid' }))).toContain(
    'glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 3, 0, 1, 3, 2, &lid_points[0][0][0]);',
  );
});

test('the teeth of a circle’s comb are equal, and point outward', () => {
  const tips = radii(combOverlay(createObject(ring))[1]);
  expect(Math.min(...tips)).toBeGreaterThan(2.1);
  expect(Math.max(...tips)).toBeCloseTo(Math.min(...tips), 9);
});

test('a sphere has one curvature, poles included, and normals along its radii', () => {
  const values = curvatureField(createObject(sphere), 'gaussianCurvature').values.flat();
  expect([Math.min(...values), Math.max(...values)]).toEqual([expect.closeTo(0.25, 4), expect.closeTo(0.25, 4)]);
  expect(new Set(radii(normalOverlay(createObject(sphere))[0]).map((radius) => radius.toFixed(6))).size).toBe(2);
});

test.each([ring, sphere])('the construction of a $kind ends on it', (geometry) => {
  expect(radii(constructionOverlay(createObject(geometry), 0.37).at(-1))).toEqual([expect.closeTo(2, 12)]);
});
