import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { diagonalOf } from '../../../../core/geometry/bounds.ts';
import { MAX_PICTURE_SIDE } from '../../../draw/limits.ts';
import { selection } from '../../document/state.ts';
import { activeBounds } from '../../viewport/cameras.ts';
import { roundLength } from '../../viewport/grid.ts';
import { paneSizes } from '../../viewport/pane.ts';
import { Dialog, DialogTitle, submitting } from '../../widgets/Dialog.tsx';
import { CheckField, SelectField } from '../../widgets/fields/controls.tsx';
import { NumberField, VectorField } from '../../widgets/fields/NumberField.tsx';
import { shownWindow } from '../program/session.ts';
import { shownFrame } from '../recording/session.ts';
import { EXPORT_FORMATS, exportAs, exportFormat } from './export.ts';

const NAMES = Object.fromEntries(EXPORT_FORMATS.map(({ name, extension }) => [name, `${name} (.${extension})`]));
const MESHINGS = { drawn: 'As drawn', tolerance: 'To a tolerance' };
/** Of the scene's size. */
const DEFAULT_RELATIVE_TOLERANCE = 1e-3;

export function ExportDialog(): JSX.Element {
  const format = exportFormat.value;
  const selectionOnly = useSignal(false);
  const meshing = useSignal<keyof typeof MESHINGS>('drawn');
  const tolerance = useSignal(
    roundLength(DEFAULT_RELATIVE_TOLERANCE * ((activeBounds.peek() && diagonalOf(activeBounds.peek()!)) || 1)),
  );
  const window = shownFrame.peek()?.frames.at(-1)?.window ?? shownWindow.peek();
  const shownSize = window ? [window.width, window.height] : paneSizes[0].peek();
  const size = useSignal<readonly number[]>(shownSize.map((side) => 2 * side));
  const toTolerance = format.option === 'tolerance' && meshing.value === 'tolerance';

  function submit(): Promise<unknown> {
    const [width, height] = size.value;
    const options = {
      tolerance: toTolerance ? tolerance.value : undefined,
      size: format.option === 'size' ? { width, height } : undefined,
    };
    return exportAs(format, options, selectionOnly.value);
  }

  return (
    <Dialog label="Export" class="export">
      <DialogTitle>Export</DialogTitle>
      <form onSubmit={submitting(submit)}>
        <SelectField
          label="Format"
          value={format.name}
          options={NAMES}
          onCommit={(chosen) => (exportFormat.value = EXPORT_FORMATS.find(({ name }) => name === chosen)!)}
        />
        {format.option === 'tolerance' && (
          <SelectField
            label="Mesh"
            value={meshing.value}
            options={MESHINGS}
            onCommit={(how) => (meshing.value = how)}
          />
        )}
        {toTolerance && (
          <NumberField
            label="Tolerance"
            value={tolerance.value}
            above={0}
            step={tolerance.value / 10}
            onCommit={(typed) => (tolerance.value = typed)}
          />
        )}
        {format.option === 'size' && (
          <VectorField
            label="Pixels"
            axes="WH"
            value={size.value}
            integer
            min={1}
            max={MAX_PICTURE_SIDE}
            onCommit={(typed) => (size.value = typed)}
          />
        )}
        {selection.value.objects.length > 0 && (
          <CheckField
            label="Only the selected objects"
            value={selectionOnly.value}
            onCommit={(on) => (selectionOnly.value = on)}
          />
        )}
        <div class="answers">
          <button class="button primary" autofocus>
            Export…
          </button>
        </div>
      </form>
    </Dialog>
  );
}
