import type { JSX } from 'preact';
import { InputError } from '../../../../core/errors.ts';
import { type Vec3, vec3At } from '../../../../core/geometry/vector.ts';
import type { Light } from '../../../../core/scene/appearance.ts';
import { addLight, changeLight, removeLight } from '../../../../core/scene/edits/lights.ts';
import { attempt, edit, scene } from '../../document/state.ts';
import { CheckField, ColorField, SelectField } from '../../widgets/fields/controls.tsx';
import { NumberField, VectorField } from '../../widgets/fields/NumberField.tsx';
import { Section } from '../../widgets/fields/Section.tsx';

const KINDS = { sun: 'Directional', point: 'Point', spot: 'Spot' };
type Kind = keyof typeof KINDS;

const kindOf = ({ position, spot }: Light): Kind => (position[3] === 0 ? 'sun' : spot ? 'spot' : 'point');

function ofKind({ position: [x, y, z] }: Light, kind: Kind): Partial<Light> {
  const direction: Vec3 = x || y || z ? [-x, -y, -z] : [0, 0, -1];
  return {
    position: [x, y, z, Number(kind !== 'sun')],
    spot: kind === 'spot' ? { direction, exponent: 8, cutoff: 35 } : undefined,
  };
}

function checked(direction: Vec3): Vec3 {
  if (direction.every((part) => part === 0)) throw new InputError('A direction cannot be 0, 0, 0.');
  return direction;
}

function LightFields({ light, index }: { light: Light; index: number }): JSX.Element {
  const { position, spot } = light;
  const kind = kindOf(light);
  const set = (fields: Partial<Light>, gesture?: unknown): void =>
    edit('Change Light', (before) => changeLight(before, index, fields), { gesture });
  return (
    <Section title={`Light ${index + 1}`} startsClosed={index > 0}>
      <SelectField label="Kind" value={kind} options={KINDS} onCommit={(chosen) => set(ofKind(light, chosen))} />
      <VectorField
        label={kind === 'sun' ? 'Comes from' : 'Position'}
        value={vec3At(position, 0)}
        onCommit={(typed) => set({ position: [...(kind === 'sun' ? checked(typed) : typed), position[3]] })}
      />
      {spot && (
        <>
          <VectorField
            label="Points along"
            value={spot.direction}
            onCommit={(typed) => set({ spot: { ...spot, direction: checked(typed) } })}
          />
          <NumberField
            label="Cutoff angle"
            value={spot.cutoff}
            min={0}
            max={90}
            step={1}
            onCommit={(cutoff) => set({ spot: { ...spot, cutoff } })}
          />
          <NumberField
            label="Focus"
            value={spot.exponent}
            min={0}
            max={128}
            step={1}
            onCommit={(exponent) => set({ spot: { ...spot, exponent } })}
          />
        </>
      )}
      <ColorField label="Diffuse" value={light.diffuse} onCommit={(diffuse, gesture) => set({ diffuse }, gesture)} />
      <ColorField
        label="Highlight"
        value={light.specular}
        onCommit={(specular, gesture) => set({ specular }, gesture)}
      />
      <ColorField label="Ambient" value={light.ambient} onCommit={(ambient, gesture) => set({ ambient }, gesture)} />
      <CheckField
        label="Moves with the camera"
        value={!!light.followsCamera}
        onCommit={(followsCamera) => set({ followsCamera })}
      />
      <button class="button" onClick={() => edit('Remove Light', (before) => removeLight(before, index))}>
        Remove Light {index + 1}
      </button>
    </Section>
  );
}

export function LightsSections(): JSX.Element {
  return (
    <>
      {scene.value.lights.map((light, index) => (
        <LightFields key={index} {...{ light, index }} />
      ))}
      <div class="section-body after-sections">
        <button class="button" onClick={() => void attempt(() => edit('Add Light', addLight))}>
          Add Light
        </button>
      </div>
    </>
  );
}
