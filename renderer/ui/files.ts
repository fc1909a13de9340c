import { batch, effect } from '@preact/signals';
import { EXAMPLES } from '../../assets/examples/index.ts';
import { readScene, writeScene } from '../../core/formats/index.ts';
import { READERS } from '../../core/formats/table.ts';
import type { Scene } from '../../core/scene/types.ts';
import type { NamedBytes, OpenedFile } from '../host.ts';
import { attempt, baseline, dirty, host, notice, scene, show, source } from './state.ts';
import { sceneAsSeen } from './viewport/cameras.ts';

const BACKUP_DELAY = 400;
const READABLE = [
  { name: 'Scenes and patches', extensions: READERS.flatMap(({ extensions }) => extensions) },
  { name: 'All files', extensions: ['*'] },
];
const SCENE_TYPE = { name: 'EvalMesh scene', extensions: ['evalmesh'] };

const sceneName = (): string => `${source.value.name.replace(/\.[^.]*$/, '')}.evalmesh`;
const serialise = async (value: Scene): Promise<NamedBytes> => (await writeScene(value, sceneName())).files[0];

/** False if the user backed out. */
export async function save(askWhere: boolean): Promise<boolean> {
  const { name, path } = source.value;
  const target = path && !askWhere ? { name, path } : await host.chooseDestination(sceneName(), [SCENE_TYPE]);
  const written = scene.value;
  if (!target || !(await host.write(target.path, (await serialise(sceneAsSeen.value)).bytes))) return false;
  if (scene.value === written) await attempt(() => host.backUp(undefined));
  batch(() => {
    baseline.value = written;
    source.value = target;
  });
  return true;
}

async function mayDiscard(): Promise<boolean> {
  if (!dirty.value) return true;
  const answer = await host.askToSave(source.value.name);
  return answer === 'save' ? save(false) : answer === 'discard';
}

export async function replaceWith(next: Scene, name: string, path?: string): Promise<void> {
  if (await mayDiscard()) show(next, { name, path });
}

export async function openFile(file: OpenedFile | undefined): Promise<void> {
  if (!file) return;
  if (!file.bytes) throw new Error(`${file.name} is a folder. Open a scene or a patch file.`);
  await replaceWith(
    readScene(file.bytes, file.name).scene,
    file.name,
    /\.evalmesh$/i.test(file.name) ? file.path : undefined,
  );
}

export const chooseAndOpen = async (): Promise<void> => openFile(await host.open(READABLE));

function keepBackup(): void {
  effect(() => {
    const unsaved = dirty.value ? scene.value : undefined;
    const store = async (): Promise<void> =>
      host.backUp(unsaved && { ...(await serialise(sceneAsSeen.value)), path: source.value.path });
    const timer = setTimeout(() => void attempt(store), unsaved ? BACKUP_DELAY : 0);
    return () => clearTimeout(timer);
  });
}

/** Shows recovered work, else the file that the app was started with, else the first example. */
export async function start(): Promise<void> {
  host.on('open', ({ path }) => void attempt(async () => openFile(await host.read(path))));
  host.on('closing', () => void attempt(async () => (await mayDiscard()) && host.close()));
  const { file, fault, backup } = await host.launch();
  show(EXAMPLES[0].scene(), { name: EXAMPLES[0].title });
  await attempt(() => {
    if (!backup) return;
    show(readScene(backup.bytes, backup.name).scene, { name: backup.name, path: backup.path });
    baseline.value = undefined;
    notice.value = 'Unsaved changes were recovered.';
  });
  effect(() => void host.showDocument({ ...source.value, dirty: dirty.value }));
  keepBackup();
  if (fault) notice.value = fault;
  void attempt(() => openFile(file));
}
