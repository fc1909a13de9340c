import { afterEach, expect, test, vi } from 'vitest';
import { findElectron } from '../../platform/find-electron.ts';
import { scratchFolder } from '../scratch-folder.ts';

afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()));

/** A stand-in for Electron's package, with no binary yet. */
function setUp(installer) {
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '');
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  return { at: scratchFolder({ 'install.js': installer }), printed: () => log.mock.calls.join('\n') };
}

test('a download is announced, and happens once', () => {
  const { at, printed } = setUp(`const fs = require('node:fs');
fs.mkdirSync(__dirname + '/dist');
fs.writeFileSync(__dirname + '/dist/app', '');
fs.writeFileSync(__dirname + '/path.txt', 'app');`);
  expect([findElectron(at()), findElectron(at())]).toEqual([at('dist/app'), at('dist/app')]);
  expect(printed()).toMatch(/^Downloading Electron.*$/);
});

test('a failed download gives its cause, which fetch hides, and the settings for a proxy', () => {
  const { at, printed } = setUp(`const server = require('node:net').createServer((socket) => socket.resetAndDestroy());
server.listen(0, '127.0.0.1', () =>
  fetch('http://127.0.0.1:' + server.address().port).catch((error) => (console.error(error.stack), process.exit(1))));`);
  expect(findElectron(at())).toBeUndefined();
  expect(printed()).toMatch(
    /could not be downloaded: .*(ECONNRESET|EPIPE|other side closed)[^]*ELECTRON_GET_USE_PROXY/,
  );
});
