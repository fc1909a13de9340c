// Shapes in the terms that they are taught in, and cut with each other.
import { measure } from 'evalmesh';
import { test } from './editor.ts';
import { expect } from './harness.ts';

async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('a Hermite matrix is typed and pasted, and reads back the same', async ({ app, editor }) => {
  const field = (name) => app.page.getByRole('textbox', { name, exact: true });
  const numbersOf = (axis) =>
    app.page
      .getByRole('group', { name: `G in ${axis}` })
      .getByRole('textbox')
      .evaluateAll((inputs) => inputs.map(({ value }) => value).join(' '));
  const G = {
    x: '0 0 0 0 10 10 0 0 10 10 0 0 10 10 0 0',
    y: '0 0 8 8 0 0 8 8 0 0 0.1 0 0 0 0 -3',
    z: '0 10 10 10 0 10 10 10 0 0 0 0 0 0 0 0',
  };
  await editor.run('New', 'Hermite Patch');
  await app.page.getByRole('tab', { name: 'Matrix' }).click();
  const cells = await app.page.getByRole('group', { name: 'G in x' }).getByRole('textbox').all();
  for (const [at, number] of G.x.split(' ').entries()) await type(cells[at], number);
  for (const axis of ['y', 'z']) {
    await field(`Q(0,0) ${axis}`).evaluate((input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, G[axis]);
  }
  const form = app.page.getByRole('combobox', { name: 'Form' });
  await form.selectOption('Bézier');
  await expect(field('P₁₀ x')).toHaveValue('3.333');
  await form.selectOption('Hermite');
  for (const axis of 'xyz') await expect.poll(() => numbersOf(axis)).toBe(G[axis]);

  await editor.run('Frame All', 'Zoom Out');
  await expect(editor.pane.locator('.arrow').filter({ hasText: 'Qᵥ(0,1)' })).toHaveCount(1);
  await app.page.mouse.click(...(await editor.handles('tangent'))[0]);
  await expect(app.page.getByRole('button', { name: 'Tangent Qᵤ(0,0)' })).toBeVisible();
  await expect(field('Vector X')).toHaveValue('10');
  await type(field('Vector Y'), '4');
  await expect(field('Qᵤ(0,0) y')).toHaveValue('4');
  const [{ geometry }] = await editor.objects();
  expect([geometry.kind, geometry.tangentsU[0][0], geometry.twists[0][0]]).toEqual([
    'hermite-surface',
    [10, 4, 0],
    [0, 0.1, 0],
  ]);
});

test('a trimmed revolution is edited by its profile, and stays round', async ({ app, editor }) => {
  await editor.run('New', 'Cylinder', 'Front View', 'Frame All', 'Zoom Out', 'Add Round Hole');
  await app.page.getByRole('button', { name: 'Collapse panel' }).click();
  const [before] = await editor.objects();
  await editor.drag((await editor.handles()).at(-1), [40, 0]);
  const [after] = await editor.objects();
  expect(after.geometry).toMatchObject({ kind: 'revolved-surface', trims: before.geometry.trims });
  const { min, max } = measure([after]).bounds;
  expect(max[0]).toBeGreaterThan(1.1 * measure([before]).bounds.max[0]);
  expect([min[0], min[2], max[2]]).toEqual([-1, -1, 1].map((sign) => expect.closeTo(sign * max[0], 5)));
});

test('one surface is intersected with another, trimmed with it, and sectioned', async ({ app, editor }) => {
  await editor.run('New', 'Sphere', 'Cylinder');
  const [sphere, cylinder] = (await editor.objects()).map((object) => measure([object]));
  const radius = sphere.bounds.max[0];
  await type(app.page.getByRole('textbox', { name: 'Position X' }), String(-cylinder.centroid[0]));
  const selectBoth = async () => {
    await editor.rows.nth(0).click();
    await editor.rows.nth(1).click({ modifiers: ['Shift'] });
  };
  await selectBoth();
  await editor.run('Intersect');
  await expect(editor.status).toContainText('1 curve and 0 points');
  await selectBoth();
  await editor.run('Trim With');
  await expect(app.page.getByRole('row', { selected: true })).toHaveCount(1);
  await editor.run('Section…');
  await app.page.getByRole('button', { name: 'Add Section' }).click();
  await expect(editor.rows).toHaveCount(4);
  const [cut, , meeting, level] = await editor.objects();
  expect(cut.geometry.kind).toBe('revolved-surface');
  expect(measure([cut]).area).toBeCloseTo(2 * Math.PI * radius ** 2 * (1 + Math.sqrt(0.51)), 3);
  expect(measure([meeting]).length).toBeCloseTo(2 * Math.PI * 0.7 * radius, 3);
  expect(level.name).toBe('Section');
});

test('a circle has a radius, a B-spline takes knots, and the chosen theme lasts', async ({ app, editor }) => {
  await editor.run('New', 'Circle');
  await type(app.page.getByRole('textbox', { name: 'Radius' }), '3');
  await editor.run('B-spline Curve');
  await type(app.page.getByRole('textbox', { name: 'Knots' }), '0 0 0 0 1 1 5 5 5 5');
  const [circle, spline] = await editor.objects();
  expect([measure([circle]).length, spline.geometry.knots[5]]).toEqual([expect.closeTo(6 * Math.PI), 1]);
  await editor.run('Dark Theme');
  await app.page.reload();
  await expect(app.page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
