import { expect, test } from 'vitest';
import { measure } from '../../../core/analysis/measure.ts';
import { readScene, writeScene } from '../../../core/formats/index.ts';
import { moveHandles } from '../../../core/geometry/handles.ts';
import { isSurface } from '../../../core/geometry/kinds.ts';
import { toNurbsSurface } from '../../../core/geometry/operations/convert.ts';
import { reverse, split } from '../../../core/geometry/operations/reshape.ts';
import { transformGeometry } from '../../../core/geometry/operations/transform.ts';
import { surfaceDomain } from '../../../core/geometry/parametric.ts';
import { tessellate } from '../../../core/mesh/tessellate.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import { SURFACES } from '../../../core/scene/edits/catalogue.ts';
import { withNewHole } from '../../../core/scene/edits/trims.ts';

const SHAPES = Object.assign({}, ...SURFACES);
const areaOf = (...shapes) => measure(shapes.map((shape) => createObject(shape))).area;
const sceneOf = (...shapes) => createScene(shapes.map((shape) => createObject(shape)));
const DOUBLE = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1];

test.each(Object.keys(SHAPES).filter((name) => isSurface(SHAPES[name])))(
  'a trimmed %s keeps its form, and is the trimmed NURBS',
  async (name) => {
    const trimmed = withNewHole(SHAPES[name], 'round');
    const nurbs = toNurbsSurface(trimmed);
    expect(trimmed).toMatchObject(SHAPES[name]);
    expect(areaOf(trimmed)).toBeLessThan(areaOf(SHAPES[name]) * 0.999);
    expect(areaOf(reverse(trimmed))).toBeCloseTo(areaOf(nurbs), 6);
    expect(areaOf(...split(trimmed, 0.45))).toBeCloseTo(areaOf(nurbs), 6);
    const [, own, plain] = tessellate(sceneOf(SHAPES[name], trimmed, nurbs));
    expect(own.indices).toEqual(plain.indices);
    for (const file of ['a.evalmesh', 'a.igs']) {
      const { files } = await writeScene(sceneOf(trimmed), file);
      expect(measure(readScene(files[0].bytes, file).scene.objects).area).toBeCloseTo(areaOf(nurbs), 5);
    }
    const { files } = await writeScene(sceneOf(SHAPES[name], trimmed), 'a.c');
    expect(new TextDecoder().decode(files[0].bytes)).toContain('gluBeginTrim');
  },
);

test('trims follow a domain that grows with the profile', () => {
  // prettier-ignore
  const profile = { kind: 'natural-curve', spacing: 'chordal', points: [[1, 0, 0], [2, 0, 1], [1, 0, 2]] };
  const trimmed = withNewHole({ ...SHAPES.Cylinder, profile }, 'square');
  expect(areaOf(transformGeometry(trimmed, DOUBLE))).toBeCloseTo(4 * areaOf(trimmed), 6);
  const moved = moveHandles(trimmed, new Map([['profile.points.2', [1, 0, 9]]]));
  expect(moved.trims[0][0].points[2][1]).toBeCloseTo(surfaceDomain(moved)[1][1], 12);
});
