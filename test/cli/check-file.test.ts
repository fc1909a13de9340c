import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { evalmesh } from './evalmesh.ts';

const trimmedSquare = (size) => `v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0
vp ${size} ${size}\nvp ${2 * size} ${size}\nvp ${size} ${2 * size}
cstype bspline\ndeg 1\ncurv2 1 2 3 1\nparm u 0 0 1 2 3 3\nend
deg 1 1\nsurf 0 1 0 1 1 2 3 4\nparm u 0 0 1 1\nparm v 0 0 1 1\ntrim 0 3 1\nend\n`;

test.each([
  [0.25, 0, /^$/],
  [0.75, 1, /^a\.obj:14: .*trim loop .* lies partly outside the domain/],
  [2, 1, /^a\.obj:14: .*trim loop .* lies outside the domain/],
])('check finds a trim loop outside the domain of a file: from %d', (size, status, finding) => {
  const folder = mkdtempSync(join(tmpdir(), 'evalmesh-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.obj'), trimmedSquare(size));
  expect(evalmesh(folder, 'check', 'a.obj')).toMatchObject({ status, stdout: expect.stringMatching(finding) });
});
