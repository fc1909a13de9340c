import { host, run } from './headless-editor.ts';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeScene } from '../../../core/formats/index.ts';
import { keepBackups } from '../../../renderer/ui/document/backups.ts';
import { mayDiscard, openFile, save } from '../../../renderer/ui/document/files.ts';
import { readDraft } from '../../../renderer/ui/document/program-files.ts';
import { dirty, documentOrigin, notice, program, scene } from '../../../renderer/ui/document/state.ts';
import { watchDocument } from '../../../renderer/ui/document/watch.ts';

test('after a save that fails, the scene is open and dirty, its backup stays, and the cause is shown', async () => {
  host.write.mockRejectedValue(new Error('the disk is full'));
  host.askToSave.mockResolvedValue('save');
  await run('Circle', 'New');
  expect([scene.value.objects.length, dirty.value, notice.value]).toEqual([1, true, 'the disk is full']);
  expect(host.backUp).not.toHaveBeenCalled();
});

test('a document opened during a save does not take over the saved file', async () => {
  host.write.mockImplementation(() => run('New').then(() => true));
  await save(false);
  expect([documentOrigin.value, dirty.value]).toEqual([{ name: 'Untitled' }, false]);
});

test('an edit made during a save is asked about before it is given up', async () => {
  await run('Circle');
  host.write.mockImplementation(() => run('Torus').then(() => true));
  host.askToSave.mockResolvedValueOnce('save').mockResolvedValueOnce('cancel');
  expect([await mayDiscard(), dirty.value]).toEqual([false, true]);
});

test('a backup is discarded only once there has been newer work', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  onTestFinished(keepBackups());
  await vi.runAllTimersAsync();
  expect(host.backUp).not.toHaveBeenCalled();
  await run('Circle', 'Undo');
  await vi.runAllTimersAsync();
  expect(host.backUp.mock.calls).toEqual([[undefined]]);
});

test('opening the open file again, and answering Save, keeps what was saved', async () => {
  const [{ bytes }] = (await writeScene(scene.value, 'a.evalmesh')).files;
  await run('Circle');
  host.askToSave.mockResolvedValue('save');
  host.write.mockResolvedValue(true);
  await openFile({ name: 'a.evalmesh', path: '/a.evalmesh', bytes });
  expect([scene.value.objects.length, dirty.value]).toEqual([1, false]);
});

test('a change on disk that cannot be read leaves the scene, and is not overwritten unasked', async () => {
  watchDocument();
  const file = { name: 'a.evalmesh', path: '/a.evalmesh' };
  const before = scene.value;
  host.read.mockResolvedValue({ ...file, bytes: Buffer.from('{ "format": ') });
  host.on.mock.lastCall![1](file);
  await vi.waitFor(() => expect(notice.value).toContain('a.evalmesh:1'));
  host.askToOverwrite.mockResolvedValue(false);
  expect([await save(false), scene.value, host.write.mock.calls]).toEqual([false, before, []]);
});

const formula = { kind: 'explicit-curve', y: 'globalThis.ran = 1', x: [0, 1] };
const object = { id: 'a', name: 'a', geometry: formula, appearance: { color: [1, 1, 1, 1] } };

test.each([
  ['a.txt', 'int main() { glClear(0); }', 'a.txt'],
  ['a.evalmesh', JSON.stringify({ format: 'evalmesh', version: 1, ...scene.value, objects: [object] }), 'globalThis'],
])('the code in %s is refused, and not run', async (name, text, words) => {
  await expect(openFile({ name, path: name, bytes: Buffer.from(text) })).rejects.toThrow(words);
  expect([program.value, 'ran' in globalThis]).toEqual([undefined, false]);
});

test('a folder runs its source with a main', async () => {
  const draftOf = (texts) => {
    const files = Object.entries(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
    host.readProgram.mockResolvedValue({ root: '/a', opened: '', files });
    return readDraft({ name: 'a', path: '/a' });
  };
  expect((await draftOf({ 'a.c': '// main() {', 'b.CPP': 'void main() {}' })).entry).toBe('b.CPP');
  await expect(draftOf({ 'a.h': '' })).rejects.toThrow('no C or C++ source');
});
