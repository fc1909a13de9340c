import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { type Configuration, Packager, Platform } from 'electron-builder';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { electronEnvironment } from '../../platform/runtimes.ts';
import { SANDBOX_FLAGS } from '../../platform/sandbox.ts';
import { expect, test } from '../e2e/harness.ts';
import { programPage } from '../e2e/program-page.ts';
import { isCopper, measure, writeFlatPatch } from '../samples.ts';

const electron = process.env.EVALMESH_TEST_ELECTRON;
test.skip(!electron || process.platform !== 'linux', 'This needs Electron, on Linux.');

/** Packages the Electron that is at hand, so that nothing is downloaded. */
async function packageApp(folder: string) {
  const electronDist = dirname(electron!);
  const electronVersion = readFileSync(join(electronDist, 'version'), 'utf8').trim();
  let settings = readFileSync(join(PACKAGE_FOLDER, 'electron-builder.yml'), 'utf8').replace(
    'output: release',
    `output: ${folder}`,
  );
  // This fuse came with Electron 29.
  if (Number.parseInt(electronVersion) < 29) settings = settings.replace(/.*grantFileProtocolExtraPrivileges.*\n/, '');
  const config = join(folder, 'builder.yml');
  writeFileSync(config, `${settings}\nelectronDist: ${electronDist}\nelectronVersion: ${electronVersion}\n`);
  const packager = new Packager({ projectDir: PACKAGE_FOLDER, config, targets: Platform.LINUX.createTarget('dir') });
  await packager.build();
  expectInstallers(packager.config);
  return join(folder, 'linux-unpacked', 'evalmesh-app');
}

/** No installer can be built here, so this goes by the settings as electron-builder has read and checked them. */
function expectInstallers({ win, mac, linux, icon, fileAssociations }: Configuration) {
  expect([win, mac, linux].flatMap((system) => system!.target)).toEqual(['nsis', 'dmg', 'AppImage', 'deb']);
  expect(fileAssociations).toMatchObject([{ ext: 'evalmesh' }]);
  // The least that macOS takes.
  expect(measure(readFileSync(join(PACKAGE_FOLDER, icon!)), isCopper).width).toBeGreaterThanOrEqual(512);
}

/** Electron's documentation gives this mark. A version and a count follow it, and then a digit for each fuse. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';

function fusesOf(executable: string) {
  const bytes = readFileSync(executable);
  const first = bytes.indexOf(FUSE_MARK) + FUSE_MARK.length + 2;
  const [runAsNode, , nodeOptions, inspect, checksArchive, onlyArchive] = bytes.toString('latin1', first, first + 6);
  return { runAsNode, nodeOptions, inspect, checksArchive, onlyArchive };
}

test('the packaged app opens a scene, and runs a C program that a second launch hands over', async ({ folder }) => {
  const patch = writeFlatPatch(folder);
  const scene = join(folder, 'flat.evalmesh');
  spawnSync(process.execPath, [join(PACKAGE_FOLDER, 'dist', 'cli', 'main.js'), 'convert', patch, '-o', scene]);
  const executable = await packageApp(folder);
  expect(fusesOf(executable)).toEqual({
    runAsNode: '0',
    nodeOptions: '0',
    inspect: '0',
    checksArchive: '1',
    onlyArchive: '1',
  });
  const flags = [...SANDBOX_FLAGS, '--ignore-gpu-blocklist', `--user-data-dir=${join(folder, 'profile')}`];
  // The fuses shut Node's inspector, by which Playwright drives Electron, and must make it ignore this variable.
  const env = { ...electronEnvironment(), ELECTRON_RUN_AS_NODE: '1' };
  const app = spawn(executable, [...flags, '--remote-debugging-port=0', scene], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  const exited = once(app, 'exit');
  try {
    const portFile = join(folder, 'profile', 'DevToolsActivePort');
    const port = () => existsSync(portFile) && Number.parseInt(readFileSync(portFile, 'utf8'));
    await expect.poll(port).toBeTruthy();
    // Attaching to a window that has not loaded yet hangs.
    const address = `http://127.0.0.1:${port()}`;
    await expect.poll(async () => (await fetch(`${address}/json`)).text()).toContain('EvalMesh');
    const [page] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts()[0].pages();

    await expect(page.getByText('1 surface')).toBeVisible();
    await expect.poll(async () => measure(await page.screenshot(), isCopper).share).toBeGreaterThan(0.02);
    const program = join(PACKAGE_FOLDER, 'assets', 'programs', 'lit-patch.c');
    expect(spawnSync(executable, [...flags, program], { env }).status).toBe(0);
    await programPage(page).reaches('Running');
    await programPage(page).shows(isCopper, 0.1);
  } finally {
    // The whole group: helpers that outlive the main process would go on writing to the profile.
    process.kill(-app.pid!, 'SIGKILL');
    await exited;
  }
});
