// Runs each sample of the manual against the built library. What it prints must be what its comments say.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { transformWithOxc } from 'vite';
import { expect, test } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const samples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => ({ page, code })),
);

test.each(samples)('a sample in $page', async ({ code }) => {
  const { code: input } = await transformWithOxc(code, 'sample.ts');
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
  expect(printed).toBe([...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join(''));
});

test('the limits that the manual states are those of the code', () => {
  const constants = Object.assign(
    {},
    ...Object.values(import.meta.glob('../{cli,core,platform,renderer}/**/limits.ts', { eager: true })),
  );
  const rows = [...readFileSync('docs/limits.md', 'utf8').matchAll(/\| ([\d,e]+)( MB)? \| `(\w+)` \|/g)];
  const stated = rows.map(([, number, megabytes, name]) => [
    name,
    Number(number.replaceAll(',', '')) * (megabytes ? 2 ** 20 : 1),
  ]);
  expect(stated.length).toBeGreaterThan(30);
  expect(stated).toEqual(stated.map(([name]) => [name, constants[name]]));
});
