import type { JSX } from 'preact';
import type { Color } from '../../../../core/scene/appearance.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { background, backgroundView } from '../../document/active-view.ts';
import { camera, edit, scene } from '../../document/state.ts';
import { mainCamera } from '../../viewport/cameras.ts';
import { ColorField, SelectField } from '../../widgets/fields/controls.tsx';
import { NumberField } from '../../widgets/fields/NumberField.tsx';
import { Section } from '../../widgets/fields/Section.tsx';
import { TextField } from '../../widgets/fields/TextField.tsx';
import { LightsSections } from './LightsSection.tsx';

const UNITS = { none: 'None', mm: 'Millimetre', cm: 'Centimetre', m: 'Metre', km: 'Kilometre', in: 'Inch', ft: 'Foot' };

function withBackground(before: Scene, color: Color): Scene {
  const chosen = backgroundView.value;
  return {
    ...before,
    views: before.views.map((view, at) => (at === chosen ? { ...view, clear: { ...view.clear, color } } : view)),
  };
}

export function SceneTab(): JSX.Element {
  const { unit, credit } = scene.value;
  const set = (label: string, fields: Partial<Scene>): void =>
    edit(`Set ${label}`, (before) => ({ ...before, ...fields }));
  return (
    <>
      <Section title="Scene">
        <ColorField
          label="Background"
          value={background.value}
          onCommit={(color, gesture) => edit('Set Background', (before) => withBackground(before, color), { gesture })}
        />
        <NumberField
          label="Field of view"
          value={mainCamera.value.fieldOfView}
          min={1}
          max={170}
          step={1}
          onCommit={(fieldOfView) => (camera.value = { ...mainCamera.value, fieldOfView })}
        />
        <SelectField
          label="Unit"
          value={unit ?? 'none'}
          options={UNITS}
          onCommit={(chosen) => set('Unit', { unit: chosen === 'none' ? undefined : chosen })}
        />
        <TextField
          label="Credit"
          value={credit ?? ''}
          onCommit={(text) => set('Credit', { credit: text.trim() || undefined })}
        />
      </Section>
      <LightsSections />
    </>
  );
}
