// What the layout holds beside its own parts. The functions here may read signals.
import type { ComponentType } from 'preact';
import type { Scene } from '../../../core/scene/types.ts';
import type { Command } from '../commands/command.ts';
import { DISPLAY_MODES, VIEW } from '../commands/view.ts';
import type { Pane } from '../viewport/pane.ts';

export interface Tab {
  readonly title: string;
  readonly Content: ComponentType;
  /** Always, if absent. */
  readonly shown?: () => boolean;
  /** A number beside the title, unless it is 0. */
  readonly count?: () => number;
}

export const INSPECTOR_TABS: readonly Tab[] = [];

export const BOTTOM_TABS: readonly Tab[] = [];

/** The first that is shown takes the place of the viewport, the outliner and the inspector. */
export const MAIN_VIEWS: readonly Required<Pick<Tab, 'Content' | 'shown'>>[] = [];

/** Each in turn changes the scene that the viewport draws, such as by adding objects. They do not run as the camera moves. */
export const SCENE_OVERLAYS: readonly ((scene: Scene) => Scene)[] = [];

/** Laid over each pane of the viewport, at its size. The pointer passes through them. */
export const PANE_OVERLAYS: readonly ComponentType<{ pane: Pane }>[] = [];

/** Groups of buttons at the right of the toolbar. */
export const VIEW_BUTTONS: readonly (readonly Command[])[] = [DISPLAY_MODES, [VIEW.net]];
