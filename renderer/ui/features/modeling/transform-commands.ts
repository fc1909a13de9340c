import { Magnet, MousePointer2, Move, Rotate3d, Scaling, Weight } from 'lucide-preact';
import { AXES, scale } from '../../../../core/geometry/vector.ts';
import { cameraAxes } from '../../../../core/scene/camera.ts';
import { activePane, cameraOf, nearestAxis } from '../../viewport/cameras.ts';
import { gridSpacing } from '../../viewport/grid.ts';
import { startOperation } from '../../viewport/operation.ts';
import { paneAt, pointer } from '../../viewport/pane.ts';
import { type Command, type CommandMenu, radioCommand, toggleCommand } from '../../widgets/command.ts';
import { MIRROR_MENU } from './mirror.ts';
import { needsSelection } from './objects.ts';
import { snapEnabled } from './snapping.ts';
import { type TransformKind, translation } from './transform-delta.ts';
import { startTransform } from './transform-operation.ts';
import { movesCoincidentPoints, transformSelection } from './transform-selection.ts';
import { gizmoKind } from './TransformGizmo.tsx';
import { dragWeights, weightedHandles } from './weights.ts';

/** Fractions of a grid cell. */
const NUDGE = 0.1;
const LARGE_NUDGE = 1;

const grabCommand = (label: TransformKind, icon: Command['icon'], shortcut: string): Command => ({
  label,
  icon,
  shortcut,
  disabledReason: needsSelection,
  run: () => startTransform(label),
});

/** Along the world's axis that is nearest to a direction on the screen. */
function nudge(name: string, direction: 'right' | 'up' | 'back', sign: number): Command[] {
  const run = (cells: number): void => {
    const camera = cameraOf(activePane.value);
    const onScreen = cameraAxes(camera)[direction];
    const axis = nearestAxis(onScreen);
    transformSelection(
      'Nudge',
      translation(scale(AXES[axis], sign * Math.sign(onScreen[axis]) * cells * gridSpacing(camera))),
    );
  };
  const key = { Nearer: 'PageDown', Farther: 'PageUp' }[name] ?? name;
  return [
    { label: `Nudge ${name}`, shortcut: key, disabledReason: needsSelection, run: () => run(NUDGE) },
    { label: `Step ${name}`, shortcut: `Shift+${key}`, disabledReason: needsSelection, run: () => run(LARGE_NUDGE) },
  ];
}

const NUDGES = [
  nudge('Left', 'right', -1),
  nudge('Right', 'right', 1),
  nudge('Up', 'up', 1),
  nudge('Down', 'up', -1),
  nudge('Nearer', 'back', 1),
  nudge('Farther', 'back', -1),
];

export const GIZMOS = [
  radioCommand(gizmoKind, undefined, { label: 'No Gizmo', icon: MousePointer2, shortcut: 'Q' }),
  radioCommand(gizmoKind, 'Move', { label: 'Move Gizmo', icon: Move, shortcut: 'Shift+G' }),
  radioCommand(gizmoKind, 'Rotate', { label: 'Rotate Gizmo', icon: Rotate3d, shortcut: 'Shift+R' }),
  radioCommand(gizmoKind, 'Scale', { label: 'Scale Gizmo', icon: Scaling, shortcut: 'Shift+S' }),
];

export const SNAP = toggleCommand(snapEnabled, { label: 'Snap to Grid and Points', icon: Magnet, shortcut: 'M' });

export const TRANSFORM_MENU: CommandMenu = {
  label: 'Transform',
  groups: [
    [
      grabCommand('Move', Move, 'G'),
      grabCommand('Rotate', Rotate3d, 'R'),
      grabCommand('Scale', Scaling, 'S'),
      {
        label: 'Change Weight',
        icon: Weight,
        shortcut: 'W',
        disabledReason: () =>
          weightedHandles.value.length === 0 && 'Select a control point of a Bézier, B-spline or NURBS shape',
        run: () => startOperation(dragWeights(paneAt(activePane.value), pointer.value?.at)),
      },
      MIRROR_MENU,
      { label: 'Nudge', groups: [0, 1].map((size) => NUDGES.map((pair) => pair[size])) },
    ],
    GIZMOS,
    [SNAP, toggleCommand(movesCoincidentPoints, { label: 'Move Shared Points Together' })],
  ],
};
