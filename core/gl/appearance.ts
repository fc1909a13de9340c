// Reads GL's state as a scene's appearance.
import type { Materials, RenderState } from '../batch/types.ts';
import { IDENTITY, type Mat4 } from '../geometry/matrix.ts';
import type { Vec4 } from '../geometry/vector.ts';
import type { Appearance, Image, Light, Material, PolygonMode, TexGen, Texture } from '../scene/appearance.ts';
import { fragmentOperationsOf } from './fragment-operations.ts';
import { transformPlane } from './homogeneous.ts';
import { CLIP_PLANES, LIGHTS } from './state-tables.ts';
import { baseFormatOf, usedLevels, type BaseFormat } from './texture-object.ts';
import type { State } from './state.ts';
import { enumNames, GL } from './table.ts';
import { sceneName } from './scene-names.ts';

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

function lightOf(state: State, name: string): Light {
  const cutoff = state.number(`${name}.GL_SPOT_CUTOFF`);
  const [constant, linear, quadratic] = ['CONSTANT', 'LINEAR', 'QUADRATIC'].map((term) =>
    state.number(`${name}.GL_${term}_ATTENUATION`),
  );
  return {
    position: state.get(`${name}.GL_POSITION`),
    followsCamera: true,
    ambient: state.get(`${name}.GL_AMBIENT`),
    diffuse: state.get(`${name}.GL_DIFFUSE`),
    specular: state.get(`${name}.GL_SPECULAR`),
    attenuation: [constant, linear, quadratic],
    spot:
      cutoff === 180
        ? undefined
        : {
            cutoff,
            direction: state.get(`${name}.GL_SPOT_DIRECTION`),
            exponent: state.number(`${name}.GL_SPOT_EXPONENT`),
          },
  };
}

const [FRONT_KEYS, BACK_KEYS] = ['GL_FRONT', 'GL_BACK'].map((face) =>
  enumNames('AMBIENT DIFFUSE SPECULAR EMISSION SHININESS').map((field) => `${face}.${field}`),
);

const materialOf = (state: State, keys: readonly string[]): Material => ({
  ambient: state.get(keys[0]),
  diffuse: state.get(keys[1]),
  specular: state.get(keys[2]),
  emission: state.get(keys[3]),
  shininess: state.number(keys[4]),
});

export const materialsOf = (state: State): Materials => ({
  material: materialOf(state, FRONT_KEYS),
  backMaterial: state.isEnabled('GL_LIGHT_MODEL_TWO_SIDE') ? materialOf(state, BACK_KEYS) : undefined,
});

function lightingOf(state: State, registry: Registry): RenderState['lighting'] {
  return {
    colorMaterial: state.isEnabled('GL_COLOR_MATERIAL')
      ? {
          face: sceneName(state.number('GL_COLOR_MATERIAL_FACE')),
          property: sceneName(state.number('GL_COLOR_MATERIAL_PARAMETER')),
        }
      : undefined,
    lights: LIGHTS.filter((name) => state.isEnabled(name)).map((name) => registry.light(lightOf(state, name))),
    ambient: state.get('GL_LIGHT_MODEL_AMBIENT'),
    twoSided: state.isEnabled('GL_LIGHT_MODEL_TWO_SIDE'),
    localViewer: state.isEnabled('GL_LIGHT_MODEL_LOCAL_VIEWER'),
    normalize: state.isEnabled('GL_NORMALIZE') || state.isEnabled('GL_RESCALE_NORMAL'),
    separateSpecular: state.number('GL_LIGHT_MODEL_COLOR_CONTROL') === GL.GL_SEPARATE_SPECULAR_COLOR,
  };
}

function textureOf(state: State, registry: Registry): Texture | undefined {
  const dimension = [2, 1].find((each) => state.isEnabled(`GL_TEXTURE_${each}D`));
  const texture =
    dimension && state.textures.get(`GL_TEXTURE_${dimension}D ${state.number(`GL_TEXTURE_BINDING_${dimension}D`)}`);
  if (!texture || !texture.levels[0]?.pixels.length) return undefined;
  const { parameters, internalFormat } = texture;
  const [minFilter, , mipmapFilter] = sceneName(parameters.GL_TEXTURE_MIN_FILTER[0]).split(
    '-',
  ) as Texture['minFilter'][];
  const levels = usedLevels(texture);
  if (!levels) {
    state.report(
      'The texture is ignored: its GL_TEXTURE_MIN_FILTER needs mipmaps that it lacks. Set that to GL_LINEAR.',
    );
    return undefined;
  }
  function generation(axis: string): TexGen | undefined {
    if (!state.isEnabled(`GL_TEXTURE_GEN_${axis}`)) return undefined;
    const mode = sceneName<TexGen['mode']>(state.number(`GL_${axis}.GL_TEXTURE_GEN_MODE`));
    if (mode === 'object') return { mode, plane: state.get(`GL_${axis}.GL_OBJECT_PLANE`) };
    return mode === 'eye'
      ? { mode, plane: transformPlane(state.get(`GL_${axis}.GL_EYE_PLANE`), registry.view) }
      : { mode };
  }
  const matrix = state.stacks.get(GL.GL_TEXTURE)!.at(-1);
  return {
    levels: levels.map(registry.image),
    channels: CHANNELS[baseFormatOf(internalFormat)] ?? 'rgba',
    minFilter,
    mipmapFilter,
    magFilter: sceneName(parameters.GL_TEXTURE_MAG_FILTER[0]),
    wrap: [
      sceneName(parameters.GL_TEXTURE_WRAP_S[0]),
      dimension === 1 ? 'repeat' : sceneName(parameters.GL_TEXTURE_WRAP_T[0]),
    ],
    borderColor: parameters.GL_TEXTURE_BORDER_COLOR as Vec4,
    environment: sceneName(state.number('GL_TEXTURE_ENV.GL_TEXTURE_ENV_MODE')),
    environmentColor: state.get<Vec4>('GL_TEXTURE_ENV.GL_TEXTURE_ENV_COLOR'),
    matrix: matrix === IDENTITY ? undefined : matrix,
    generate: { s: generation('S'), t: generation('T'), r: generation('R'), q: generation('Q') },
  };
}

export function renderStateOf(state: State, registry: Registry): RenderState {
  const when = <Value>(name: string, make: () => Value): Value | undefined =>
    state.isEnabled(name) ? make() : undefined;
  const named = <Word extends string>(key: string): Word => sceneName(state.number(key));
  const [front, back] = state.get('GL_POLYGON_MODE').map(sceneName<PolygonMode>);
  const modes = (['FILL', 'LINE', 'POINT'] as const)
    .filter((mode) => state.isEnabled(`GL_POLYGON_OFFSET_${mode}`))
    .map((mode) => sceneName<PolygonMode>(GL[`GL_${mode}`]));
  const planes = CLIP_PLANES.filter((name) => state.isEnabled(name)).map((name) =>
    transformPlane(state.get(`${name}.GL_EYE_PLANE`), registry.view),
  );
  const color = state.get<Vec4>('GL_FOG_COLOR');
  return {
    lighting: when('GL_LIGHTING', () => lightingOf(state, registry)),
    flatShading: state.number('GL_SHADE_MODEL') === GL.GL_FLAT || undefined,
    pointSize: state.number('GL_POINT_SIZE'),
    lineWidth: state.number('GL_LINE_WIDTH'),
    smoothPoints: state.isEnabled('GL_POINT_SMOOTH') || undefined,
    smoothLines: state.isEnabled('GL_LINE_SMOOTH') || undefined,
    lineStipple: when('GL_LINE_STIPPLE', () => ({
      factor: state.number('GL_LINE_STIPPLE_REPEAT'),
      pattern: state.number('GL_LINE_STIPPLE_PATTERN'),
    })),
    polygonStipple: when('GL_POLYGON_STIPPLE', () => state.get('GL_POLYGON_STIPPLE.rows')),
    polygonMode: front === 'fill' && back === 'fill' ? undefined : { front, back },
    polygonOffset:
      modes.length > 0
        ? { modes, factor: state.number('GL_POLYGON_OFFSET_FACTOR'), units: state.number('GL_POLYGON_OFFSET_UNITS') }
        : undefined,
    clockwiseFront: state.number('GL_FRONT_FACE') === GL.GL_CW || undefined,
    cull: when('GL_CULL_FACE', () => named<'front'>('GL_CULL_FACE_MODE')),
    texture: textureOf(state, registry),
    fog: when<Appearance['fog']>('GL_FOG', () =>
      state.number('GL_FOG_MODE') === GL.GL_LINEAR
        ? { color, mode: 'linear', start: state.number('GL_FOG_START'), end: state.number('GL_FOG_END') }
        : { color, mode: named<'exp'>('GL_FOG_MODE'), density: state.number('GL_FOG_DENSITY') },
    ),
    clipPlanes: planes.length > 0 ? planes : undefined,
    ...fragmentOperationsOf(state),
  };
}
