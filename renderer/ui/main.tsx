import './styles/index.css';
import { render } from 'preact';
import { meshReleaser } from '../../core/mesh/release.ts';
import { connectCommands } from './commands/connect.ts';
import { openFile, start } from './files.ts';
import { App } from './layout/App.tsx';
import { welcoming } from './layout/panels.ts';
import { mainViewShown } from './layout/slots.ts';
import { attempt, documentNumber, host, scene } from './state.ts';
import { operation } from './viewport/operation.ts';

// Whatever starts on a document, or on an edit, leaves the gallery.
for (const sign of [documentNumber, scene, operation, mainViewShown]) sign.subscribe(() => (welcoming.value = false));
scene.subscribe(meshReleaser());
connectCommands();
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (file) void attempt(async () => openFile(await host.readDropped(file)));
});
await attempt(start);
render(<App />, document.getElementById('app') as HTMLElement);
