import { expect, test } from 'vitest';
import { APP_URL, createIpcHandler } from '../../electron/ipc-handler.ts';
import { desktopHost } from '../../renderer/hosts/desktop.ts';
import { SLICE_BYTES } from '../../renderer/hosts/slices.ts';

const LARGE = Buffer.alloc(2 * SLICE_BYTES + 5, 'some text that repeats. ');

/** The page's host, wired to the IPC handler as the preload script wires it. */
function connected(calls) {
  const mainFrame = { url: APP_URL };
  const handle = createIpcHandler({ mainFrame }, calls);
  const sizes = [];
  const call =
    (name) =>
    async (...values) => {
      const reply = await handle({ senderFrame: mainFrame }, name, structuredClone(values));
      sizes.push(...[...values, reply.value].map((value) => (value?.bytes ?? value)?.byteLength ?? 0));
      if ('error' in reply) throw new Error(reply.error);
      return structuredClone(reply.value);
    };
  const names = ['read', 'write', 'backUp', 'putSlice', 'takeSlice'];
  const bridge = Object.fromEntries(names.map((name) => [name, call(name)]));
  return { host: desktopHost(bridge), bridge, sizes };
}

test('a large file crosses whole both ways, and never in one piece', async () => {
  let written;
  const { host, sizes } = connected({
    read: (path) => ({ path, bytes: LARGE }),
    write: (_, bytes) => Boolean((written = bytes)),
  });
  const { bytes } = await host.read('a');
  expect(await host.write('a', bytes)).toBe(true);
  expect(LARGE.equals(written)).toBe(true);
  expect(Math.max(...sizes)).toBe(SLICE_BYTES);
});

test('a backup that is discarded while it is being sent stays discarded', async () => {
  const kept = [];
  const { host } = connected({ backUp: (backup) => void kept.push(backup?.name) });
  await Promise.all([host.backUp({ name: 'large', bytes: new Uint8Array(LARGE) }), host.backUp(undefined)]);
  expect(kept).toEqual(['large', undefined]);
});

test('a file that has not come whole is not written', async () => {
  const { bridge } = connected({ write: () => true });
  const ticket = { ticket: 1, length: 8 };
  await bridge.putSlice(ticket, 0, new Uint8Array(4));
  await expect(bridge.putSlice(ticket, 6, new Uint8Array(2))).rejects.toThrow('out of order');
  await expect(bridge.write('a', ticket)).rejects.toThrow('Only a part');
});
