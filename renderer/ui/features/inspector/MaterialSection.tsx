import type { JSX } from 'preact';
import { dimensionOf } from '../../../../core/geometry/kinds.ts';
import type { Appearance, Material } from '../../../../core/scene/appearance.ts';
import { surfaceAppearance } from '../../../../core/scene/create.ts';
import { mainColor } from '../../../../core/scene/display.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { editSelected } from '../../document/state.ts';
import { CheckField, ColorField, SliderField } from '../../widgets/fields/controls.tsx';
import { Section } from '../../widgets/fields/Section.tsx';
import {
  COLOR_PROPERTIES,
  hasSeparateBack,
  materialOf,
  POLYGON_FACES,
  type PolygonFace,
  trackedProperties,
  withMaterial,
  withOpacity,
  withSeparateBack,
  withTwoSidedLighting,
} from './materials.ts';

/** Objects that shared an appearance go on sharing it, so that they are still drawn together. */
function restyle(label: string, change: (appearance: Appearance) => Appearance, gesture?: unknown): void {
  const changed = new Map<Appearance, Appearance>();
  editSelected(
    `Set ${label}`,
    (object) => {
      if (!changed.has(object.appearance)) changed.set(object.appearance, change(object.appearance));
      return { ...object, appearance: changed.get(object.appearance)! };
    },
    { gesture },
  );
}

const MATERIAL_COLORS = { diffuse: 'Colour', ambient: 'Ambient', specular: 'Highlight', emission: 'Glow' };

function MaterialFields({ appearance, face }: { appearance: Appearance; face: PolygonFace }): JSX.Element {
  const material = materialOf(appearance, face);
  const set = (label: string, fields: Partial<Material>, gesture: unknown): void =>
    restyle(label, (one) => withMaterial(one, face, fields), gesture);
  const tracked = trackedProperties(appearance, face);
  // Under GL_AMBIENT_AND_DIFFUSE the two are one colour.
  const properties = COLOR_PROPERTIES.filter((property) => property !== 'ambient' || tracked.length < 2);
  return (
    <>
      {properties.map((property) => (
        <ColorField
          key={property}
          label={MATERIAL_COLORS[property]}
          value={material[property]}
          onCommit={(color, gesture) => set(MATERIAL_COLORS[property], { [property]: color }, gesture)}
        />
      ))}
      <SliderField
        label="Shininess"
        value={material.shininess}
        min={0}
        max={128}
        step={1}
        onCommit={(shininess, gesture) => set('Shininess', { shininess }, gesture)}
      />
    </>
  );
}

const FACE_NAMES = { front: 'Front face', back: 'Back face' };

function LitFields({ appearance }: { appearance: Appearance }): JSX.Element {
  const twoSided = Boolean(appearance.lighting?.twoSided);
  const separate = hasSeparateBack(appearance);
  return (
    <>
      {separate ? (
        POLYGON_FACES.map((face) => (
          <div key={face} class="subgroup" role="group" aria-label={FACE_NAMES[face]}>
            <b>{FACE_NAMES[face]}</b>
            <MaterialFields appearance={appearance} face={face} />
          </div>
        ))
      ) : (
        <MaterialFields appearance={appearance} face="front" />
      )}
      <CheckField
        label="Light both sides"
        value={twoSided}
        onCommit={(on) => restyle('Sides', (one) => withTwoSidedLighting(one, on))}
      />
      {twoSided && (
        <CheckField
          label="Separate back material"
          value={separate}
          onCommit={(on) => restyle('Back Material', (one) => withSeparateBack(one, on))}
        />
      )}
    </>
  );
}

export function MaterialSection({ object: { appearance, geometry } }: { object: SceneObject }): JSX.Element {
  const { lighting, lineWidth = 1, pointSize = 1, flatShading = false } = appearance;
  const color = mainColor(appearance);
  const set = (label: string, field: keyof Appearance) => (value: unknown, gesture: unknown) =>
    restyle(label, (one) => ({ ...one, [field]: value }), gesture);
  const setLit = (lit: boolean): void =>
    restyle('Lighting', (one) => ({
      ...one,
      color: mainColor(one),
      lighting: lit ? (one.lighting ?? surfaceAppearance(one.color).lighting) : undefined,
    }));
  const solid = dimensionOf(geometry) !== 1;
  return (
    <Section title="Material">
      {lighting ? (
        <LitFields appearance={appearance} />
      ) : (
        <ColorField
          label="Colour"
          value={color}
          onCommit={(diffuse, gesture) => restyle('Colour', (one) => withMaterial(one, 'front', { diffuse }), gesture)}
        />
      )}
      <SliderField
        label="Opacity"
        value={color[3]}
        min={0}
        max={1}
        step={0.01}
        onCommit={(alpha, gesture) => restyle('Opacity', (one) => withOpacity(one, alpha), gesture)}
      />
      {(solid || lighting) && <CheckField label="Lit" value={!!lighting} onCommit={setLit} />}
      {solid && <CheckField label="Flat shading" value={flatShading} onCommit={set('Shading', 'flatShading')} />}
      <SliderField
        label="Line width"
        value={lineWidth}
        min={1}
        max={12}
        step={0.5}
        onCommit={set('Line Width', 'lineWidth')}
      />
      <SliderField
        label="Point size"
        value={pointSize}
        min={1}
        max={24}
        step={1}
        onCommit={set('Point Size', 'pointSize')}
      />
    </Section>
  );
}
