// Four whole jobs, from the first click to the result.
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findJoins } from 'evalmesh';
import { test } from './editor.ts';
import { programPage } from './program-page.ts';

test('draw a profile, revolve it, drag a point, undo, redo, save and reopen', async ({ app, editor }) => {
  await app.page.getByRole('button', { name: 'New scene' }).click();
  await expect(editor.pane).toBeVisible();
  await editor.press('1', 'd');
  await editor.click([20, 140], [120, 120], [130, 0], [40, -60], [70, -150]);
  await editor.press('Enter');
  await app.menu('Add', 'Revolve');
  await expect(editor.rows).toHaveText(['B-spline', 'Revolved surface']);

  const before = await editor.handles();
  await editor.drag(before[3], [60, 0]);
  const after = await editor.handles();
  expect(after[3][0]).toBeCloseTo(before[3][0] + 60, 0);
  expect(after.toSpliced(3, 1)).toEqual(before.toSpliced(3, 1));
  await editor.press('ControlOrMeta+z');
  await expect.poll(() => editor.handles()).toEqual(before);
  await editor.press('ControlOrMeta+Shift+z');
  await expect.poll(() => editor.handles()).toEqual(after);

  const { path, scene } = await editor.save();
  const [curve, surface] = scene.objects;
  expect(surface.geometry).toMatchObject({ kind: 'revolved-surface', profile: curve.geometry });
  await app.expectSaved();
  await app.restart();
  await app.open(path);
  await editor.rows.last().click();
  await expect.poll(() => editor.handles()).toEqual(after);
});

test('join two patches, see C⁰, enforce C¹, drag, and see it hold', async ({ app, editor }) => {
  await editor.run('New', 'Bézier Patch', 'Bézier Patch', 'Select All', 'Frame All');
  await editor.run('Make C⁰');
  await app.page.getByRole('tab', { name: 'Analysis' }).click();
  const joins = app.page.getByRole('list', { name: 'Joins' });
  const shownClass = joins.locator('b');
  await expect(shownClass).toHaveText('C⁰');
  await editor.run('Make C¹');
  await expect(shownClass).toHaveText('C¹');

  // A point beside the join in each patch, and then one on it.
  for (const index of [9, 22, 12]) {
    const before = await editor.handles();
    await editor.drag(before[index], [0, -40]);
    const [moved] = await editor.handles('chosen');
    expect(moved[1]).toBeCloseTo(before[index][1] - 40, 0);
    expect(findJoins(await editor.objects())).toMatchObject([{ continuity: 'C1' }]);
    await editor.press('ControlOrMeta+a');
  }
  await expect(shownClass).toHaveText('C¹');

  await editor.run('Release Joins');
  await editor.drag((await editor.handles())[9], [0, -40]);
  await expect(shownClass).toHaveText('C⁰');
});

test('open a C program, capture it, move a control point, and see the call change', async ({ app, editor }) => {
  test.slow();
  await app.open(join(import.meta.dirname, '../fixtures/programs/wireframe-patch/main.c'));
  await programPage(app.page).reaches('Running');
  await app.menu('Program', 'Capture Frame');
  await editor.rows.first().click();
  await app.page.getByRole('tab', { name: 'OpenGL call' }).click();
  const code = app.page.getByRole('region', { name: 'C code' });
  await expect(code).toContainText('glMap2');
  const before = (await code.innerText()).split('\n');
  await editor.run('Frame All');
  await editor.drag((await editor.handles())[0], [-30, 20]);
  const changed = async () => (await code.innerText()).split('\n').filter((line, i) => line !== before[i]);
  await expect.poll(changed).toHaveLength(1);
});

test('drag a knot, and see the curve and the basis plot change', async ({ app, editor }) => {
  await editor.run('New', 'Front View', 'NURBS Curve');
  await app.page.getByRole('tab', { name: 'Basis' }).click();
  const knot = app.page.getByRole('slider', { name: 'Knot 4 in u' });
  const graph = app.page.locator('.basis-plot polyline').nth(1);
  await expect(knot).toHaveAttribute('aria-valuenow', '1');
  const [picture, points, box] = [await app.pixels(), await graph.getAttribute('points'), (await knot.boundingBox())!];
  await editor.drag([box.x + box.width / 2, box.y + box.height / 2], [150, 0]);
  await expect(graph).not.toHaveAttribute('points', points!);
  await expect.poll(() => app.pixels()).not.toBe(picture);
  await editor.press('ControlOrMeta+z');
  await expect(knot).toHaveAttribute('aria-valuenow', '1');
});
