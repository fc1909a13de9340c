import './styles/index.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { meshReleaser } from '../../../core/mesh/release.ts';
import { keepBackups, recover } from '../document/backups.ts';
import { mayDiscard, openFile } from '../document/files.ts';
import { attempt, dirty, documentNumber, documentOrigin, host, notice, scene } from '../document/state.ts';
import { watchDocument } from '../document/watch.ts';
import { applyTheme } from '../features/view/theme.ts';
import { welcomeShown } from '../features/welcome/commands.ts';
import { operation } from '../viewport/operation.ts';
import { isTyping } from '../widgets/shortcuts.ts';
import { App } from './App.tsx';
import { connectCommands } from './connect-commands.ts';

/** Shows recovered work, else the file that the app was started with, else the gallery. */
async function start(): Promise<void> {
  host.on('open', ({ path }) => void attempt(async () => openFile(await host.read(path))));
  host.on('closing', () => void attempt(async () => (await mayDiscard()) && host.close()));
  const { file, error, backup } = await host.launch();
  welcomeShown.value = !file;
  if (backup) await attempt(() => recover(backup));
  effect(
    () =>
      void host.showDocument({ name: documentOrigin.value.name, path: documentOrigin.value.path, dirty: dirty.value }),
  );
  keepBackups();
  watchDocument();
  if (error) notice.value = error;
  void attempt(() => openFile(file));
}

/** A dropped file opens. The source editor must not see it, or it would also insert the file's text. */
function onDrop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file && isTyping(event.target)) return;
  event.preventDefault();
  event.stopPropagation();
  if (file) void attempt(async () => openFile(await host.readDropped(file)));
}

// Whatever starts on a document, or on an edit, leaves the gallery.
for (const sign of [documentNumber, scene, operation]) sign.subscribe(() => (welcomeShown.value = false));
scene.subscribe(meshReleaser());
applyTheme();
connectCommands();
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', onDrop, { capture: true });
await attempt(start);
render(<App />, document.getElementById('app') as HTMLElement);
