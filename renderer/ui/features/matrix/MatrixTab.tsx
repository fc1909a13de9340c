// The geometry matrix of a cubic curve or bicubic patch, to read and to type into.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { breaksOf } from '../../../../core/geometry/basis.ts';
import { isCurve } from '../../../../core/geometry/kinds.ts';
import type { CubicForm } from '../../../../core/geometry/operations/cubic-forms.ts';
import {
  cubicProblem,
  geometryMatrixOf,
  withGeometryMatrix,
} from '../../../../core/geometry/operations/geometry-matrix.ts';
import { basesOf } from '../../../../core/geometry/spline.ts';
import type { Grid } from '../../../../core/geometry/types.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import { isSplineObject, type SplineObject } from '../../../../core/scene/edits/reshape.ts';
import { activeObject, attempt, host } from '../../document/state.ts';
import { SelectField } from '../../widgets/fields/controls.tsx';
import { NumberField } from '../../widgets/fields/NumberField.tsx';
import { mayLoseDefinitions } from '../modeling/definition-loss.ts';
import { setGeometry } from '../modeling/join-constraints.ts';
import { BlendingPlot } from './BlendingPlot.tsx';
import { withPastedMatrix } from './pasted-matrix.ts';
import { BasisMatrix, GeometryMatrix } from './tables.tsx';

const FORMS: Partial<Record<CubicForm, string>> = {
  hermite: 'Hermite',
  bezier: 'Bézier',
  'b-spline': 'B-spline',
  power: 'Power',
};

function ownForm(kind: string): CubicForm {
  if (/^(hermite|natural|catmull-rom)-/.test(kind)) return 'hermite';
  return kind.startsWith('b-spline-') ? 'b-spline' : 'bezier';
}

function SpanMatrix({ object }: { object: SplineObject }): JSX.Element {
  const shape = object.geometry;
  const form = useSignal(ownForm(shape.kind));
  const chosen = useSignal([0, 0]);
  const counts = basesOf(shape).map((basis) => breaksOf(basis).length - 1);
  const span = counts.map((count, direction) => Math.min(chosen.value[direction], count - 1));
  const geometry = geometryMatrixOf(shape, span, form.value);

  function change(typed: Grid<Vec3>): void {
    const changed = withGeometryMatrix(shape, span, form.value, typed);
    const apply = (): void => setGeometry('Set Matrix', object.id, changed);
    if (changed.kind === shape.kind) return apply();
    void attempt(async () => (await mayLoseDefinitions('Set Matrix', [object])) && apply());
  }
  const paste = async (): Promise<void> => change(withPastedMatrix(geometry, await host.readClipboard()));

  return (
    <div class="matrix-tab">
      <div class="matrix-bar">
        <SelectField label="Form" options={FORMS} value={form.value} onCommit={(typed) => (form.value = typed)} />
        {counts.map(
          (count, direction) =>
            count > 1 && (
              <NumberField
                key={direction}
                label={`Span in ${'uv'[direction]}, of ${count}`}
                value={span[direction] + 1}
                integer
                min={1}
                max={count}
                onCommit={(typed) => (chosen.value = span.map((old, at) => (at === direction ? typed - 1 : old)))}
              />
            ),
        )}
        <p class="equation">
          <b>{isCurve(shape) ? 'Q(u) = S·M·G' : 'Q(u, v) = S·M·G·Mᵀ·Tᵀ'}</b>
          <span>S = [u³ u² u 1]</span>
          {!isCurve(shape) && <span>T = [v³ v² v 1]</span>}
        </p>
        <button class="button" onClick={() => void attempt(paste)}>
          Paste G
        </button>
      </div>
      <div class="matrices">
        <GeometryMatrix form={form.value} geometry={geometry} onChange={change} />
        <BasisMatrix form={form.value} />
        <BlendingPlot form={form.value} />
      </div>
    </div>
  );
}

export function MatrixTab(): JSX.Element {
  const object = activeObject.value;
  if (!object || !isSplineObject(object))
    return <p class="empty">Select a cubic curve or a bicubic surface to see its geometry matrix.</p>;
  const problem = cubicProblem(object.geometry);
  return problem ? <p class="empty">{problem}</p> : <SpanMatrix key={object.id} object={object} />;
}
