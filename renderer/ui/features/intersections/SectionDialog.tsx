import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { centreOf } from '../../../../core/geometry/bounds.ts';
import { ORIGIN, type Vec3 } from '../../../../core/geometry/vector.ts';
import { sceneBounds } from '../../../../core/scene/bounds.ts';
import { selectedObjects } from '../../document/state.ts';
import { upAxis } from '../../viewport/cameras.ts';
import { Dialog, DialogTitle, submitting } from '../../widgets/Dialog.tsx';
import { VectorField } from '../../widgets/fields/NumberField.tsx';
import { addSection } from './commands.ts';

/** The plane starts level, through the middle of the selection. */
export function SectionDialog(): JSX.Element {
  const bounds = sceneBounds({ objects: selectedObjects.peek() });
  const origin = useSignal<Vec3>(bounds ? centreOf(bounds) : ORIGIN);
  const normal = useSignal(upAxis.peek());

  return (
    <Dialog label="Section" class="section-plane">
      <DialogTitle>Section by a plane</DialogTitle>
      <form onSubmit={submitting(() => addSection(origin.value, normal.value))}>
        <VectorField label="Point" value={origin.value} onCommit={(typed) => (origin.value = typed)} />
        <VectorField label="Normal" value={normal.value} onCommit={(typed) => (normal.value = typed)} />
        <div class="answers">
          <button class="button primary" autofocus>
            Add Section
          </button>
        </div>
      </form>
    </Dialog>
  );
}
