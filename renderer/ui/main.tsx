import './styles/index.css';
import { render } from 'preact';
import { connectCommands } from './commands/connect.ts';
import { openFile, start } from './files.ts';
import { App } from './layout/App.tsx';
import { attempt, host } from './state.ts';

connectCommands();
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (file) void attempt(async () => openFile(await host.readDropped(file)));
});
await attempt(start);
render(<App />, document.getElementById('app') as HTMLElement);
