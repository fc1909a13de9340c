import { expect, test } from 'vitest';
import { supportTable } from '../scripts/support-table.ts';

test('the manual lists the functions that there are', async () => {
  await expect(supportTable()).toMatchFileSnapshot('../docs/supported-gl.md');
});
