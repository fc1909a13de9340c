import {
  Circle,
  Cylinder,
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
import { framingPoints } from '../../../../core/analysis/framing.ts';
import { boundsOf, diagonalOf } from '../../../../core/geometry/bounds.ts';
import type { Vec2 } from '../../../../core/geometry/vector.ts';
import type { DisplayMode } from '../../../../core/scene/types.ts';
import { display, selectedObjects } from '../../document/state.ts';
import {
  activePane,
  cameraOf,
  fourViews,
  lookFrom,
  moveCamera,
  orbitCamera,
  type StandardView,
} from '../../viewport/cameras.ts';
import { frameAll, frameInAllPanes } from '../../viewport/framing.ts';
import { gridShown } from '../../viewport/grid.ts';
import { orbitBy, panBy, zoomBy } from '../../viewport/navigation.ts';
import { paneAt } from '../../viewport/pane.ts';
import { type Command, type CommandMenu, toggleCommand } from '../../widgets/command.ts';
import { bottomPanel, inspectorPanel, outlinerPanel } from '../../widgets/panels.ts';
import { selectedHandles } from '../modeling/handles.ts';
import { needsSelection } from '../modeling/objects.ts';
import { THEME_MENU } from './theme.ts';

/** As if the mouse were dragged or scrolled so far. */
const KEY_PIXELS = 32;

function modeCommand(mode: DisplayMode, fields: Omit<Command, 'run'>, edges?: true): Command {
  return {
    ...fields,
    checked: () => (display.value.mode ?? 'shaded') === mode && (mode !== 'shaded' || !display.value.edges === !edges),
    run: () => (display.value = { ...display.value, mode, edges }),
  };
}

export const DISPLAY_MODES = [
  modeCommand('shaded', { label: 'Shaded', icon: Circle, shortcut: 'Alt+1' }),
  modeCommand('shaded', { label: 'Shaded with Edges', icon: Cylinder, shortcut: 'Alt+5' }, true),
  modeCommand('shaded-wireframe', { label: 'Shaded with Wireframe', icon: Globe, shortcut: 'Alt+2' }),
  modeCommand('wireframe', { label: 'Wireframe', icon: Grid3x3, shortcut: 'Alt+3' }),
  modeCommand('points', { label: 'Points', icon: Grip, shortcut: 'Alt+4' }),
];

/** A single point has no size to fill the view with, so its object stands in. */
function frameSelection(): void {
  const points = selectedHandles.value.map(({ position }) => position);
  const box = boundsOf(points);
  frameInAllPanes(box && diagonalOf(box) > 0 ? points : framingPoints(selectedObjects.value));
}

export const VIEW = {
  net: {
    label: 'Control Net',
    icon: Waypoints,
    shortcut: 'N',
    checked: () => !!display.value.controlNet,
    run: () => (display.value = { ...display.value, controlNet: !display.value.controlNet }),
  },
  grid: toggleCommand(gridShown, { label: 'Grid and Axes' }),
  frameAll: { label: 'Frame All', icon: Maximize, shortcut: 'Home', run: frameAll },
  frameSelection: {
    label: 'Frame Selection',
    icon: Focus,
    shortcut: 'F',
    disabledReason: needsSelection,
    run: frameSelection,
  },
  four: toggleCommand(fourViews, { label: 'Four Views', icon: LayoutGrid, shortcut: '4' }),
} satisfies Record<string, Command>;

const PANELS = [
  toggleCommand(outlinerPanel.open, { label: 'Outliner', icon: PanelLeft, shortcut: 'CmdOrCtrl+B' }),
  toggleCommand(inspectorPanel.open, { label: 'Inspector', icon: PanelRight, shortcut: 'CmdOrCtrl+Alt+B' }),
  toggleCommand(bottomPanel.open, { label: 'Bottom Panel', icon: PanelBottom, shortcut: 'CmdOrCtrl+J' }),
];

/** The digits are those of Blender's number pad. */
const STANDARD_VIEW_KEYS: Readonly<Record<StandardView, string>> = {
  Front: '1',
  Back: 'Shift+1',
  Right: '3',
  Left: 'Shift+3',
  Top: '7',
  Bottom: 'Shift+7',
};

const standardViewCommand = ([side, shortcut]: [string, string]): Command => ({
  label: `${side} View`,
  shortcut,
  run: () => moveCamera((from) => lookFrom(from, side as StandardView)),
});

/** The drag that takes the camera each way. */
const KEY_DRAGS: Readonly<Record<string, Vec2>> = {
  Left: [KEY_PIXELS, 0],
  Right: [-KEY_PIXELS, 0],
  Up: [0, KEY_PIXELS],
  Down: [0, -KEY_PIXELS],
};

function arrowMenu(label: string, modifiers: string, move: typeof orbitBy): CommandMenu {
  const commands = Object.entries(KEY_DRAGS).map(([way, by]) => ({
    label: `${label} ${way}`,
    shortcut: `${modifiers}+${way}`,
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
        run: () => moveCamera((from) => orbitCamera(lookFrom(from, 'Front'), 0.45, 0.45)),
      },
      ...Object.entries(STANDARD_VIEW_KEYS).map(standardViewCommand),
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
      arrowMenu('Orbit', 'Alt', orbitBy),
      arrowMenu('Pan', 'Alt+Shift', panBy),
      { label: 'Zoom In', shortcut: '=', run: () => zoomBy(paneAt(activePane.value), -4 * KEY_PIXELS) },
      { label: 'Zoom Out', shortcut: '-', run: () => zoomBy(paneAt(activePane.value), 4 * KEY_PIXELS) },
    ],
  ],
};

export const VIEW_MENU: CommandMenu = {
  label: 'View',
  groups: [
    DISPLAY_MODES,
    [VIEW.net, VIEW.grid],
    [VIEWPOINT_MENU, VIEW.frameAll, VIEW.frameSelection, VIEW.four],
    [...PANELS, THEME_MENU],
  ],
};
