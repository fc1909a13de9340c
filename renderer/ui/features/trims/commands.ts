import { CircleDashed, Lasso, SquareDashed } from 'lucide-preact';
import {
  flipLoop,
  type HoleShape,
  trimsOf,
  withNewHole,
  withoutLoop,
  withoutTrims,
} from '../../../../core/scene/edits/trims.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { activeSurface } from './handles.ts';
import { addHole, drawHole, editTrims, placesInSight, selectedTrimPoint } from './trimming.ts';

const needsSurface = (): string | false => !activeSurface.value && 'Select a spline surface';
const needsLoop = (): string | false => !selectedTrimPoint.value && 'Choose a loop in the Trims tab';

function holeCommand(shape: HoleShape, fields: Omit<Command, 'run'>): Command {
  return {
    ...fields,
    disabledReason: needsSurface,
    run: () => addHole(fields.label, (surface) => withNewHole(surface, shape, placesInSight())),
  };
}

export const TRIM_COMMANDS: readonly (readonly Command[])[] = [
  [
    holeCommand('round', { label: 'Add Round Hole', icon: CircleDashed }),
    holeCommand('square', { label: 'Add Square Hole', icon: SquareDashed }),
    { label: 'Draw Hole', icon: Lasso, disabledReason: needsSurface, run: drawHole },
  ],
  [
    {
      label: 'Flip Loop',
      disabledReason: needsLoop,
      run: () => editTrims('Flip Loop', (surface) => flipLoop(surface, selectedTrimPoint.value!.loop)),
    },
    {
      label: 'Delete Loop',
      disabledReason: needsLoop,
      run: () => editTrims('Delete Loop', (surface) => withoutLoop(surface, selectedTrimPoint.value!.loop)),
    },
    {
      label: 'Remove All Trims',
      disabledReason: () =>
        !(activeSurface.value && trimsOf(activeSurface.value.geometry).length > 0) && 'Select a trimmed surface',
      run: () => editTrims('Remove All Trims', withoutTrims),
    },
  ],
];

export const TRIM_MENU: CommandMenu = { label: 'Trim', groups: TRIM_COMMANDS };
