import { renameSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchPath } from '../../platform/watch.ts';
import { scratchFolder } from '../scratch-folder.ts';

test.each([
  ['a file', 'demo/src/main.c', 0],
  ['a folder', 'demo', 4],
])('watching %s hears every save by rename', async (_, watched, depth) => {
  const at = scratchFolder({ 'demo/src/main.c': '' });
  const heard = vi.fn();
  const watcher = watchPath(at(watched), heard, depth);
  onTestFinished(watcher.close);
  await watcher.ready;
  for (const text of ['a', 'bb', 'ccc']) {
    heard.mockClear();
    writeFileSync(at('demo/src/.draft'), text);
    renameSync(at('demo/src/.draft'), at('demo/src/main.c'));
    await vi.waitFor(() => expect(heard).toHaveBeenCalledWith([at('demo/src/main.c')]), 20_000);
  }
});
