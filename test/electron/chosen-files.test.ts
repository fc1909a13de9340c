import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ChosenFiles } from '../../electron/chosen-files.ts';
import { Recovery } from '../../electron/recovery.ts';
import { DocumentWatcher } from '../../electron/watcher.ts';
import { scratchFolder } from '../scratch-folder.ts';

const bytes = Buffer.from('ours');

function setUp() {
  const at = scratchFolder({
    'scene.evalmesh': 'old',
    'other.txt': 'private',
    'demo/main.c': 'int x;',
    'demo/net.h': '',
  });
  const mayOverwrite = vi.fn(async () => false);
  return { at, mayOverwrite, files: new ChosenFiles(mayOverwrite) };
}

test('only what the user chose is within reach', async () => {
  const { at, files } = setUp();
  const { path } = files.choose(at('scene.evalmesh'));
  await expect(files.read(at('other.txt'))).rejects.toThrow('out of reach');
  await expect(files.write(at('other.txt'), bytes)).rejects.toThrow('out of reach');
  await expect(files.readProgram(at('demo'))).rejects.toThrow('out of reach');
  await expect(files.readProgram(path)).rejects.toThrow('not a program');
  for (const name of ['other.txt', 'photo.png', 'other.mtl', 'demo/scene.mtl', '../scene.mtl']) {
    await expect(files.write(path, bytes, [{ name, bytes }])).rejects.toThrow('out of reach');
  }
  await files.write(
    path,
    bytes,
    ['scene.mtl', 'scene-texture-2.png'].map((name) => ({ name, bytes })),
  );
  expect(existsSync(at('scene.mtl'))).toBe(true);
});

test.skipIf(process.platform === 'win32')('a program’s folder is read without its links', async () => {
  const { at, files } = setUp();
  symlinkSync(at('other.txt'), at('demo/link.h'));
  const program = await files.readProgram(files.choose(at('demo/main.c')).path);
  expect(program.files.map(({ name }) => name).sort()).toEqual(['main.c', 'net.h']);
});

test('a change by another program is overwritten only with consent', async () => {
  const { at, files, mayOverwrite } = setUp();
  const { path } = await files.read(files.choose(at('scene.evalmesh')).path);
  await files.write(path, bytes);
  await files.write(path, bytes);
  expect(mayOverwrite).not.toHaveBeenCalled();
  writeFileSync(path, 'theirs');
  expect([await files.write(path, bytes), readFileSync(path, 'utf8')]).toEqual([false, 'theirs']);
  mayOverwrite.mockResolvedValue(true);
  expect([await files.write(path, bytes), readFileSync(path, 'utf8')]).toEqual([true, 'ours']);
});

test('a change to a program’s header is announced', async () => {
  const { at, files } = setUp();
  const { path } = files.choose(at('demo/main.c'));
  await files.readProgram(path);
  const [watcher, changed] = [new DocumentWatcher(files), vi.fn()];
  onTestFinished(() => watcher.stop());
  await watcher.start(path, changed);
  writeFileSync(at('demo/net.h'), 'int y;');
  await vi.waitFor(() => expect(changed).toHaveBeenCalled(), 20_000);
});

test('backups take effect in order, and a damaged one counts as none', async () => {
  const at = scratchFolder({ backup: 'damaged' });
  const recovery = new Recovery(at('backup'));
  expect(await recovery.find()).toBeUndefined();
  void recovery.keep({ name: 'a', bytes });
  expect(await recovery.find()).toEqual({ name: 'a', bytes });
  await Promise.all([recovery.keep({ name: 'b', bytes }), recovery.keep(undefined)]);
  expect(existsSync(at('backup'))).toBe(false);
});

test('an OBJ brings the material libraries that it names in its own folder, and no other file', async () => {
  const obj = 'mtllib a.mtl notes.txt ../outer.mtl';
  const at = scratchFolder({ 'm/a.obj': obj, 'm/a.mtl': '', 'm/b.mtl': '', 'm/notes.txt': '', 'outer.mtl': '' });
  const files = new ChosenFiles(vi.fn());
  const { materials } = await files.read(files.choose(at('m/a.obj')).path);
  expect(materials!.map(({ name }) => name)).toEqual(['a.mtl']);
});
