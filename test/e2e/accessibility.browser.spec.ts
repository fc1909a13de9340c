import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './editor.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ app: { page }, editor }) => {
    test.slow();
    async function expectAccessible(place: string, within = 'html') {
      const { violations } = await new AxeBuilder({ page }).include(within).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          place,
        )
        .toEqual([]);
    }
    await page.emulateMedia({ colorScheme });
    await expectAccessible('the gallery');
    await editor.run('New', 'NURBS Surface', 'Select Next Point');
    await expectAccessible('the editor');
    await editor.run('Add Round Hole');
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await expectAccessible(await tab.innerText(), '.inspector, .bottom');
    }
    for (const key of ['ControlOrMeta+k', 'ControlOrMeta+e', 'F1']) {
      await editor.press(key);
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessible(key, 'dialog');
      await editor.press('Escape');
    }
    await page.getByRole('menuitem', { name: 'Shape' }).click();
    await page.getByRole('menuitem', { name: 'Join' }).click();
    await expectAccessible('the menus', 'header');
  });
}
