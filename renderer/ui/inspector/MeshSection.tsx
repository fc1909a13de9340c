// How the selected shapes become meshes.
import type { JSX } from 'preact';
import { diagonalOf } from '../../../core/geometry/bounds.ts';
import { dimensionOf, isImplicit } from '../../../core/geometry/kinds.ts';
import { mayBeSlow } from '../../../core/mesh/worker-transfer.ts';
import { meshOf, samplingOf } from '../../../core/mesh/tessellate.ts';
import type {
  GridSampling,
  IsoparametricSampling,
  Sampling,
  Steps,
  ToleranceSampling,
} from '../../../core/scene/sampling.ts';
import type { SceneObject } from '../../../core/scene/types.ts';
import { SelectField } from '../fields/controls.tsx';
import { NumberField } from '../fields/NumberField.tsx';
import { Section } from '../fields/Section.tsx';
import { editSelected, selectedObjects } from '../state.ts';
import { bounds } from '../viewport/cameras.ts';

const MAX_STEPS = 1024;
const FINEST_SHARE = 1 / 1024;
const DRAWS = { fill: 'Filled', lines: 'Wireframe', points: 'Points', outline: 'Outline' };

type Change<S> = (label: string, fields: Partial<S>) => void;

/** GLU gives each span a number of its own, and often the same one. */
function commonTo(steps: Steps): number | undefined {
  const [first, ...others] = [steps].flat();
  return others.every((count) => count === first) ? first : undefined;
}

function GridFields({
  sampling: { steps },
  change,
}: {
  sampling: GridSampling;
  change: Change<GridSampling>;
}): JSX.Element {
  return (
    <>
      {steps.map((count, direction) => (
        <NumberField
          key={direction}
          label={steps.length > 1 ? `Steps in ${(steps.length > 2 ? 'xyz' : 'uv')[direction]}` : 'Steps'}
          value={commonTo(count)}
          integer
          min={1}
          max={MAX_STEPS}
          onCommit={(typed) => change('Steps', { steps: steps.map((old, at) => (at === direction ? typed : old)) })}
        />
      ))}
    </>
  );
}

const modelTolerance = (): number => Number((((bounds.value && diagonalOf(bounds.value)) || 1) / 2000).toPrecision(1));

function ToleranceFields({
  sampling: { tolerance, unit = 'model' },
  change,
}: {
  sampling: ToleranceSampling;
  change: Change<ToleranceSampling>;
}): JSX.Element {
  return (
    <>
      <NumberField
        label="Tolerance"
        value={tolerance}
        above={0}
        step={tolerance / 5}
        onCommit={(typed) => change('Tolerance', { tolerance: typed })}
      />
      <SelectField
        label="Measured in"
        value={unit}
        options={{ model: 'Model units', pixels: 'Pixels' }}
        onCommit={(chosen) =>
          change('Tolerance', { unit: chosen, tolerance: chosen === 'pixels' ? 0.5 : modelTolerance() })
        }
      />
    </>
  );
}

function IsoparametricFields({
  sampling: { spacing, step },
  change,
}: {
  sampling: IsoparametricSampling;
  change: Change<IsoparametricSampling>;
}): JSX.Element {
  const share = { min: FINEST_SHARE, max: 1, step: 0.01 };
  return (
    <>
      <NumberField
        {...share}
        label="ΔS"
        value={spacing[0]}
        onCommit={(s) => change('ΔS', { spacing: [s, spacing[1]] })}
      />
      <NumberField
        {...share}
        label="ΔT"
        value={spacing[1]}
        onCommit={(t) => change('ΔT', { spacing: [spacing[0], t] })}
      />
      <NumberField {...share} label="ΔN" value={step} onCommit={(typed) => change('ΔN', { step: typed })} />
    </>
  );
}

export function MeshSection({ object }: { object: SceneObject }): JSX.Element | null {
  const dimension = dimensionOf(object.geometry);
  if (dimension === 0) return null;
  const sampling = samplingOf(object);
  const methods = {
    grid: 'Fixed grid',
    ...(!isImplicit(object.geometry) && { tolerance: 'To a tolerance' }),
    ...(!isImplicit(object.geometry) && dimension === 2 && { isoparametric: 'Isoparametric lines' }),
    ...(sampling.kind === 'list' && { list: 'The program’s own points' }),
  };

  function set(label: string, next: Sampling | undefined): void {
    // Meshing now refuses what is past a limit here, at the field.
    if (selectedObjects.value.length === 1 && next?.kind === 'grid' && !mayBeSlow(object))
      meshOf({ ...object, sampling: next });
    editSelected(`Set ${label}`, (one) => (dimensionOf(one.geometry) === dimension ? { ...one, sampling: next } : one));
  }
  const change = (label: string, fields: object): void => set(label, { ...sampling, ...fields });
  const starts = (kind: string): Sampling =>
    kind === 'tolerance'
      ? { kind, tolerance: modelTolerance() }
      : kind === 'isoparametric'
        ? { kind, spacing: [1 / 8, 1 / 8], step: 1 / 64 }
        : samplingOf({ ...object, sampling: undefined });

  return (
    <Section title="Mesh">
      <SelectField
        label="Sampling"
        value={sampling.kind}
        options={methods}
        onCommit={(kind) => set('Sampling', starts(kind))}
      />
      {sampling.kind === 'grid' && <GridFields {...{ sampling, change }} />}
      {sampling.kind === 'tolerance' && <ToleranceFields {...{ sampling, change }} />}
      {sampling.kind === 'isoparametric' && <IsoparametricFields {...{ sampling, change }} />}
      {dimension === 2 && (sampling.kind === 'grid' || sampling.kind === 'tolerance') && (
        <SelectField
          label="Draw as"
          value={sampling.draw ?? 'fill'}
          options={DRAWS}
          onCommit={(draw) => change('Drawing', { draw })}
        />
      )}
    </Section>
  );
}
