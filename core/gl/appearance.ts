// Reads GL's state as a scene's appearance.
import { IDENTITY, type Mat4 } from '../geometry/matrix.ts';
import { clamp, type Vec4 } from '../geometry/vector.ts';
import type {
  Appearance,
  Image,
  Light,
  Lighting,
  Material,
  PolygonMode,
  TexGen,
  Texture,
} from '../scene/appearance.ts';
import { fragmentOperationsOf } from './fragment-operations.ts';
import { planeThrough } from './homogeneous.ts';
import { CLIP_PLANES, LIGHTS } from './initial.ts';
import { baseFormatOf, usedLevels, type BaseFormat } from './pixels/texture-object.ts';
import type { State } from './state.ts';
import { GL } from './table.ts';
import { word } from './words.ts';

/** All of an appearance but the colour. */
export type Look = Omit<Appearance, 'color'>;

export interface Registry {
  readonly view: Mat4;
  light(light: Light): number;
  image(image: Image): number;
}

const CHANNELS: Partial<Record<BaseFormat, Texture['channels']>> = {
  ALPHA: 'alpha',
  INTENSITY: 'intensity',
  LUMINANCE: 'rgb',
  RGB: 'rgb',
};

function lightOf(s: State, name: string): Light {
  const cutoff = s.number(`${name}.GL_SPOT_CUTOFF`);
  const [constant, linear, quadratic] = ['CONSTANT', 'LINEAR', 'QUADRATIC'].map((term) =>
    s.number(`${name}.GL_${term}_ATTENUATION`),
  );
  return {
    position: s.get(`${name}.GL_POSITION`),
    followsCamera: true,
    ambient: s.get(`${name}.GL_AMBIENT`),
    diffuse: s.get(`${name}.GL_DIFFUSE`),
    specular: s.get(`${name}.GL_SPECULAR`),
    attenuation: [constant, linear, quadratic],
    spot:
      cutoff === 180
        ? undefined
        : { cutoff, direction: s.get(`${name}.GL_SPOT_DIRECTION`), exponent: s.number(`${name}.GL_SPOT_EXPONENT`) },
  };
}

export function materialsOf(s: State): Pick<Lighting, 'material' | 'backMaterial'> {
  const material = (face: string): Material => ({
    ambient: s.get(`${face}.GL_AMBIENT`),
    diffuse: s.get(`${face}.GL_DIFFUSE`),
    specular: s.get(`${face}.GL_SPECULAR`),
    emission: s.get(`${face}.GL_EMISSION`),
    shininess: s.number(`${face}.GL_SHININESS`),
  });
  return {
    material: material('GL_FRONT'),
    backMaterial: s.on('GL_LIGHT_MODEL_TWO_SIDE') ? material('GL_BACK') : undefined,
  };
}

function lightingOf(s: State, registry: Registry): Lighting {
  return {
    ...materialsOf(s),
    colorMaterial: s.on('GL_COLOR_MATERIAL')
      ? { face: word(s.number('GL_COLOR_MATERIAL_FACE')), property: word(s.number('GL_COLOR_MATERIAL_PARAMETER')) }
      : undefined,
    lights: LIGHTS.filter((name) => s.on(name)).map((name) => registry.light(lightOf(s, name))),
    ambient: s.get('GL_LIGHT_MODEL_AMBIENT'),
    twoSided: s.on('GL_LIGHT_MODEL_TWO_SIDE'),
    localViewer: s.on('GL_LIGHT_MODEL_LOCAL_VIEWER'),
    normalize: s.on('GL_NORMALIZE') || s.on('GL_RESCALE_NORMAL'),
    separateSpecular: s.number('GL_LIGHT_MODEL_COLOR_CONTROL') === GL.GL_SEPARATE_SPECULAR_COLOR,
  };
}

function textureOf(s: State, registry: Registry): Texture | undefined {
  const dimension = [2, 1].find((each) => s.on(`GL_TEXTURE_${each}D`));
  const texture =
    dimension && s.textures.get(`GL_TEXTURE_${dimension}D ${s.number(`GL_TEXTURE_BINDING_${dimension}D`)}`);
  if (!texture || !texture.levels[0]?.pixels.length) return undefined;
  const { parameters, internalFormat } = texture;
  const [minFilter, , mipmapFilter] = word(parameters.GL_TEXTURE_MIN_FILTER[0]).split('-') as Texture['minFilter'][];
  const levels = usedLevels(texture);
  if (!levels) {
    s.report('The texture is ignored: its GL_TEXTURE_MIN_FILTER needs mipmaps that it lacks. Set that to GL_LINEAR.');
    return undefined;
  }
  function generation(axis: string): TexGen | undefined {
    if (!s.on(`GL_TEXTURE_GEN_${axis}`)) return undefined;
    const mode = word<TexGen['mode']>(s.number(`GL_${axis}.GL_TEXTURE_GEN_MODE`));
    if (mode === 'object') return { mode, plane: s.get(`GL_${axis}.GL_OBJECT_PLANE`) };
    return mode === 'eye' ? { mode, plane: planeThrough(s.get(`GL_${axis}.GL_EYE_PLANE`), registry.view) } : { mode };
  }
  const matrix = s.stacks[GL.GL_TEXTURE].at(-1);
  return {
    levels: levels.map(registry.image),
    channels: CHANNELS[baseFormatOf(internalFormat)] ?? 'rgba',
    minFilter,
    mipmapFilter,
    magFilter: word(parameters.GL_TEXTURE_MAG_FILTER[0]),
    wrap: [word(parameters.GL_TEXTURE_WRAP_S[0]), dimension === 1 ? 'repeat' : word(parameters.GL_TEXTURE_WRAP_T[0])],
    borderColor: parameters.GL_TEXTURE_BORDER_COLOR as Vec4,
    environment: word(s.number('GL_TEXTURE_ENV.GL_TEXTURE_ENV_MODE')),
    environmentColor: s.get<Vec4>('GL_TEXTURE_ENV.GL_TEXTURE_ENV_COLOR'),
    matrix: matrix === IDENTITY ? undefined : matrix,
    generate: { s: generation('S'), t: generation('T'), r: generation('R'), q: generation('Q') },
  };
}

export function lookOf(s: State, registry: Registry): Look {
  const when = <Value>(name: string, make: () => Value): Value | undefined => (s.on(name) ? make() : undefined);
  const named = <Word extends string>(key: string): Word => word(s.number(key));
  const [front, back] = s.get('GL_POLYGON_MODE').map(word<PolygonMode>);
  const modes = (['FILL', 'LINE', 'POINT'] as const)
    .filter((mode) => s.on(`GL_POLYGON_OFFSET_${mode}`))
    .map((mode) => word<PolygonMode>(GL[`GL_${mode}`]));
  const planes = CLIP_PLANES.filter((name) => s.on(name)).map((name) =>
    planeThrough(s.get(`${name}.GL_EYE_PLANE`), registry.view),
  );
  const color = s.get<Vec4>('GL_FOG_COLOR');
  return {
    lighting: when('GL_LIGHTING', () => lightingOf(s, registry)),
    flatShading: s.number('GL_SHADE_MODEL') === GL.GL_FLAT || undefined,
    pointSize: s.number('GL_POINT_SIZE'),
    lineWidth: s.number('GL_LINE_WIDTH'),
    smoothPoints: s.on('GL_POINT_SMOOTH') || undefined,
    smoothLines: s.on('GL_LINE_SMOOTH') || undefined,
    lineStipple: when('GL_LINE_STIPPLE', () => ({
      factor: clamp(s.number('GL_LINE_STIPPLE_REPEAT'), 1, 256),
      pattern: s.number('GL_LINE_STIPPLE_PATTERN') & 0xffff,
    })),
    polygonStipple: when('GL_POLYGON_STIPPLE', () => s.get('GL_POLYGON_STIPPLE.rows')),
    polygonMode: front === 'fill' && back === 'fill' ? undefined : { front, back },
    polygonOffset:
      modes.length > 0
        ? { modes, factor: s.number('GL_POLYGON_OFFSET_FACTOR'), units: s.number('GL_POLYGON_OFFSET_UNITS') }
        : undefined,
    clockwiseFront: s.number('GL_FRONT_FACE') === GL.GL_CW || undefined,
    cull: when('GL_CULL_FACE', () => named<'front'>('GL_CULL_FACE_MODE')),
    texture: textureOf(s, registry),
    fog: when<Appearance['fog']>('GL_FOG', () =>
      s.number('GL_FOG_MODE') === GL.GL_LINEAR
        ? { color, mode: 'linear', start: s.number('GL_FOG_START'), end: s.number('GL_FOG_END') }
        : { color, mode: named<'exp'>('GL_FOG_MODE'), density: s.number('GL_FOG_DENSITY') },
    ),
    clipPlanes: planes.length > 0 ? planes : undefined,
    ...fragmentOperationsOf(s),
  };
}
