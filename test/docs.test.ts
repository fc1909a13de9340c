// Runs each sample of the manual against the built library. What it prints must be what its comments say.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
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

test.each(samples)('a sample in $page', ({ code }) => {
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
  expect(printed).toBe([...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join(''));
});
