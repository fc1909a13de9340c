import type { JSX } from 'preact';
import { InputError } from '../../../../core/errors.ts';
import { countOf } from '../../../../core/geometry/basis.ts';
import { curvesOf, valueAt } from '../../../../core/geometry/definition.ts';
import { isCurve, isShape, isSurface } from '../../../../core/geometry/kinds.ts';
import { withTrimsOf } from '../../../../core/geometry/operations/trims.ts';
import { curveSpline, surfaceSpline } from '../../../../core/geometry/spline.ts';
import type { Shape } from '../../../../core/geometry/types.ts';
import { createObject } from '../../../../core/scene/create.ts';
import type { Geometry, SceneObject } from '../../../../core/scene/types.ts';
import { geometryProblem } from '../../../../core/scene/validation.ts';
import { CheckField, SelectField } from '../../widgets/fields/controls.tsx';
import { NumberField, VectorField } from '../../widgets/fields/NumberField.tsx';
import { formatNumber, parseNumbers } from '../../widgets/fields/numbers.ts';
import { Readout, Section } from '../../widgets/fields/Section.tsx';
import { TextField } from '../../widgets/fields/TextField.tsx';
import { changeShapes } from '../modeling/objects.ts';
import { SHAPE_PROPERTIES, type ShapeProperty, withValueAt } from './shape-properties.ts';

type Change = (property: ShapeProperty, value: unknown) => void;

const kindName = (geometry: Geometry): string => createObject(geometry).name;

function PropertyField({
  shape,
  property,
  change,
}: {
  shape: Shape;
  property: ShapeProperty;
  change: Change;
}): JSX.Element | null {
  const { label, path, implied } = property;
  const current = (implied ? implied.read(shape) : valueAt(shape, path)) as never;
  if (implied && current === undefined) return null;
  const onCommit = (value: unknown): void => change(property, implied ? implied.write(shape, value as never) : value);
  switch (property.type) {
    case 'number': {
      const { type: _type, path: _path, implied: _implied, fallback, ...rules } = property;
      return <NumberField {...rules} value={current ?? fallback} onCommit={onCommit} />;
    }
    case 'vector':
      return (
        <VectorField
          label={label}
          axes={property.axes}
          value={current ?? property.fallback ?? []}
          onCommit={onCommit}
        />
      );
    case 'choice':
      return (
        <SelectField
          label={label}
          options={property.options}
          value={current ?? property.fallback}
          onCommit={onCommit}
        />
      );
    case 'flag':
      return <CheckField label={label} value={current ?? false} onCommit={onCommit} />;
    case 'formula':
      return (
        <div class="long-text">
          <TextField label={label} value={current ?? ''} onCommit={onCommit} />
        </div>
      );
    case 'knots': {
      const text = (current as number[]).map((knot) => formatNumber(knot)).join(' ');
      return (
        <div class="long-text">
          <TextField label={label} value={text} onCommit={(typed) => onCommit(parseNumbers(typed))} />
        </div>
      );
    }
  }
}

/** The shape's own properties, then those of the curves that it is built from. */
function Definition({ shape, change }: { shape: Shape; change: Change }): JSX.Element {
  return (
    <>
      {SHAPE_PROPERTIES[shape.kind].map((property) => (
        <PropertyField key={property.label} {...{ shape, property, change }} />
      ))}
      {curvesOf(shape).map(([curve, path]) => {
        const [field, index] = path;
        const role = index === undefined ? String(field) : `${String(field).slice(0, -1)} ${Number(index) + 1}`;
        const inner: Change = (property, value) => change({ ...property, path: [...path, ...property.path] }, value);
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
  const change: Change = (property, value) => {
    const changed = withValueAt(geometry, property.path, value, 'fallback' in property ? property.fallback : undefined);
    const problem = geometryProblem(changed);
    if (problem) throw new InputError(`${problem[0].toUpperCase()}${problem.slice(1)}`.replace(/\.?$/, '.'));
    const trimmed = isSurface(geometry) && isSurface(changed) ? withTrimsOf(geometry, changed) : changed;
    changeShapes(`Set ${property.label}`, [id], (object) => ({ ...object, geometry: trimmed }));
  };
  return (
    <Section title="Shape">
      <Readout label="Kind">{kindName(geometry)}</Readout>
      <Summary geometry={geometry} />
      {isShape(geometry) && <Definition shape={geometry} change={change} />}
    </Section>
  );
}
