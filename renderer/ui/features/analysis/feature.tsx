// Measures, overlays, basis functions and the OpenGL call. None of it is saved with the scene.
import type { JSX } from 'preact';
import { hasScene } from '../../document/state.ts';
import type { Pane } from '../../viewport/pane.ts';
import type { Feature } from '../feature.ts';
import { AnalysisTab } from './AnalysisTab.tsx';
import { BasisTab } from './BasisTab.tsx';
import { GlCallTab, Strides } from './GlCallTab.tsx';
import { Legend } from './Legend.tsx';
import { Probe } from './Probe.tsx';
import { withOverlays } from './scene-overlays.ts';

function AnalysisLayer({ pane }: { pane: Pane }): JSX.Element {
  return (
    <>
      <Strides pane={pane} />
      <Probe pane={pane} />
      <Legend pane={pane} />
    </>
  );
}

const shown = (): boolean => hasScene.value;

export const ANALYSIS_FEATURE: Feature = {
  inspectorTabs: [{ title: 'Analysis', order: 20, Content: AnalysisTab }],
  bottomTabs: [
    { title: 'Basis', order: 10, Content: BasisTab, shown },
    { title: 'OpenGL call', order: 30, Content: GlCallTab, shown },
  ],
  viewport: { decorateScene: withOverlays, HtmlLayer: AnalysisLayer },
};
