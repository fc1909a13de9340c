import type { JSX } from 'preact';
import { InputError } from '../../../../core/errors.ts';
import type { Mat4 } from '../../../../core/geometry/matrix.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { edit, selection } from '../../document/state.ts';
import { VectorField } from '../../widgets/fields/NumberField.tsx';
import { Section } from '../../widgets/fields/Section.tsx';
import { withTransforms } from '../modeling/transform-selection.ts';
import { compose, decompose } from './decompose.ts';

const PARTS = [
  ['position', 'Position', 0.1],
  ['rotation', 'Rotation', 5],
  ['scale', 'Scale', 0.1],
] as const;

/** Shows the active object's numbers. The one that is changed is set on every selected object. */
export function TransformSection({ object }: { object: SceneObject }): JSX.Element {
  const shown = decompose(object.transform);

  function set(part: (typeof PARTS)[number][0], label: string, axis: number, value: number): void {
    if (part === 'scale' && value === 0) throw new InputError('A scale cannot be 0.');
    function change(transform: Mat4): Mat4 {
      const parts = decompose(transform);
      const numbers = parts?.[part].map((old, at) => (at === axis ? value : old));
      return parts ? compose({ ...parts, [part]: numbers }) : transform;
    }
    edit(`Set ${label}`, (scene) => withTransforms(scene, selection.value.objects, change));
  }

  return (
    <Section title="Transform">
      {!shown && <p class="hint">This transform flattens or projects, so it has no position, rotation and scale.</p>}
      {shown &&
        PARTS.map(([part, label, step]) => (
          <VectorField<Vec3>
            key={part}
            {...{ label, step }}
            value={shown[part]}
            onCommit={(typed, axis) => set(part, label, axis, typed[axis])}
          />
        ))}
    </Section>
  );
}
