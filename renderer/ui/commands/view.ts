import {
  Circle,
  Focus,
  Globe,
  Grid3x3,
  Grip,
  LayoutGrid,
  Maximize,
  PanelBottom,
  PanelLeft,
  PanelRight,
  Waypoints,
} from 'lucide-preact';
import type { Vec2 } from '../../../core/geometry/vector.ts';
import { diagonalOf } from '../../../core/geometry/bounds.ts';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import type { DisplayMode } from '../../../core/scene/types.ts';
import { needsSelection } from '../editing/objects.ts';
import { selectionBounds } from '../editing/transform.ts';
import { bottomPanel, inspectorPanel, outlinerPanel } from '../layout/panels.ts';
import { display, selectedObjects } from '../state.ts';
import {
  activePane,
  bounds,
  cameraOf,
  fourViews,
  frame,
  lookFrom,
  moveCamera,
  type Side,
  turn,
} from '../viewport/cameras.ts';
import { gridShown } from '../viewport/grid.ts';
import { panBy, turnBy, zoomBy } from '../viewport/navigation.ts';
import { paneAt } from '../viewport/pane.ts';
import { type Command, type CommandMenu, toggle } from './command.ts';

/** As if the mouse were dragged or scrolled so far. */
const KEY_PIXELS = 32;

function modeCommand(mode: DisplayMode, look: Omit<Command, 'run'>): Command {
  return {
    ...look,
    checked: () => (display.value.mode ?? 'shaded') === mode,
    run: () => (display.value = { ...display.value, mode }),
  };
}

export const DISPLAY_MODES = [
  modeCommand('shaded', { label: 'Shaded', icon: Circle, shortcut: 'Alt+1' }),
  modeCommand('shaded-wireframe', { label: 'Shaded with Wireframe', icon: Globe, shortcut: 'Alt+2' }),
  modeCommand('wireframe', { label: 'Wireframe', icon: Grid3x3, shortcut: 'Alt+3' }),
  modeCommand('points', { label: 'Points', icon: Grip, shortcut: 'Alt+4' }),
];

/** A single point has no size to fill the view with, so its object stands in. */
function frameSelection(): void {
  const box = selectionBounds.value;
  frame(box && diagonalOf(box) > 0 ? box : sceneBounds({ objects: selectedObjects.value }));
}

export const VIEW = {
  net: {
    label: 'Control Net',
    icon: Waypoints,
    shortcut: 'N',
    checked: () => !!display.value.controlNet,
    run: () => (display.value = { ...display.value, controlNet: !display.value.controlNet }),
  },
  grid: toggle(gridShown, { label: 'Grid and Axes' }),
  frameAll: { label: 'Frame All', icon: Maximize, shortcut: 'Home', run: () => frame(bounds.value) },
  frameSelection: { label: 'Frame Selection', icon: Focus, shortcut: 'F', needs: needsSelection, run: frameSelection },
  four: toggle(fourViews, { label: 'Four Views', icon: LayoutGrid, shortcut: '4' }),
} satisfies Record<string, Command>;

export const PANELS = [
  toggle(outlinerPanel.open, { label: 'Outliner', icon: PanelLeft, shortcut: 'CmdOrCtrl+B' }),
  toggle(inspectorPanel.open, { label: 'Inspector', icon: PanelRight, shortcut: 'CmdOrCtrl+Alt+B' }),
  toggle(bottomPanel.open, { label: 'Bottom Panel', icon: PanelBottom, shortcut: 'CmdOrCtrl+J' }),
];

/** The digits are those of Blender's number pad. */
const SIDE_KEYS: Readonly<Record<Side, string>> = {
  Front: '1',
  Back: 'Shift+1',
  Right: '3',
  Left: 'Shift+3',
  Top: '7',
  Bottom: 'Shift+7',
};

const sideCommand = ([side, shortcut]: [string, string]): Command => ({
  label: `${side} View`,
  shortcut,
  run: () => moveCamera((from) => lookFrom(from, side as Side)),
});

/** The drag that takes the camera each way. */
const KEY_DRAGS: Readonly<Record<string, Vec2>> = {
  Left: [KEY_PIXELS, 0],
  Right: [-KEY_PIXELS, 0],
  Up: [0, KEY_PIXELS],
  Down: [0, -KEY_PIXELS],
};

function arrowMenu(label: string, held: string, move: typeof turnBy): CommandMenu {
  const commands = Object.entries(KEY_DRAGS).map(([way, by]) => ({
    label: `${label} ${way}`,
    shortcut: `${held}+${way}`,
    run: () => move(paneAt(activePane.value), by),
  }));
  return { label, groups: [commands] };
}

export const VIEWPOINT_MENU: CommandMenu = {
  label: 'Viewpoint',
  groups: [
    [
      {
        label: 'Perspective View',
        shortcut: '0',
        run: () => moveCamera((from) => turn(lookFrom(from, 'Front'), 0.45, 0.45)),
      },
      ...Object.entries(SIDE_KEYS).map(sideCommand),
    ],
    [
      {
        label: 'Orthographic',
        shortcut: '5',
        checked: () => !!cameraOf(activePane.value).orthographic,
        run: () => moveCamera((from) => ({ ...from, orthographic: !from.orthographic })),
      },
    ],
    [
      arrowMenu('Orbit', 'Alt', turnBy),
      arrowMenu('Pan', 'Alt+Shift', panBy),
      { label: 'Zoom In', shortcut: '=', run: () => zoomBy(paneAt(activePane.value), -4 * KEY_PIXELS) },
      { label: 'Zoom Out', shortcut: '-', run: () => zoomBy(paneAt(activePane.value), 4 * KEY_PIXELS) },
    ],
  ],
};
