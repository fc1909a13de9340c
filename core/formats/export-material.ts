// What of an appearance a mesh file can hold.
import { clamp } from '../geometry/vector.ts';
import { type FaceSide, sidesDiffer, visibleSide } from '../mesh/visible-side.ts';
import {
  type Appearance,
  BLACK,
  type Color,
  type Image,
  materialOn,
  type Texture,
  WHITE,
} from '../scene/appearance.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { Report } from './report.ts';

export interface ExportMaterial {
  /** Its alpha is 1 unless the object is blended or alpha-tested. */
  readonly diffuse: Color;
  readonly ambient: Color;
  readonly specular: Color;
  readonly emission: Color;
  readonly shininess: number;
  /** Whether vertex colours, if there are any, stand in for `diffuse`. */
  readonly followsVertices: boolean;
  readonly texture?: Texture & { readonly image: Image };
}

export const isTranslucent = ({ blend, alphaTest }: Appearance): boolean =>
  blend?.source === 'src-alpha' || alphaTest !== undefined;

export function exportMaterialOf(
  appearance: Appearance,
  { images }: Pick<Scene, 'images'>,
  side: FaceSide,
): ExportMaterial {
  const { color, lighting, texture } = appearance;
  const image = texture && images?.[texture.levels[0]];
  const textured = image !== undefined && image.pixels.length > 0;
  const replaced = textured && (texture!.environment === 'replace' || texture!.environment === 'decal');
  const material = lighting && materialOn(lighting, side);
  const { face, property = '' } = lighting?.colorMaterial ?? {};
  const tracked = face === 'both' || face === side ? property : '';
  const part = (name: 'ambient' | 'diffuse' | 'specular' | 'emission', unlit: Color): Color => {
    const given = !material ? unlit : tracked.includes(name) ? color : material[name];
    const [r, g, b, a] = given.map((value) => clamp(value, 0, 1));
    return [r, g, b, isTranslucent(appearance) ? a : 1];
  };
  return {
    diffuse: replaced ? WHITE : part('diffuse', color),
    ambient: replaced ? WHITE : part('ambient', color),
    specular: part('specular', BLACK),
    emission: part('emission', BLACK),
    shininess: material?.shininess ?? 0,
    followsVertices: !replaced && (!lighting || tracked.includes('diffuse')),
    texture: textured ? { ...texture!, image } : undefined,
  };
}

/** These formats hold one material for both sides, so each object gets that of the side that shows. */
export function materialExporter(scene: Scene, report: Report): (object: SceneObject) => ExportMaterial {
  return (object) => {
    report.leaveOut(
      'materials of the hidden side of two-sided surfaces',
      Number(sidesDiffer(object.appearance.lighting)),
    );
    return exportMaterialOf(object.appearance, scene, visibleSide(scene, object));
  };
}
