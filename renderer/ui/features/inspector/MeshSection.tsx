// How the selected shapes become meshes.
import type { JSX } from 'preact';
import { diagonalOf } from '../../../../core/geometry/bounds.ts';
import { dimensionOf, isImplicit } from '../../../../core/geometry/kinds.ts';
import { meshOf, samplingOf } from '../../../../core/mesh/tessellate.ts';
import { mayBeSlow } from '../../../../core/mesh/worker-transfer.ts';
import type {
  GridSampling,
  IsoparametricSampling,
  Sampling,
  Steps,
  ToleranceSampling,
} from '../../../../core/scene/sampling.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { editSelected, selectedObjects } from '../../document/state.ts';
import { activeBounds } from '../../viewport/cameras.ts';
import { SelectField } from '../../widgets/fields/controls.tsx';
import { NumberField } from '../../widgets/fields/NumberField.tsx';
import { Section } from '../../widgets/fields/Section.tsx';

const MAX_STEPS = 1024;
const MIN_SPACING = 1 / 1024;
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
          onCommit={(typed) =>
            change('Steps', { steps: steps.map((old, at) => (at === direction ? typed : old)), pieceSteps: undefined })
          }
        />
      ))}
    </>
  );
}

const modelTolerance = (): number =>
  Number((((activeBounds.value && diagonalOf(activeBounds.value)) || 1) / 2000).toPrecision(1));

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
  const limits = { min: MIN_SPACING, max: 1, step: 0.01 };
  return (
    <>
      <NumberField
        {...limits}
        label="ΔS"
        value={spacing[0]}
        onCommit={(s) => change('ΔS', { spacing: [s, spacing[1]] })}
      />
      <NumberField
        {...limits}
        label="ΔT"
        value={spacing[1]}
        onCommit={(t) => change('ΔT', { spacing: [spacing[0], t] })}
      />
      <NumberField {...limits} label="ΔN" value={step} onCommit={(typed) => change('ΔN', { step: typed })} />
    </>
  );
}

function samplingMethods(object: SceneObject): Partial<Record<Sampling['kind'], string>> {
  const methods: Partial<Record<Sampling['kind'], string>> = { grid: 'Fixed grid' };
  if (!isImplicit(object.geometry)) {
    methods.tolerance = 'To a tolerance';
    if (dimensionOf(object.geometry) === 2) methods.isoparametric = 'Isoparametric lines';
  }
  if (samplingOf(object).kind === 'list') methods.list = 'The program’s own points';
  return methods;
}

function defaultSampling(object: SceneObject, kind: Sampling['kind']): Sampling {
  if (kind === 'tolerance') return { kind, tolerance: modelTolerance() };
  if (kind === 'isoparametric') return { kind, spacing: [1 / 8, 1 / 8], step: 1 / 64 };
  return samplingOf({ ...object, sampling: undefined });
}

export function MeshSection({ object }: { object: SceneObject }): JSX.Element | null {
  const dimension = dimensionOf(object.geometry);
  if (dimension === 0) return null;
  const sampling = samplingOf(object);
  const methods = samplingMethods(object);

  function set(label: string, next: Sampling | undefined): void {
    // Meshing now refuses what is past a limit here, at the field.
    if (selectedObjects.value.length === 1 && next?.kind === 'grid' && !mayBeSlow(object))
      meshOf({ ...object, sampling: next });
    editSelected(`Set ${label}`, (one) => (dimensionOf(one.geometry) === dimension ? { ...one, sampling: next } : one));
  }
  const change = (label: string, fields: object): void => set(label, { ...sampling, ...fields });

  return (
    <Section title="Mesh">
      <SelectField
        label="Sampling"
        value={sampling.kind}
        options={methods}
        onCommit={(kind) => set('Sampling', defaultSampling(object, kind))}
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
