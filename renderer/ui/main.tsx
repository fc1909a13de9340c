import { computed, effect } from '@preact/signals';
import { type JSX, render } from 'preact';
import { isCurve, isSurface } from '../../core/geometry/kinds.ts';
import { menus, runCommand, runShortcut } from './commands.ts';
import { openFile, start } from './files.ts';
import { MenuBar } from './MenuBar.tsx';
import { attempt, host, notice, scene } from './state.ts';
import { Toolbar } from './Toolbar.tsx';
import { Viewport } from './Viewport.tsx';
import './style.css';

const summary = computed(() => {
  const { objects, credit } = scene.value;
  const counted = (noun: string, count: number): string => (count ? `${count} ${noun}${count > 1 ? 's' : ''}` : '');
  const shapes = objects.map(({ geometry }) => geometry);
  return [counted('surface', shapes.filter(isSurface).length), counted('curve', shapes.filter(isCurve).length), credit]
    .filter(Boolean)
    .join(' · ');
});

function App(): JSX.Element {
  return (
    <>
      <header>
        {!host.nativeMenus && <MenuBar />}
        <Toolbar />
      </header>
      <main>
        <Viewport />
        {notice.value && (
          <div role="alert">
            <p>{notice.value}</p>
            <button onClick={() => (notice.value = undefined)}>Dismiss</button>
          </div>
        )}
      </main>
      <footer>
        <span>{summary}</span>
        <span>Drag to orbit · Shift-drag to pan · Scroll to zoom</span>
      </footer>
    </>
  );
}

host.on('command', runCommand);
effect(() => void host.setMenus(menus.value));
addEventListener('keydown', runShortcut);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (file) void attempt(async () => openFile(await host.readDropped(file)));
});
await attempt(start);
render(<App />, document.getElementById('app') as HTMLElement);
