import { run } from './headless-editor.ts';
import { expect, test } from 'vitest';
import { findJoins } from '../../../core/analysis/joins.ts';
import { measure } from '../../../core/analysis/measure.ts';
import { curveDerivatives, pointOnSurface } from '../../../core/geometry/parametric.ts';
import { joinConstraints, notice, scene, select } from '../../../renderer/ui/document/state.ts';
import { makeJoins } from '../../../renderer/ui/features/modeling/joins.ts';
import { hermiteSymbolOf } from '../../../renderer/ui/features/modeling/notation.ts';
import { translation } from '../../../renderer/ui/features/modeling/transform-delta.ts';
import { transformSelection } from '../../../renderer/ui/features/modeling/transform-selection.ts';
import { rows, setExpanded } from '../../../renderer/ui/features/outliner/rows.ts';
import { paneAt, paneSizes } from '../../../renderer/ui/viewport/pane.ts';
import { answerQuestion } from '../../../renderer/ui/widgets/Confirmation.tsx';
import { dialog } from '../../../renderer/ui/widgets/panels.ts';

const kinds = () => scene.value.objects.map(({ geometry }) => geometry.kind);
const ids = () => scene.value.objects.map(({ id }) => id);
const settle = () => new Promise(setImmediate);

test.each([
  ['Hermite Patch', 'Make C¹', 'C1'],
  ['Hermite Patch', 'Make C²', 'C2'],
  ['Hermite Curve', 'Make G¹', 'G1'],
  ['B-spline Surface', 'Make C¹', 'C1'],
])('a %s keeps its form through %s, and as the join is held', async (name, command, continuity) => {
  await run(name, name);
  const before = kinds();
  await run('Select All', command);
  select([ids()[0]]);
  transformSelection('Move', translation([0, 0.5, 0.2]));
  expect(findJoins(scene.value.objects)[0].holds).toContain(continuity);
  expect([kinds(), dialog.value]).toEqual([before, undefined]);
});

test('a join that would cost a definition asks first', async () => {
  await run('Bézier Curve', 'Natural Spline', 'Select All', 'Make C¹');
  expect([dialog.value, kinds()[1]]).toEqual(['confirmation', 'natural-curve']);
  answerQuestion(false);
  await settle();
  expect([kinds()[1], joinConstraints.value]).toEqual(['natural-curve', []]);
  await run('Make C¹');
  answerQuestion(true);
  await settle();
  expect([kinds()[1], joinConstraints.value.length]).toEqual(['nurbs-curve', 1]);
});

test('the side of a join that stays keeps its definition, even when the other is dragged', async () => {
  await run('Arc', 'Bézier Curve', 'Select All', 'Make G¹');
  select([ids()[1]]);
  transformSelection('Move', translation([0.3, 0.1, 0]));
  expect([kinds(), findJoins(scene.value.objects)[0].holds]).toEqual([
    ['arc-curve', 'bezier-curve'],
    expect.arrayContaining(['G1']),
  ]);
});

test('a G¹ join takes a factor, and keeps it', async () => {
  await run('Hermite Curve', 'Hermite Curve', 'Select All', 'Make C¹');
  await makeJoins(findJoins(scene.value.objects), 'G1', 2.5);
  select([ids()[0]], [{ object: ids()[0], key: 'tangents.2' }]);
  transformSelection('Move', translation([0.2, 0.1, 0]));
  const [first, second] = scene.value.objects.map(({ geometry }) => geometry);
  const leaving = curveDerivatives(first, 2, 1)[1];
  expect(second.tangents[0]).toEqual(leaving.map((value) => expect.closeTo(2.5 * value, 9)));
  expect(findJoins(scene.value.objects)[0].factor).toBeCloseTo(2.5, 9);
});

test('each handle of a Hermite shape has a name of its own', () => {
  const patch = { kind: 'hermite-surface' };
  expect(
    ['points.0.1', 'tangentsU.0.1', 'tangentsV.0.1', 'twists.1.1'].map((key) => hermiteSymbolOf(patch, key)),
  ).toEqual(['Q(0,1)', 'Qᵤ(0,1)', 'Qᵥ(0,1)', 'Qᵤᵥ(1,1)']);
  expect(hermiteSymbolOf({ kind: 'ruled-surface', curves: [{ kind: 'hermite-curve' }] }, 'curves.0.tangents.2')).toBe(
    'Qᵤ(2)',
  );
});

test('a new hole goes on the side that shows', async () => {
  paneSizes[0].value = [800, 600];
  for (const [view, sign] of [
    ['Front View', 1],
    ['Back View', -1],
  ]) {
    await run(...(scene.value.objects.length ? ['Remove All Trims'] : ['Sphere']), view, 'Frame All', 'Add Round Hole');
    const { geometry } = scene.value.objects[0];
    const corners = geometry.trims[1][0].points;
    const [u, v] = [0, 1].map((axis) => (corners[0][axis] + corners[4][axis]) / 2);
    const radius = measure(scene.value.objects).bounds.max[0];
    expect([notice.value, geometry.kind, (sign * pointOnSurface(geometry, u, v)[2]) / radius > 0.6]).toEqual([
      undefined,
      'revolved-surface',
      true,
    ]);
  }
});

test.each([['Front View'], ['Perspective View']])('Frame All fills the %s', async (view) => {
  paneSizes[0].value = [900, 500];
  await run('Torus', 'Torus', 'Cone', view, 'Frame All');
  const seen = scene.value.objects.flatMap(({ geometry }) =>
    Array.from({ length: 1681 }, (_, i) =>
      paneAt(0).project(pointOnSurface(geometry, (i % 41) / 40, Math.floor(i / 41) / 40)),
    ),
  );
  const reach = Math.max(...seen.map(([x, y]) => Math.max(Math.abs(x / 450 - 1), Math.abs(y / 250 - 1))));
  expect(reach).toBeCloseTo(0.88, 1);
});

test('a mirrored copy lies across the plane, and faces outward', async () => {
  await run('Cone', 'Sphere', 'Mirror Copy Across X = 0');
  const [own, copy] = scene.value.objects.slice(1).map((object) => measure([object]));
  expect([copy.centroid[0], copy.volume]).toEqual([expect.closeTo(-own.centroid[0]), expect.closeTo(own.volume)]);
  expect(scene.value.objects[2].appearance.clockwiseFront).toBe(true);
});

test('groups nest, are listed as a tree, and come apart', async () => {
  const listed = () =>
    rows.value.map(({ depth, group, objects }) => `${' '.repeat(depth)}${group?.at(-1) ?? objects[0].name}`);
  await run('Cone', 'Sphere', 'Select All', 'Group', 'Torus', 'Select All', 'Group');
  expect(listed()).toEqual(['Group 2']);
  setExpanded(['Group 2', 'Group'], true);
  expect(listed()).toEqual(['Group 2', ' Group', '  Cone', '  Sphere', ' Torus']);
  await run('Ungroup');
  expect(scene.value.objects.map(({ group }) => group)).toEqual([['Group'], ['Group'], undefined]);
});
