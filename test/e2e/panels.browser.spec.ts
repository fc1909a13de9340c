// The palette, notices and the inspector's layout.
import { boundsOf } from '../../core/geometry/bounds.ts';
import { measure } from '../samples.ts';
import { test } from './editor.ts';
import { expect } from './harness.ts';

test('the palette puts a command before an example, and its error clears', async ({ app: { page }, editor }) => {
  await editor.run('New', 'Circle');
  async function loft() {
    await editor.press('ControlOrMeta+k');
    await page.getByRole('combobox', { name: 'Command' }).fill('loft');
    await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText('Select two or more', {
      timeout: 5000,
    });
    await editor.press('Enter');
    await expect(page.getByRole('alert')).toHaveText('Loft: select two or more curves, in order.');
  }
  await loft();
  await expect(editor.rows).toHaveText(['Circle']);
  await editor.run('Wireframe');
  await expect(page.getByRole('alert')).toBeHidden({ timeout: 5000 });

  await page.clock.install();
  await loft();
  await page.clock.fastForward('01:00');
  await expect(page.getByRole('alert')).toBeHidden({ timeout: 5000 });
});

test('no tab of the inspector clips its content', async ({ app: { page }, editor }) => {
  await editor.run('New', 'Bézier Patch', 'Bézier Patch', 'Select All', 'Make C⁰');
  const clipped = () =>
    page.getByRole('complementary', { name: 'Inspector' }).evaluate((panel) => {
      const edge = panel.getBoundingClientRect().right;
      const parts = [...panel.querySelectorAll('.section-body :is(span, dd, select, button)')];
      const isClipped = (part) => part.getBoundingClientRect().right > edge || part.scrollWidth > part.clientWidth + 1;
      return parts.filter(isClipped).map((part) => part.textContent);
    });
  for (const name of ['Object', 'Scene', 'Analysis']) {
    await page.getByRole('tab', { name }).click();
    expect(await clipped(), name).toEqual([]);
  }
  await expect(page.getByRole('list', { name: 'Joins' })).toBeVisible();
  await page.getByRole('textbox', { name: 'Density' }).fill('1e12');
  await editor.press('Enter');
  await expect(page.locator('.matrix')).toContainText(/e\+|0{6}/);
  expect(await clipped(), 'the joins and the inertia matrix').toEqual([]);
});

test('a two-sided surface shows and edits the material of each side', async ({ app: { page }, editor }) => {
  await editor.run('New', 'Top View', 'Bézier Patch', 'Deselect', 'Bottom View');
  await editor.rows.first().click();
  await page.getByLabel('Separate back material').check({ timeout: 20_000 });
  const colourOf = (name: string) => page.getByRole('group', { name }).getByLabel('Colour');
  await colourOf('Front face').fill('#ff0000');
  await colourOf('Back face').fill('#0000ff');
  await expect(colourOf('Front face')).toHaveValue('#ff0000');
  const shareOf = async (isColour) => measure(await editor.pane.screenshot(), isColour).share;
  await expect.poll(() => shareOf((red, green, blue) => blue > red + 60 && blue > green + 60)).toBeGreaterThan(0.03);
  await editor.run('Top View');
  await expect.poll(() => shareOf((red, green, blue) => red > blue + 60 && red > green + 90)).toBeGreaterThan(0.03);
});

test('a drawn hole is as wide and as high as the clicks', async ({ editor }) => {
  await editor.run('New', 'Top View', 'Bézier Patch', 'Draw Hole');
  await editor.click([-10, -60], [10, -60], [14, 0], [10, 60], [-10, 60]);
  await editor.press('Enter');
  const [curve] = (await editor.objects())[0].geometry.trims[1];
  const clicks = curve.points.filter((_, i) => i % 3 === 0);
  expect(clicks).toHaveLength(6);
  // A curve lies within the bounds of its control points.
  expect(boundsOf(curve.points)).toEqual(boundsOf(clicks));
});
