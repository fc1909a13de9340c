// The inspector, the analysis overlays, and the work that goes to workers.
import { test } from './editor.ts';
import { expect } from './harness.ts';

test('a formula is meshed by a worker, and a mistake in it is refused at its column', async ({ app, editor }) => {
  await editor.run('New', 'Implicit Surface', 'Frame All');
  const equation = app.page.getByRole('textbox', { name: 'Equation' });
  const type = async (text) => {
    await equation.fill(text);
    await equation.press('Enter');
  };
  const before = await app.pixels();
  await type('x^2 + y^2 + z^2 - 1');
  await expect.poll(() => app.pixels()).not.toBe(before);
  await type('x^2 + foo');
  await expect(app.page.getByRole('alert')).toContainText('Column 7');
});

test('a point takes an exact place and weight, with a decimal comma', async ({ app, editor }) => {
  await editor.run('New', 'Front View', 'NURBS Curve');
  await app.page.mouse.click(...(await editor.handles())[1]);
  for (const [name, text] of [
    ['Location Y', '2,5'],
    ['Weight', '0'],
  ]) {
    await app.page.getByRole('textbox', { name }).fill(text);
    await editor.press('Enter');
    await expect(app.page.getByRole('alert')).toHaveCount(text === '0' ? 1 : 0);
  }
  // Saving takes it, with no Enter.
  await app.page.getByRole('textbox', { name: 'Weight' }).fill('3/4');
  const [{ geometry }] = await editor.objects();
  expect([geometry.points[1][1], geometry.weights[1]]).toEqual([expect.closeTo(2.5, 12), 0.75]);
});

test('each overlay changes the picture and leaves the scene as it was', async ({ app, editor }) => {
  await editor.run('New', 'Bézier Patch', 'Frame All');
  const seen = new Set([await app.pixels()]);
  for (const overlay of [
    'Convex Hull',
    'Normals',
    'Isoparametric Lines',
    'Zebra Stripes',
    'Mean Curvature',
    'De Casteljau',
  ]) {
    await editor.run(overlay);
    await expect.poll(async () => seen.has(await app.pixels()), { message: overlay }).toBe(false);
    seen.add(await app.pixels());
  }
  await expect(app.page.getByRole('group', { name: 'Legend' })).toContainText('Mean curvature');
  await editor.run('Probe');
  await app.page.mouse.move(...(await editor.at(30, 20)));
  await expect(app.page.getByRole('table', { name: 'Probe' })).toContainText('Normal');
  expect(await editor.objects()).toEqual([expect.not.objectContaining({ attributes: expect.anything() })]);
});
