import { Circle, Globe, Grid3x3, Grip, Maximize, Waypoints } from 'lucide-preact';
import type { DisplayMode } from '../../../core/scene/types.ts';
import { display } from '../state.ts';
import { frameAll } from '../viewport/cameras.ts';
import type { Command } from './command.ts';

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

export const VIEW = {
  net: {
    label: 'Control Net',
    icon: Waypoints,
    shortcut: 'N',
    checked: () => !!display.value.controlNet,
    run: () => (display.value = { ...display.value, controlNet: !display.value.controlNet }),
  },
  frameAll: { label: 'Frame All', icon: Maximize, shortcut: 'Home', run: frameAll },
} satisfies Record<string, Command>;
