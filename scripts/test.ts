// `npm test`: provides what the tests need, builds, and runs both suites. `npm run e2e -- ARGS` runs Playwright alone.
import { existsSync } from 'node:fs';
import { findElectron } from '../platform/find-electron.ts';
import { findBrowser, findCommand, hasDisplay } from '../platform/runtimes.ts';
import { run } from './run.ts';

const canInstall = process.getuid?.() === 0 && existsSync('/etc/debian_version');

function install(packages: string): void {
  console.log(`The tests need ${packages}: installing with apt-get.`);
  run(
    `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${packages}`,
  );
}

async function provideBrowser(): Promise<void> {
  if (findBrowser()) return;
  if (canInstall) return install('chromium');
  console.log('The tests need a browser of the Chromium family: downloading Playwright’s.');
  run('playwright install chromium');
  process.env.EVALMESH_BROWSER = (await import('@playwright/test')).chromium.executablePath();
}

/** Tells playwright.config.ts of Electron, if it can run here. Gives the command that lends it a display, if any. */
function provideDesktop(): string {
  const electron = findElectron();
  if (electron && !hasDisplay() && !findCommand('xvfb-run') && canInstall) install('xvfb xauth libgl1-mesa-dri');
  if (electron && (hasDisplay() || findCommand('xvfb-run'))) {
    process.env.EVALMESH_TEST_ELECTRON = electron;
    return hasDisplay() ? '' : 'xvfb-run -a -s "-screen 0 1920x1200x24"';
  }
  const lack = electron ? 'there is no display' : 'Electron’s binary is not available';
  if (process.env.EVALMESH_REQUIRE_DESKTOP) throw new Error(`The desktop tests are required, but ${lack}.`);
  console.log(`The desktop tests will be skipped: ${lack}.`);
  return '';
}

const [suite, ...playwrightArguments] = process.argv.slice(2);
await provideBrowser();
const withDisplay = provideDesktop();
if (suite !== 'e2e') {
  run('npm run --silent build');
  run('vitest run');
}
run(`${withDisplay} playwright test ${playwrightArguments.map((word) => JSON.stringify(word)).join(' ')}`);
