import { signal } from '@preact/signals';
import { ChevronDown, ChevronUp, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { Popup } from '../commands/Popup.tsx';
import { host, notice } from '../state.ts';
import { Viewport } from '../viewport/Viewport.tsx';
import { MenuBar } from './MenuBar.tsx';
import { bottomPanel, bottomTab, inspectorPanel, showTab } from './panels.ts';
import { BOTTOM_TABS, INSPECTOR_TABS, MAIN_VIEWS } from './slots.ts';
import { Splitter } from './Splitter.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Tabs } from './Tabs.tsx';
import { Toolbar } from './Toolbar.tsx';

const inspectorTab = signal<string | undefined>(undefined);

function InspectorPanel(): JSX.Element {
  const choose = (title: string): void => void (inspectorTab.value = title);
  return (
    <aside class="panel inspector" aria-label="Inspector" style={{ width: `${inspectorPanel.size.value}px` }}>
      <Splitter label="Inspector width" panel={inspectorPanel} edge="left" />
      <Tabs label="Inspector" tabs={INSPECTOR_TABS} chosen={inspectorTab.value} onChoose={choose} />
    </aside>
  );
}

function BottomPanel(): JSX.Element {
  const open = bottomPanel.open.value;
  const Chevron = open ? ChevronDown : ChevronUp;
  return (
    <section class="panel bottom" aria-label="Panel" style={{ height: open ? `${bottomPanel.size.value}px` : 'auto' }}>
      {open && <Splitter label="Panel height" panel={bottomPanel} edge="top" />}
      <Tabs label="Panel" tabs={BOTTOM_TABS} chosen={bottomTab.value} onChoose={showTab} folded={!open}>
        <button
          class="icon-button"
          aria-label={open ? 'Collapse panel' : 'Expand panel'}
          onClick={() => (bottomPanel.open.value = !open)}
        >
          <Chevron size={16} aria-hidden />
        </button>
      </Tabs>
    </section>
  );
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="notice" role="alert">
      <p>{notice.value}</p>
      <button class="icon-button" aria-label="Dismiss" onClick={() => (notice.value = undefined)}>
        <X size={16} aria-hidden />
      </button>
    </div>
  );
}

export function App(): JSX.Element {
  const replacement = MAIN_VIEWS.find(({ shown }) => shown());
  return (
    <>
      <header>
        <h1 class="unseen">EvalMesh</h1>
        {!host.nativeMenus && <MenuBar />}
        {!replacement && <Toolbar />}
        <Popup />
      </header>
      <div class="workspace">
        <main>
          <div class="stage">
            {replacement ? <replacement.Content /> : <Viewport />}
            <Notice />
          </div>
          <BottomPanel />
        </main>
        {!replacement && inspectorPanel.open.value && <InspectorPanel />}
      </div>
      <StatusBar />
    </>
  );
}
