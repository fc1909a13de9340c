import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { NurbsCurve, NurbsSurface } from '../../core/geometry/types.ts';
import { writeFlatPatch } from '../samples.ts';
import { type Pixel, test } from './editor.ts';

test('transforms take locks, typed amounts, snaps and nudges, and can be cancelled', async ({
  app: { page },
  editor,
}) => {
  const matrix = async () => (await editor.objects())[0].transform.map((value) => Number(value.toFixed(9)) + 0);
  await editor.run('New', 'Front View', 'Bézier Curve');
  await page.mouse.move(...(await editor.at(200, 100)));
  await editor.press('g', 'y', ...'1,5', 'Enter', 's', 'x', '2', 'Enter');
  expect(await matrix()).toEqual([2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1.5, 0, 1]);

  await editor.press('r');
  await page.mouse.move(...(await editor.at(-100, 100)));
  await expect(editor.status).toContainText('°');
  await editor.press('Escape', 'ControlOrMeta+z', 'ControlOrMeta+z', 'Shift+ArrowRight');
  expect((await matrix()).slice(12)).toEqual([0.5, 0, 0, 1]);

  const arrow = (await page.locator('.gizmo [data-lock=Y] .solid').boundingBox())!;
  await editor.press('m');
  await editor.drag([arrow.x + arrow.width / 2, arrow.y + arrow.height / 2], [170, -83]);
  expect(await matrix()).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.5, 1, 0, 1]);

  await editor.press('Shift+R');
  const ring = page.locator('.gizmo [data-lock=Z] .line');
  await expect(page.locator('.gizmo .solid')).toHaveCount(0);
  const { x, y, width, height } = (await ring.boundingBox())!;
  const lever = width / 2 / Math.SQRT2;
  await editor.drag([x + width / 2 + lever, y + height / 2 - lever], [-2 * lever, 3]);
  expect((await matrix()).slice(0, 8)).toEqual([0, 1, 0, 0, -1, 0, 0, 0]);
});

test('points are selected by box and by row, and tangents and weights are dragged', async ({
  app: { page },
  editor,
}) => {
  await editor.run('New', 'Top View', 'Hermite Patch');
  const [before] = await editor.handles('twist');
  await editor.drag((await editor.handles('tangent'))[0], [0, 30]);
  expect((await editor.handles('twist'))[0][1]).toBeCloseTo(before[1] + 30, 0);

  await editor.run('Convert to NURBS');
  const [[x, y]] = await editor.handles();
  await editor.drag([x - 20, y - 14], [34, 28]);
  await expect(editor.status).toContainText('1 point selected');
  await editor.press('v');
  await expect(editor.status).toContainText('4 points selected');
  const tag = (await page.locator('.weight').boundingBox())!;
  await editor.drag([tag.x + 20, tag.y + 9], [70, 0]);
  const { weights } = (await editor.objects())[0].geometry as NurbsSurface;
  expect(weights!.map(String)).toEqual(['2,2,2,2', '1,1,1,1', '1,1,1,1', '1,1,1,1']);
});

test('knots go in, curves split, and a bad parameter is refused', async ({ app: { page }, editor }) => {
  await editor.run('New', 'Front View', 'NURBS Curve');
  await editor.press('k', ...'0,25', 'Enter');
  expect(((await editor.objects())[0].geometry as NurbsCurve).knots).toContain(0.25);
  await editor.press('k', '9', 'Enter');
  await expect(page.getByRole('alert')).toContainText('outside the domain');
  await editor.press('Shift+K');
  await editor.click([0, 0]);
  await expect(editor.rows).toHaveCount(2);
});

test('holes are dragged in the plane and on the surface', async ({ app: { page }, editor }) => {
  const corner = async () => ((await editor.objects())[0].geometry as NurbsSurface).trims![1][0].points[0];
  await editor.run('New', 'Top View', 'Bézier Patch', 'Add Square Hole');
  const first = await corner();
  const { x, y, width, height } = (await page.locator('.outline.hole').boundingBox())!;
  await editor.drag([x + width / 2, y + height / 2], [20, 0]);
  const slid = await corner();
  expect([slid[0] > first[0] + 0.05, slid[1]]).toEqual([true, first[1]]);
  const grabbed: Pixel = (await editor.handles('trim'))[5];
  await editor.drag(grabbed, [-15, 25]);
  const [left, top] = (await editor.handles('trim'))[5];
  expect(Math.hypot(left - grabbed[0] + 15, top - grabbed[1] - 25)).toBeLessThan(1);
});

test('objects are renamed, copied, hidden and deleted, and all of it is undone', async ({ app, editor }) => {
  const { page } = app;
  await editor.run('New', 'Sphere');
  await editor.press('F2', 'Delete', 'Enter');
  await expect(page.getByRole('alert')).toHaveText('Enter a name.');
  await page.keyboard.type('<b>Moon</b>\n');
  await editor.press('ControlOrMeta+c', 'ControlOrMeta+v');
  await expect(editor.rows).toHaveText(['<b>Moon</b>', '<b>Moon</b> 2']);
  await editor.press('h');
  await expect(page.getByRole('button', { name: 'Show <b>Moon</b> 2' })).toBeVisible();
  await editor.rows.first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(editor.rows).toHaveCount(1);
  await editor.press(...Array(4).fill('ControlOrMeta+z'));
  await expect(editor.rows).toHaveText(['Sphere']);
  await app.answer('Cancel', () => app.menu('File', 'New'));

  await editor.run('Export');
  await page.getByLabel('Format').selectOption('STL');
  await page.getByLabel('Mesh', { exact: true }).selectOption('To a tolerance');
  await page.getByRole('dialog').getByLabel('Tolerance').fill('0');
  await editor.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Must be more than 0.');
  await page.getByRole('dialog').getByLabel('Tolerance').fill('0,05');
  const stl = readFileSync(await app.save('ball.stl', () => editor.press('Enter')));
  expect(stl.length).toBe(84 + 50 * stl.readUint32LE(80));
  await expect(editor.status).toContainText('Exported Untitled.stl');
});

test('the menus and drawing are worked by keyboard alone', async ({ app: { page }, editor }) => {
  await editor.press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown');
  for (const [menu, ...keys] of [
    ['Add', 's', 'ArrowRight'],
    ['Surface', 't', 'Enter'],
  ]) {
    await expect(page.getByRole('menu', { name: menu })).toBeFocused();
    await editor.press(...keys);
  }
  await expect(editor.rows).toHaveText(['Torus']);
  await editor.press('7', 'd');
  await page.keyboard.type('0 0\n1,5 -2\n3;4;5\n\n');
  const { scene } = await editor.save();
  expect(scene.objects[1].geometry).toMatchObject({
    points: [
      [0, 0, 0],
      [1.5, 0, -2],
      [3, 4, 5],
    ],
  });
  // Saved from above, the scene still knows which way is up.
  expect(scene.views[0].camera).toMatchObject({ up: [0, 1, expect.closeTo(0)] });
});

test('work that does not end shows progress, and is cancelled', async ({ app, editor, folder }) => {
  // The worker's script is held back, so the reading cannot finish.
  await app.page.route('**/assets/worker-*.js', () => {});
  await app.open(writeFlatPatch(folder));
  const progress = editor.status.getByRole('progressbar', { name: /^Reading flat/ });
  await expect(progress).toBeVisible();
  await editor.status.getByRole('button', { name: 'Cancel' }).click();
  await expect(progress).toBeHidden();
  await expect(app.page.getByRole('region', { name: 'Welcome' })).toBeVisible();
  await expect(app.page.getByRole('alert')).toBeHidden();
});
