import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { JSX } from 'preact';
import { Palette } from '../commands/Palette.tsx';
import { Popup } from '../commands/Popup.tsx';
import { ExportDialog } from '../exporting/ExportDialog.tsx';
import { Outliner } from '../outliner/Outliner.tsx';
import { ProgramView } from '../program/ProgramView.tsx';
import { hasProgram, host } from '../state.ts';
import { Viewport } from '../viewport/Viewport.tsx';
import { Welcome } from '../welcome/Welcome.tsx';
import { KeysDialog } from './KeysDialog.tsx';
import { Notice } from './Notice.tsx';
import {
  bottomPanel,
  bottomTab,
  dialog,
  inspect,
  inspectorPanel,
  inspectorTab,
  outlinerPanel,
  showTab,
  welcoming,
} from './panels.ts';
import { BOTTOM_TABS, INSPECTOR_TABS } from './slots.ts';
import { Splitter } from './Splitter.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Tabs } from './Tabs.tsx';
import { TitleBar } from './TitleBar.tsx';
import { Toolbar, ToolRail } from './Toolbar.tsx';

const DIALOGS = { palette: Palette, export: ExportDialog, keys: KeysDialog };

function InspectorPanel(): JSX.Element {
  return (
    <aside class="panel inspector" aria-label="Inspector" style={{ width: `${inspectorPanel.size.value}px` }}>
      <Splitter label="Inspector width" panel={inspectorPanel} edge="left" />
      <Tabs label="Inspector" tabs={INSPECTOR_TABS} chosen={inspectorTab.value} onChoose={inspect} />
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

function OutlinerPanel(): JSX.Element {
  return (
    <aside class="panel outliner" aria-label="Outliner" style={{ width: `${outlinerPanel.size.value}px` }}>
      <Splitter label="Outliner width" panel={outlinerPanel} edge="right" />
      <Outliner />
    </aside>
  );
}

function OpenDialog(): JSX.Element | undefined {
  const Content = dialog.value && DIALOGS[dialog.value];
  return Content && <Content />;
}

function Editor(): JSX.Element {
  return (
    <div class="editor">
      <ToolRail />
      <Viewport />
    </div>
  );
}

export function App(): JSX.Element {
  const Replacement = welcoming.value ? Welcome : hasProgram.value && ProgramView;
  return (
    <>
      <header>
        <h1 class="unseen">EvalMesh</h1>
        {!host.nativeMenus && <TitleBar />}
        {!Replacement && <Toolbar />}
        <Popup />
      </header>
      <div class="workspace">
        {!Replacement && outlinerPanel.open.value && <OutlinerPanel />}
        <main>
          <div class="stage">
            {Replacement ? <Replacement /> : <Editor />}
            <Notice />
          </div>
          {!welcoming.value && <BottomPanel />}
        </main>
        {!Replacement && inspectorPanel.open.value && <InspectorPanel />}
      </div>
      <StatusBar />
      <OpenDialog />
    </>
  );
}
