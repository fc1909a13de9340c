// What the layout holds beside its own parts. The functions here may read signals.
import { computed } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { Scene } from '../../../core/scene/types.ts';
import type { Command } from '../commands/command.ts';
import { DISPLAY_MODES, VIEW } from '../commands/view.ts';
import { ObjectTab } from '../inspector/ObjectTab.tsx';
import { SceneTab } from '../inspector/SceneTab.tsx';
import { ConsoleTab } from '../program/ConsoleTab.tsx';
import { FindingsTab } from '../program/FindingsTab.tsx';
import { ProgramView } from '../program/ProgramView.tsx';
import { findings } from '../program/session.ts';
import { AnalysisTab } from '../seeing/AnalysisTab.tsx';
import { BasisTab } from '../seeing/BasisTab.tsx';
import { CallTab, Strides } from '../seeing/CallTab.tsx';
import { SEEING } from '../seeing/commands.ts';
import { Legend } from '../seeing/Legend.tsx';
import { withAids } from '../seeing/overlay.ts';
import { Probe } from '../seeing/Probe.tsx';
import { TRIMS_TAB } from '../trims/handles.ts';
import { TrimsTab } from '../trims/TrimsTab.tsx';
import { hasProgram } from '../state.ts';
import type { Pane } from '../viewport/pane.ts';

export interface Tab {
  readonly title: string;
  readonly Content: ComponentType;
  /** Always, if absent. */
  readonly shown?: () => boolean;
  /** A number beside the title, unless it is 0. */
  readonly count?: () => number;
}

export const INSPECTOR_TABS: readonly Tab[] = [
  { title: 'Object', Content: ObjectTab },
  { title: 'Analysis', Content: AnalysisTab },
  { title: 'Scene', Content: SceneTab },
];

const forProgram = (): boolean => hasProgram.value;
const forScene = (): boolean => !hasProgram.value;

export const BOTTOM_TABS: readonly Tab[] = [
  { title: 'Basis', Content: BasisTab, shown: forScene },
  { title: TRIMS_TAB, Content: TrimsTab, shown: forScene },
  { title: 'OpenGL call', Content: CallTab, shown: forScene },
  { title: 'Console', Content: ConsoleTab, shown: forProgram },
  { title: 'Findings', Content: FindingsTab, shown: forProgram, count: () => findings.value.length },
];

/** The first that is shown takes the place of the viewport, the outliner and the inspector. */
const MAIN_VIEWS: readonly Required<Pick<Tab, 'Content' | 'shown'>>[] = [{ Content: ProgramView, shown: forProgram }];

export const mainViewShown = computed(() => MAIN_VIEWS.find(({ shown }) => shown()));

/** Each in turn changes the scene that the viewport draws, such as by adding objects. They do not run as the camera moves. */
export const SCENE_OVERLAYS: readonly ((scene: Scene) => Scene)[] = [withAids];

/** Laid over each pane of the viewport, at its size. The pointer passes through them. */
export const PANE_OVERLAYS: readonly ComponentType<{ pane: Pane }>[] = [Strides, Probe, Legend];

/** Groups of buttons at the right of the toolbar. */
export const VIEW_BUTTONS: readonly (readonly Command[])[] = [
  DISPLAY_MODES,
  [VIEW.net, SEEING.hull, SEEING.probe, SEEING.combs, SEEING.gaussian, SEEING.zebra, SEEING.joins],
];
