import type { JSX } from 'preact';
import { InputError } from '../../../core/errors.ts';
import { countOf } from '../../../core/geometry/basis.ts';
import { curvesOf, valueAt } from '../../../core/geometry/definition.ts';
import { isCurve, isShape, isSurface } from '../../../core/geometry/kinds.ts';
import { curveSpline, surfaceSpline } from '../../../core/geometry/spline.ts';
import type { Shape } from '../../../core/geometry/types.ts';
import { createObject } from '../../../core/scene/create.ts';
import { geometryProblem } from '../../../core/scene/validation.ts';
import type { Geometry, SceneObject } from '../../../core/scene/types.ts';
import { reform } from '../editing/objects.ts';
import { CheckField, SelectField } from '../fields/controls.tsx';
import { NumberField, VectorField } from '../fields/NumberField.tsx';
import { formatNumber, parseNumbers } from '../fields/numbers.ts';
import { Readout, Section } from '../fields/Section.tsx';
import { TextField } from '../fields/TextField.tsx';
import { type Setting, SETTINGS, withValueAt } from './settings.ts';

type Change = (setting: Setting, value: unknown) => void;

const kindName = (geometry: Geometry): string => createObject(geometry).name;

function SettingField({ shape, setting, change }: { shape: Shape; setting: Setting; change: Change }): JSX.Element {
  const { label, path } = setting;
  const held = valueAt<never>(shape, path);
  const onCommit = (value: unknown): void => change(setting, value);
  switch (setting.type) {
    case 'number': {
      const { type: _type, path: _path, absent, ...rules } = setting;
      return <NumberField {...rules} value={held ?? absent} onCommit={onCommit} />;
    }
    case 'vector':
      return <VectorField label={label} axes={setting.axes} value={held ?? setting.absent ?? []} onCommit={onCommit} />;
    case 'choice':
      return <SelectField label={label} options={setting.options} value={held ?? setting.absent} onCommit={onCommit} />;
    case 'flag':
      return <CheckField label={label} value={held ?? false} onCommit={onCommit} />;
    case 'formula':
      return (
        <div class="long-text">
          <TextField label={label} value={held ?? ''} onCommit={onCommit} />
        </div>
      );
    case 'knots': {
      const text = (held ?? []).map((knot: number) => formatNumber(knot)).join(' ');
      return (
        <div class="long-text">
          <TextField label={label} value={text} onCommit={(typed) => onCommit(parseNumbers(typed))} />
        </div>
      );
    }
  }
}

/** The shape's own settings, then those of the curves that it is built from. */
function Definition({ shape, change }: { shape: Shape; change: Change }): JSX.Element {
  return (
    <>
      {SETTINGS[shape.kind].map((setting) => (
        <SettingField key={setting.label} {...{ shape, setting, change }} />
      ))}
      {curvesOf(shape).map(([curve, path]) => {
        const [field, index] = path;
        const role = index === undefined ? String(field) : `${String(field).slice(0, -1)} ${Number(index) + 1}`;
        const inner: Change = (setting, value) => change({ ...setting, path: [...path, ...setting.path] }, value);
        return (
          <div key={role} class="subgroup" role="group" aria-label={role}>
            <Readout label={role[0].toUpperCase() + role.slice(1)}>{kindName(curve)}</Readout>
            <Definition shape={curve} change={inner} />
          </div>
        );
      })}
    </>
  );
}

function Summary({ geometry }: { geometry: Geometry }): JSX.Element | null {
  if (geometry.kind === 'primitives') return <Readout label="Vertices">{geometry.positions.length / 3}</Readout>;
  const spline = isCurve(geometry) ? curveSpline(geometry) : isSurface(geometry) ? surfaceSpline(geometry) : undefined;
  if (!spline) return null;
  const bases = 'basis' in spline ? [spline.basis] : spline.bases;
  return (
    <>
      <Readout label="Degree">
        {bases.map(({ order }) => order - 1).join(' × ')}
        {spline.rational && ', rational'}
      </Readout>
      <Readout label="Spline points">{bases.map(countOf).join(' × ')}</Readout>
    </>
  );
}

export function ShapeSection({ object: { id, geometry } }: { object: SceneObject }): JSX.Element {
  const change: Change = (setting, value) => {
    const changed = withValueAt(geometry, setting.path, value, 'absent' in setting ? setting.absent : undefined);
    const fault = geometryProblem(changed);
    if (fault) throw new InputError(`${fault[0].toUpperCase()}${fault.slice(1)}`.replace(/\.?$/, '.'));
    reform(`Set ${setting.label}`, [id], (object) => ({ ...object, geometry: changed }));
  };
  return (
    <Section title="Shape">
      <Readout label="Kind">{kindName(geometry)}</Readout>
      <Summary geometry={geometry} />
      {isShape(geometry) && <Definition shape={geometry} change={change} />}
    </Section>
  );
}
