// Reads GL's state as a scene's appearance.
import { IDENTITY, type Mat4 } from '../geometry/matrix.ts';
import type { Vec4 } from '../geometry/vector.ts';
import type {
  Appearance,
  ColorMask,
  Image,
  Light,
  Lighting,
  Material,
  PolygonMode,
  StencilAction,
  TexGen,
  Texture,
} from '../scene/appearance.ts';
import { CLIP_PLANES, EIGHT } from './initial.ts';
import type { State } from './state.ts';
import { GL, nameOf, wordOf } from './table.ts';

export interface Registry {
  readonly view: Mat4;
  light(light: Light): number;
  image(image: Image): number;
}

const WORDS: Record<number, string> = {
  [GL.GL_ZERO]: 'zero',
  [GL.GL_ONE]: 'one',
  [GL.GL_FRONT_AND_BACK]: 'both',
  [GL.GL_LINE]: 'lines',
  [GL.GL_POINT]: 'points',
  [GL.GL_INCR]: 'increment',
  [GL.GL_DECR]: 'decrement',
  [GL.GL_FRONT]: 'front',
  [GL.GL_BACK]: 'back',
};
const word = <Word extends string>(value: number): Word => (WORDS[value] as Word) ?? wordOf(nameOf(value));

/** The row vector `plane · matrix`. */
export const planeThrough = (plane: readonly number[], m: Mat4): Vec4 =>
  [0, 4, 8, 12].map((at) => plane.reduce((sum, value, i) => sum + value * m[at + i], 0)) as unknown as Vec4;

export const colorMaskOf = (s: State): ColorMask | undefined =>
  s.get('GL_COLOR_WRITEMASK').every(Boolean)
    ? undefined
    : (s.get('GL_COLOR_WRITEMASK').map(Boolean) as unknown as ColorMask);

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

function lightingOf(s: State, registry: Registry): Lighting {
  const material = (face: string): Material => ({
    ambient: s.get(`${face}.GL_AMBIENT`),
    diffuse: s.get(`${face}.GL_DIFFUSE`),
    specular: s.get(`${face}.GL_SPECULAR`),
    emission: s.get(`${face}.GL_EMISSION`),
    shininess: s.number(`${face}.GL_SHININESS`),
  });
  const twoSided = s.on('GL_LIGHT_MODEL_TWO_SIDE');
  return {
    material: material('GL_FRONT'),
    backMaterial: twoSided ? material('GL_BACK') : undefined,
    colorMaterial: s.on('GL_COLOR_MATERIAL')
      ? { face: word(s.number('GL_COLOR_MATERIAL_FACE')), property: word(s.number('GL_COLOR_MATERIAL_PARAMETER')) }
      : undefined,
    lights: EIGHT.filter((i) => s.on(`GL_LIGHT${i}`)).map((i) => registry.light(lightOf(s, `GL_LIGHT${i}`))),
    ambient: s.get('GL_LIGHT_MODEL_AMBIENT'),
    twoSided,
    localViewer: s.on('GL_LIGHT_MODEL_LOCAL_VIEWER'),
    normalize: s.on('GL_NORMALIZE') || s.on('GL_RESCALE_NORMAL'),
    separateSpecular: s.number('GL_LIGHT_MODEL_COLOR_CONTROL') === GL.GL_SEPARATE_SPECULAR_COLOR,
  };
}

function textureOf(s: State, registry: Registry): Texture | undefined {
  const dimension = [2, 1].find((each) => s.on(`GL_TEXTURE_${each}D`));
  const texture = dimension && s.textures.get(`${dimension} ${s.number(`GL_TEXTURE_BINDING_${dimension}D`)}`);
  if (!texture || !texture.levels[0]) return undefined;
  const { levels, parameters, channels } = texture;
  const [minFilter, , mipmapFilter] = word(parameters.GL_TEXTURE_MIN_FILTER[0]).split('-') as Texture['minFilter'][];
  const chain = levels.filter(Boolean);
  if (mipmapFilter && chain.length <= Math.floor(Math.log2(Math.max(levels[0].width, levels[0].height)))) {
    s.report('The texture is ignored: its GL_TEXTURE_MIN_FILTER needs mipmaps that it lacks. Set that to GL_LINEAR.');
    return undefined;
  }
  function generation(axis: string): TexGen | undefined {
    if (!s.on(`GL_TEXTURE_GEN_${axis}`)) return undefined;
    const mode = s.number(`GL_${axis}.GL_TEXTURE_GEN_MODE`);
    if (mode === GL.GL_OBJECT_LINEAR) return { mode: 'object', plane: s.get(`GL_${axis}.GL_OBJECT_PLANE`) };
    return mode === GL.GL_SPHERE_MAP
      ? { mode: 'sphere' }
      : { mode: 'eye', plane: planeThrough(s.get(`GL_${axis}.GL_EYE_PLANE`), registry.view) };
  }
  const matrix = s.stacks[GL.GL_TEXTURE].at(-1);
  return {
    levels: (mipmapFilter ? chain : [levels[0]]).map(registry.image),
    channels,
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

/** All but the colour. */
export function lookOf(s: State, registry: Registry): Omit<Appearance, 'color'> {
  const when = <Value>(name: string, make: () => Value): Value | undefined => (s.on(name) ? make() : undefined);
  const named = <Word extends string>(key: string): Word => word(s.number(key));
  const [front, back] = s.get('GL_POLYGON_MODE').map(word<PolygonMode>);
  const modes = (['FILL', 'LINE', 'POINT'] as const)
    .filter((mode) => s.on(`GL_POLYGON_OFFSET_${mode}`))
    .map((mode) => word<PolygonMode>(GL[`GL_${mode}`]));
  const planes = CLIP_PLANES.filter((name) => s.on(name)).map((name) =>
    planeThrough(s.get(`${name}.plane`), registry.view),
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
      factor: Math.max(1, s.number('GL_LINE_STIPPLE_REPEAT')),
      pattern: s.number('GL_LINE_STIPPLE_PATTERN'),
    })),
    polygonStipple: when('GL_POLYGON_STIPPLE', () => s.get('stipple')),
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
    alphaTest: when<Appearance['alphaTest']>('GL_ALPHA_TEST', () => ({
      compare: named('GL_ALPHA_TEST_FUNC'),
      reference: s.number('GL_ALPHA_TEST_REF'),
    })),
    stencilTest: when<Appearance['stencilTest']>('GL_STENCIL_TEST', () => ({
      compare: named('GL_STENCIL_FUNC'),
      reference: s.number('GL_STENCIL_REF') & 255,
      readMask: s.number('GL_STENCIL_VALUE_MASK') & 255,
      writeMask: s.number('GL_STENCIL_WRITEMASK') & 255,
      onFail: named<StencilAction>('GL_STENCIL_FAIL'),
      onDepthFail: named<StencilAction>('GL_STENCIL_PASS_DEPTH_FAIL'),
      onPass: named<StencilAction>('GL_STENCIL_PASS_DEPTH_PASS'),
    })),
    depthTest: when<Appearance['depthTest']>('GL_DEPTH_TEST', () => ({
      compare: named('GL_DEPTH_FUNC'),
      write: s.on('GL_DEPTH_WRITEMASK'),
    })),
    blend: when<Appearance['blend']>('GL_BLEND', () => ({
      source: named('GL_BLEND_SRC'),
      destination: named('GL_BLEND_DST'),
    })),
    colorMask: colorMaskOf(s),
  };
}
