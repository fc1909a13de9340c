// Conditions of other people's machines, simulated on Linux.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { findBrowser } from '../../platform/runtimes.ts';
import { isCopper, measure, writeFlatPatch } from '../samples.ts';
import { scratchFolder } from '../scratch-folder.ts';

const EVALMESH = [process.execPath, join(PACKAGE_FOLDER, 'dist', 'cli', 'main.js')];
const ELECTRON = process.env.EVALMESH_TEST_ELECTRON;

/** A process in a user namespace that maps no user cannot make another, and setuid programs do not work in it. */
const WITHOUT_NAMESPACES = ['unshare', '-U'];
const canDenyNamespaces = spawnSync('unshare', ['-U', 'true']).status === 0;

function expectPicture(at, env, prefix = []) {
  writeFlatPatch(at());
  const [command, ...words] = [...prefix, ...EVALMESH, 'render', 'flat.bpt', '-o', 'flat.png', '--size', '90x60'];
  const { status, stderr } = spawnSync(command, words, {
    cwd: at(),
    env: { ...process.env, TMPDIR: at(), ...env },
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  expect(measure(readFileSync(at('flat.png')), isCopper).share).toBeGreaterThan(0.05);
  return stderr;
}

describe.runIf(canDenyNamespaces)('where user namespaces are denied, as on Ubuntu 24.04', () => {
  test('render draws, and says that it has no sandbox and how to get one', () => {
    const stderr = expectPicture(scratchFolder(), {}, WITHOUT_NAMESPACES);
    expect(stderr).toMatch(/^warning: \S+ draws without its sandbox.*sudo .*\n$/);
  });

  test.runIf(ELECTRON)('open serves the app to a browser, and prints the command that mends the sandbox', async () => {
    const at = scratchFolder({ browser: '#!/bin/sh\n' });
    chmodSync(at('browser'), 0o755);
    // Electron gives up before it looks for its display.
    const env = { ...process.env, DISPLAY: at('none'), BROWSER: at('browser'), XDG_CURRENT_DESKTOP: 'X-Generic' };
    const child = spawn('unshare', ['-U', ...EVALMESH, 'open', '--port', '0'], { env });
    const exited = once(child, 'exit');
    onTestFinished(async () => void (child.kill(), await exited));
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    expect((await lines.next()).value).toMatch(/sandbox, so the app is served.*sudo chmod 4755 '.*chrome-sandbox'$/);
    const [url] = (await lines.next()).value.match(/http:\/\/127\.0\.0\.1\S+/);
    expect(await (await fetch(url)).text()).toContain('<div id="app">');
  });
});

describe.runIf(process.platform === 'linux')('as on Windows', () => {
  test('render keeps an elevated browser from relaunching itself', () => {
    const at = scratchFolder({
      browser: `#!/bin/sh
case "$*" in *--do-not-de-elevate*) ;; *) exit 0 ;; esac
case "$*" in *--edge-skip-compat-layer-relaunch*) ;; *) exit 0 ;; esac
exec "$REAL_BROWSER" "$@"`,
    });
    chmodSync(at('browser'), 0o755);
    expectPicture(at, { EVALMESH_BROWSER: at('browser'), REAL_BROWSER: findBrowser() });
  });

  test('render succeeds although the browser’s profile is still locked', () => {
    const at = scratchFolder({
      'locked.cjs': `const fs = require('node:fs');
fs.rmSync = () => { throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' }); };
fs.promises.rm = async () => fs.rmSync();
require('node:module').syncBuiltinESMExports();`,
    });
    expect(expectPicture(at, { NODE_OPTIONS: `--require ${at('locked.cjs')}` })).toBe('');
  });
});
