// Editing trim loops, in the (u, v) plane and on the surface.
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { hasScene } from '../../document/state.ts';
import { Dots, positionsOf } from '../../viewport/Dots.tsx';
import type { Pane } from '../../viewport/pane.ts';
import type { Feature } from '../feature.ts';
import { handlesSuspended } from '../modeling/handles.ts';
import { trimHandleAt, trimHandles } from './handles.ts';
import { dragTrimPoint, isSamePoint, selectedTrimPoint, selectTrimPoint } from './trimming.ts';
import { TrimsTab } from './TrimsTab.tsx';

const showsTrimPoints = (): boolean => trimHandles.value.length > 0;

effect(() => {
  handlesSuspended.value = showsTrimPoints();
});

function TrimPoints({ pane }: { pane: Pane }): JSX.Element {
  const selected = trimHandles.value.filter((point) => isSamePoint(point, selectedTrimPoint.value));
  return (
    <g>
      <Dots pane={pane} kind="trim" points={positionsOf(trimHandles.value)} />
      <Dots pane={pane} kind="chosen" points={positionsOf(selected)} />
    </g>
  );
}

export const TRIMS_FEATURE: Feature = {
  bottomTabs: [{ title: 'Trims', order: 20, Content: TrimsTab, shown: () => hasScene.value }],
  viewport: {
    SvgLayer: TrimPoints,
    beginDrag({ pane, at }) {
      const point = trimHandleAt(pane, at);
      return point && dragTrimPoint(pane, point);
    },
    click({ pane, at }) {
      const point = trimHandleAt(pane, at);
      if (point) selectTrimPoint(point);
      return point !== undefined;
    },
  },
  statusHint: () =>
    showsTrimPoints() ? 'Drag a trim point · Leave the Trims tab to edit the surface’s own points' : undefined,
};
