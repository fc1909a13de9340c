// The front and back materials as they are seen, with glColorMaterial taken into account.
import type { Appearance, Color, Lighting, Material } from '../../../../core/scene/appearance.ts';
import { ALPHA_BLEND } from '../../viewport/alpha-blend.ts';

export const POLYGON_FACES = ['front', 'back'] as const;
export type PolygonFace = (typeof POLYGON_FACES)[number];

export const COLOR_PROPERTIES = ['diffuse', 'ambient', 'specular', 'emission'] as const;
type ColorProperty = (typeof COLOR_PROPERTIES)[number];

/** The properties of a face's material that follow the object's colour. */
export function trackedProperties({ lighting }: Appearance, face: PolygonFace): ColorProperty[] {
  const tracking = lighting?.colorMaterial;
  if (!tracking || (tracking.face !== face && tracking.face !== 'both')) return [];
  return COLOR_PROPERTIES.filter((property) => tracking.property.includes(property));
}

/** The appearance must be lit. */
export function materialOf(appearance: Appearance, face: PolygonFace): Material {
  const { material, backMaterial = material } = appearance.lighting!;
  const tracked = trackedProperties(appearance, face).map((property) => [property, appearance.color]);
  return { ...(face === 'front' ? material : backMaterial), ...Object.fromEntries(tracked) };
}

export function hasSeparateBack({ lighting }: Appearance): boolean {
  if (!lighting?.twoSided) return false;
  return lighting.backMaterial !== undefined || (lighting.colorMaterial?.face ?? 'both') !== 'both';
}

function withLighting(appearance: Appearance, fields: Partial<Lighting>): Appearance {
  return appearance.lighting ? { ...appearance, lighting: { ...appearance.lighting, ...fields } } : appearance;
}

export const withTwoSidedLighting = (appearance: Appearance, twoSided: boolean): Appearance =>
  withLighting(appearance, { twoSided });

/** Separating changes nothing that is seen. Joining gives the back the front's material. */
export function withSeparateBack(appearance: Appearance, separate: boolean): Appearance {
  if (!appearance.lighting) return appearance;
  const { colorMaterial } = appearance.lighting;
  if (separate) {
    return withLighting(appearance, {
      backMaterial: materialOf(appearance, 'back'),
      colorMaterial: colorMaterial?.face === 'both' ? { ...colorMaterial, face: 'front' } : colorMaterial,
    });
  }
  const frontTracks = colorMaterial !== undefined && colorMaterial.face !== 'back';
  return withLighting(appearance, {
    backMaterial: undefined,
    colorMaterial: frontTracks ? { ...colorMaterial, face: 'both' } : undefined,
  });
}

/** A property that follows the object's colour is set through that colour. So is an unlit object's diffuse. */
export function withMaterial(appearance: Appearance, face: PolygonFace, fields: Partial<Material>): Appearance {
  if (!appearance.lighting)
    return face === 'front' && fields.diffuse ? { ...appearance, color: fields.diffuse } : appearance;
  const separated = face === 'back' || hasSeparateBack(appearance) ? withSeparateBack(appearance, true) : appearance;
  const tracked = trackedProperties(separated, face).find((property) => fields[property]);
  const material = { ...materialOf(separated, face), ...fields };
  const changed = withLighting(separated, face === 'front' ? { material } : { backMaterial: material });
  return tracked ? { ...changed, color: material[tracked] } : changed;
}

/** For both faces. */
export function withOpacity(appearance: Appearance, alpha: number): Appearance {
  const faded = ([red, green, blue]: Color): Color => [red, green, blue, alpha];
  const fadedMaterial = (material: Material): Material => ({ ...material, diffuse: faded(material.diffuse) });
  const blended = { ...appearance, color: faded(appearance.color), blend: alpha < 1 ? ALPHA_BLEND : undefined };
  if (!appearance.lighting) return blended;
  const { material, backMaterial } = appearance.lighting;
  return withLighting(blended, {
    material: fadedMaterial(material),
    backMaterial: backMaterial && fadedMaterial(backMaterial),
  });
}
