import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { ComponentType, JSX } from 'preact';
import { hasProgram, host, recording } from '../document/state.ts';
import { Outliner } from '../features/outliner/Outliner.tsx';
import { VIEWPOINT_MENU } from '../features/view/commands.ts';
import { welcomeShown } from '../features/welcome/commands.ts';
import { Welcome } from '../features/welcome/Welcome.tsx';
import { RecordingWorkbench, Workbench } from '../features/workbench/Workbench.tsx';
import { Viewport } from '../viewport/Viewport.tsx';
import { Confirmation } from '../widgets/Confirmation.tsx';
import {
  bottomPanel,
  bottomTab,
  dialog,
  inspectorPanel,
  inspectorTab,
  outlinerPanel,
  showBottomTab,
  showInspectorTab,
} from '../widgets/panels.ts';
import { PopupMenu } from '../widgets/PopupMenu.tsx';
import { Splitter } from '../widgets/Splitter.tsx';
import { Tabs } from '../widgets/Tabs.tsx';
import { BOTTOM_TABS, FEATURE_DIALOGS, INSPECTOR_TABS, VIEWPORT_EXTENSIONS } from './features.ts';
import { KeysDialog } from './KeysDialog.tsx';
import { contextMenu } from './menus.ts';
import { Notice } from './Notice.tsx';
import { Palette } from './Palette.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TitleBar } from './TitleBar.tsx';
import { Toolbar, ToolRail } from './Toolbar.tsx';

const DIALOGS: Readonly<Record<string, ComponentType>> = {
  ...FEATURE_DIALOGS,
  confirmation: Confirmation,
  palette: Palette,
  keys: KeysDialog,
};

function InspectorPanel(): JSX.Element {
  return (
    <aside class="panel inspector" aria-label="Inspector" style={{ width: `${inspectorPanel.size.value}px` }}>
      <Splitter label="Inspector width" panel={inspectorPanel} edge="left" />
      <Tabs label="Inspector" tabs={INSPECTOR_TABS} chosen={inspectorTab.value} onChoose={showInspectorTab} />
    </aside>
  );
}

function BottomPanel(): JSX.Element {
  const open = bottomPanel.open.value;
  const Chevron = open ? ChevronDown : ChevronUp;
  return (
    <section class="panel bottom" aria-label="Panel" style={{ height: open ? `${bottomPanel.size.value}px` : 'auto' }}>
      {open && <Splitter label="Panel height" panel={bottomPanel} edge="top" />}
      <Tabs label="Panel" tabs={BOTTOM_TABS} chosen={bottomTab.value} onChoose={showBottomTab} folded={!open}>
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
      <Outliner contextMenu={contextMenu} />
    </aside>
  );
}

function OpenDialog(): JSX.Element | undefined {
  const Content = dialog.value === undefined ? undefined : DIALOGS[dialog.value];
  return Content && <Content />;
}

function Editor(): JSX.Element {
  return (
    <div class="editor">
      <ToolRail />
      <Viewport extensions={VIEWPORT_EXTENSIONS} contextMenu={contextMenu} viewpointMenu={VIEWPOINT_MENU} />
    </div>
  );
}

function fullPageView(): ComponentType | undefined {
  if (welcomeShown.value) return Welcome;
  if (recording.value) return RecordingWorkbench;
  return hasProgram.value ? Workbench : undefined;
}

export function App(): JSX.Element {
  const FullPageView = fullPageView();
  return (
    <>
      <header>
        <h1 class="visually-hidden">EvalMesh</h1>
        {!host.nativeMenus && <TitleBar />}
        {!FullPageView && <Toolbar />}
        <PopupMenu />
      </header>
      <div class="workspace">
        {!FullPageView && outlinerPanel.open.value && <OutlinerPanel />}
        <main>
          <div class="main-area">
            {FullPageView ? <FullPageView /> : <Editor />}
            <Notice />
          </div>
          {!welcomeShown.value && <BottomPanel />}
        </main>
        {!FullPageView && inspectorPanel.open.value && <InspectorPanel />}
      </div>
      <StatusBar />
      <OpenDialog />
    </>
  );
}
