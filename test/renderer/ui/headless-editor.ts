// The editor without a window: a host that the test scripts, and jobs done on the spot. Import this first.
import { beforeEach, vi } from 'vitest';
import { readScene, writeScene } from '../../../core/formats/index.ts';
import { createScene } from '../../../core/scene/create.ts';
import { host as scripted, showScene } from '../../../renderer/ui/document/state.ts';
import { COMMANDS } from '../../../renderer/ui/shell/menus.ts';
import { runCommand } from '../../../renderer/ui/widgets/command.ts';

vi.hoisted(() => vi.stubGlobal('navigator', { hardwareConcurrency: 2 }));
// Its thousands of icons take seconds to load.
vi.mock('lucide-preact', () => new Proxy({}, { has: () => true }));
vi.mock('../../../renderer/hosts/index.ts', () => ({
  connectHost: () => ({
    askToOverwrite: vi.fn(),
    askToSave: vi.fn(),
    backUp: vi.fn(),
    on: vi.fn(),
    read: vi.fn(),
    readProgram: vi.fn(),
    watch: vi.fn(),
    write: vi.fn(),
  }),
}));
vi.mock('../../../renderer/jobs/index.ts', () => ({
  readInWorker: async (bytes, file) => readScene(bytes, file),
  writeInWorker: (scene, file) => writeScene(scene, file),
}));

export const host = vi.mocked(scripted);

beforeEach(() => {
  vi.resetAllMocks();
  showScene(createScene(), { name: 'a.evalmesh', path: '/a.evalmesh' });
});

/** Runs commands by their labels, and lets each finish. */
export async function run(...labels: string[]) {
  for (const label of labels) {
    runCommand(COMMANDS.findLast((command) => command.label === label)!);
    await new Promise(setImmediate);
  }
}
