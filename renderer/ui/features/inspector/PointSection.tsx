// Exact values for the selected control points, tangents and twists.
import type { JSX } from 'preact';
import { subtract, type Vec3 } from '../../../../core/geometry/vector.ts';
import { objectWithId } from '../../document/state.ts';
import { NumberField, VectorField } from '../../widgets/fields/NumberField.tsx';
import { Section } from '../../widgets/fields/Section.tsx';
import { selectedHandles, type WorldHandle } from '../modeling/handles.ts';
import { setGeometry } from '../modeling/join-constraints.ts';
import { hermiteSymbolOf } from '../modeling/notation.ts';
import { translation } from '../modeling/transform-delta.ts';
import { selectionCentre } from '../modeling/transform-operation.ts';
import { transformSelection } from '../modeling/transform-selection.ts';
import { weightedHandles, weightSetter } from '../modeling/weights.ts';
import { withValueAt } from './shape-properties.ts';

const ROLES = { point: 'Point', tangent: 'Tangent', twist: 'Twist', axis: 'Axis' };

function titleOf(handles: readonly WorldHandle[]): string {
  if (handles.length > 1) return `${handles.length} points`;
  const [{ role, key, object }] = handles;
  const symbol = hermiteSymbolOf(objectWithId(object)!.geometry, key);
  if (symbol) return `${ROLES[role]} ${symbol}`;
  return `${ROLES[role]} ${/(\.\d+)*$/.exec(key)![0].slice(1).replace('.', ', ')}`.trim();
}

/** As the definition holds it, in the object's own space. */
function VectorValue({ handle: { object, key, value, role } }: { handle: WorldHandle }): JSX.Element {
  const path = key.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  const commit = (typed: Vec3): void =>
    setGeometry(`Set ${ROLES[role]}`, object, withValueAt(objectWithId(object)!.geometry, path, typed));
  return <VectorField label="Vector" value={value} onCommit={commit} />;
}

export function PointSection(): JSX.Element | null {
  const handles = selectedHandles.value;
  const centre = selectionCentre.value;
  if (handles.length === 0 || !centre) return null;
  const weight = weightedHandles.value.at(-1)?.weight;
  const isVector = handles.length === 1 && (handles[0].role === 'tangent' || handles[0].role === 'twist');
  const moveTo = (typed: Vec3): void => transformSelection('Move', translation(subtract(typed, centre)));
  return (
    <Section title={titleOf(handles)}>
      {isVector ? (
        <VectorValue handle={handles[0]} />
      ) : (
        <VectorField label={handles.length > 1 ? 'Centre' : 'Location'} value={centre} onCommit={moveTo} />
      )}
      {weight !== undefined && (
        <NumberField label="Weight" value={weight} above={0} onCommit={(typed) => weightSetter()(typed)} />
      )}
    </Section>
  );
}
