import { posix, win32 } from 'node:path';
import { expect, test, vi } from 'vitest';
import { inputFromArguments } from '../../electron/command-line.ts';
import { menuTemplate } from '../../electron/menus.ts';

function menusOn(platform: NodeJS.Platform) {
  const context = {
    platform,
    recentFiles: ['C:\\R&D\\a.evalmesh'],
    run: vi.fn(),
    editText: vi.fn(),
    openRecent: vi.fn(),
    clearRecent: vi.fn(),
  };
  const template = menuTemplate(
    [
      { label: 'File', items: ['recent-files'] },
      { label: 'Edit', items: [{ id: 'copy', label: 'Copy', shortcut: 'CmdOrCtrl+C' }] },
    ],
    context,
  );
  const under = (label: string) => template.find((menu) => menu.label === label)!.submenu;
  return { context, under, names: template.map(({ role, label }) => role ?? label) };
}

test('macOS gets its application and Window menus, and its text fields can copy', () => {
  const { names, under, context } = menusOn('darwin');
  expect(names).toEqual(['appMenu', 'File', 'Edit', 'windowMenu', 'help']);
  expect(under('File').at(-1).role).toBe('close');
  under('Edit')[0].click(undefined, undefined, { triggeredByAccelerator: true, metaKey: true });
  expect([context.editText.mock.calls, context.run.mock.calls]).toEqual([[['copy']], []]);
});

test.each(['darwin', 'win32', 'linux'])('on %s, an item chosen with the arrows and Enter runs', (platform) => {
  const { under, context } = menusOn(platform);
  under(platform === 'darwin' ? 'Edit' : '&Edit')[0].click(undefined, undefined, { triggeredByAccelerator: true });
  expect([context.run.mock.calls, context.editText.mock.calls]).toEqual([[['copy']], []]);
});

test('Windows gets mnemonics and Exit, and an ampersand in a path stays one', () => {
  const { names, under, context } = menusOn('win32');
  expect(names).toEqual(['&File', '&Edit', 'help']);
  expect(under('&File').at(-1).role).toBe('quit');
  const [recent] = under('&File')[0].submenu;
  recent.click();
  expect([recent.label, context.openRecent.mock.calls]).toEqual(['C:\\R&&D\\a.evalmesh', [['C:\\R&D\\a.evalmesh']]]);
});

test.each([
  [['EvalMesh.exe', '..\\My Pot.evalmesh'], 'C:\\Users\\My Pot.evalmesh'],
  [['EvalMesh.exe', '--flag', '\\\\server\\share\\a.igs'], '\\\\server\\share\\a.igs'],
  [['EvalMesh.exe'], undefined],
])('on Windows, %j opens %s', (argv, path) => {
  expect(inputFromArguments(argv, { packaged: true, folder: 'C:\\Users\\me', paths: win32 })).toBe(path);
});

test('unpackaged, the first operand is the app', () => {
  expect(
    inputFromArguments(['electron', '--no-sandbox', '.', 'a.c'], { packaged: false, folder: '/home', paths: posix }),
  ).toBe('/home/a.c');
});

test.runIf(process.platform !== 'win32')('a Linux desktop may name a file by its URL', () => {
  const argv = ['evalmesh-app', 'file:///home/My%20Pot.evalmesh'];
  expect(inputFromArguments(argv, { packaged: true, folder: '/', paths: posix })).toBe('/home/My Pot.evalmesh');
});
