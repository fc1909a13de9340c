import { expect, test, vi } from 'vitest';
import { APP_URL, createIpcHandler } from '../../electron/ipc-handler.ts';

test('only well-formed calls from the app’s own main frame get through', async () => {
  const [mainFrame, read] = [{ url: APP_URL }, vi.fn(async () => 'contents')];
  const handle = createIpcHandler({ mainFrame }, { read });
  const own = { senderFrame: mainFrame };
  expect(await handle({ senderFrame: { url: APP_URL } }, 'read', ['a'])).toEqual({ error: 'Unknown sender.' });
  expect(await handle(own, 'constructor', [])).toEqual({ error: 'Unknown request.' });
  expect(await handle(own, 'read', [{}])).toEqual({ error: 'Malformed request: read.' });
  expect(read).not.toHaveBeenCalled();
  expect(await handle(own, 'read', ['a'])).toEqual({ value: 'contents' });
  mainFrame.url = 'about:blank';
  expect(await handle(own, 'read', ['a'])).toEqual({ error: 'Unknown sender.' });
});
