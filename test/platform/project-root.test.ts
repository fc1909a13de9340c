import { relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ChosenFiles } from '../../electron/chosen-files.ts';
import { readProgram } from '../../platform/read-program.ts';
import { scratchFolder } from '../scratch-folder.ts';

const MAIN = 'int main() {}';
const namesOf = ({ files }) => files.map(({ name }) => name).sort();

test.each([
  ['a header in a sibling folder', 'p', { 'p/a/m.c': `#include "../b/h.h"\n${MAIN}`, 'p/b/h.h': '' }],
  ['an include folder', 'p', { 'p/a/m.c': `#include "h.h"\n${MAIN}`, 'p/include/h.h': '' }],
  ['a build file above', 'p', { 'p/a/m.c': MAIN, 'p/Makefile': 'm: a/m.o' }],
  ['a build file beside', 'p', { 'p/a/m.c': MAIN, 'p/a/Makefile': 'm: m.o ../b/n.o', 'p/b/n.c': '' }],
  ['a project’s data', 'p', { 'p/a/m.c': `char *s = "../d/x"; ${MAIN}`, 'p/d/x': '', 'p/.git/HEAD': '' }],
  [
    'a solution with a library',
    'p',
    { 'p/a/m.c': `#include "h.h"\n${MAIN}`, 'p/a/h.h': '', 'p/p.sln': '"a\\a.vcxproj" "b\\b.vcxproj"' },
  ],
  ['data beside the solution', 'p', { 'p/a/m.c': `char *s = "D\\\\x.bmp"; ${MAIN}`, 'p/d/x.bmp': '', 'p/p.sln': '' }],
  ['a path in a string alone', 'p/a', { 'p/a/m.c': `char *s = "../secret"; ${MAIN}`, 'p/secret': '' }],
  ['a neighbour’s header', 'p/a', { 'p/a/m.c': `#include "h.h"\n${MAIN}`, 'p/b/h.h': '' }],
  ['its main in a header', 'p/a', { 'p/a/m.c': '#include "h.h"', 'p/a/h.h': MAIN, 'p/Makefile': '', 'p/n.c': MAIN }],
  ['a program that needs no more', 'p/a', { 'p/a/m.c': MAIN, 'p/Makefile': 'n: n.o', 'p/n.c': MAIN }],
])('with %s, the root is %s', async (_, root, texts) => {
  const at = scratchFolder(texts);
  expect(relative(at(root), (await readProgram(at('p/a/m.c'))).root)).toBe('');
});

test('the home folder is never a root', async () => {
  const main = `#include "../h.h"\n${MAIN}`;
  const at = scratchFolder({
    'me/p/m.c': main,
    'me/h.h': '',
    'me/Makefile': 'm: p/m.o',
    'me/m.c': `char *name = "diary.txt"; ${MAIN}`,
    'me/diary.txt': '',
  });
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, at('me'));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(namesOf(await readProgram(at('me/p/m.c')))).toEqual(['m.c']);
  const loose = await readProgram(at('me/m.c'));
  expect([namesOf(loose), loose.notice]).toEqual([['h.h', 'm.c'], expect.stringContaining('Move m.c and diary.txt')]);
  for (const folder of [at('me'), at()]) await expect(readProgram(folder)).rejects.toThrow('Open a folder within it');
});

test('in the app, a root above what was chosen needs consent', async () => {
  const at = scratchFolder({ 'p/src/m.c': `#include "../h.h"\n${MAIN}`, 'p/h.h': '' });
  const mayUseRoot = vi.fn(async () => false);
  const files = new ChosenFiles(vi.fn(), mayUseRoot);
  const { path } = files.choose(at('p/src/m.c'));
  const edit = [{ name: 'h.h', bytes: Buffer.from('int x;') }];
  expect([namesOf(await files.readProgram(path)), namesOf(await files.readProgram(path))]).toEqual([['m.c'], ['m.c']]);
  expect(mayUseRoot.mock.calls).toEqual([['m.c', at('p')]]);
  await expect(files.write(path, undefined, edit)).rejects.toThrow('out of reach');

  mayUseRoot.mockResolvedValue(true);
  await files.read(path);
  expect(namesOf(await files.readProgram(path))).toEqual(['h.h', 'src/m.c']);
  expect(await files.write(path, undefined, edit)).toBe(true);
});

test('a source among temporary files sees those that it names', async () => {
  const at = scratchFolder({ 'm.c': `char *name = "net.txt"; ${MAIN}`, 'net.txt': '', 'other.txt': '' });
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, at());
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(namesOf(await readProgram(at('m.c')))).toEqual(['m.c', 'net.txt']);
});

test('the app’s profile is no part of a project that holds it', async () => {
  const at = scratchFolder({ 'm.c': MAIN, 'net.txt': '', 'profile/Cache/index': '' });
  expect(namesOf(await readProgram(at('m.c'), { profile: at('profile') }))).toEqual(['m.c', 'net.txt']);
});
