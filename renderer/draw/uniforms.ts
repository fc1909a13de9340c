// Turns an appearance into shader switches and uniforms, one function for each stage of the pipeline.
import { mat3, mat4, vec4 } from 'gl-matrix';
import type { Uniform } from 'regl';
import type { Materials, RenderState } from '../../core/batch/types.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import { IDENTITY, invert, type Mat4, matrixFrom, transformVector } from '../../core/geometry/matrix.ts';
import { clamp, normalize, type Vec4, vec3At } from '../../core/geometry/vector.ts';
import type { Appearance, Blend, Comparison, Fog, Image, Light, Lighting } from '../../core/scene/appearance.ts';
import type { Material, Texture } from '../../core/scene/appearance.ts';
import { MAX_LIGHTS } from '../../core/scene/limits.ts';
import type { MatrixCamera } from '../../core/scene/view.ts';
import { deviceWraps } from './textures.ts';
import type { ViewSetup } from './view-setup.ts';

export interface Shading {
  /** Preprocessor definitions. Those that are false or undefined are left out. */
  readonly defines?: Readonly<Record<string, boolean | number | string | undefined>>;
  readonly uniforms?: Readonly<Record<string, Uniform | readonly number[]>>;
}

const ZERO: Vec4 = [0, 0, 0, 0];
const TRACKED = ['ambient', 'diffuse', 'specular', 'emission'] as const;
const FOG_FACTORS = {
  linear: '(fog.x - depth) * fog.y',
  exp: 'exp(-fog.x * depth)',
  exp2: 'exp(-fog.x * fog.x * depth * depth)',
};
const OPERATORS: Partial<Record<Comparison, string>> = {
  less: '<',
  equal: '==',
  lequal: '<=',
  greater: '>',
  notequal: '!=',
  gequal: '>=',
};

export function combine(stages: readonly (Shading | undefined | false)[]): Required<Shading> {
  const all = { defines: {}, uniforms: {} };
  for (const setup of stages) {
    if (!setup) continue;
    Object.assign(all.defines, setup.defines);
    Object.assign(all.uniforms, setup.uniforms);
  }
  return all;
}

export type MaterialUniforms = Readonly<Record<'frontMaterial' | 'backMaterial' | 'shininess', ArrayLike<number>>>;

/** The matrices of one draw call after another, in memory that is reused. WebGL takes typed arrays several times as fast. */
export class TransformUniforms {
  readonly toEye = new Float32Array(16);
  readonly toClip = new Float32Array(16);
  readonly normalMatrix = new Float32Array(9);
  private readonly product = matrixFrom(mat4.identity) as number[];

  set(camera: MatrixCamera, transform: Mat4): void {
    const { product } = this;
    this.toEye.set(mat4.multiply(product, camera.view, transform));
    if (!mat3.normalFromMat4(this.normalMatrix, product)) mat3.identity(this.normalMatrix);
    this.toClip.set(mat4.multiply(product, camera.projection, product));
  }
}

const columnsOf = ({ ambient, diffuse, specular, emission }: Material): Float32Array =>
  new Float32Array(ambient.concat(diffuse, specular, emission));

export const materialUniforms = memoize(({ material, backMaterial }: Materials): MaterialUniforms => {
  const frontMaterial = columnsOf(material);
  return {
    frontMaterial,
    backMaterial: backMaterial ? columnsOf(backMaterial) : frontMaterial,
    shininess: [material.shininess, (backMaterial ?? material).shininess],
  };
});

export function fragmentUniforms(
  { size, crop, toWindow, view }: ViewSetup,
  { fog, alphaTest, blend }: RenderState,
): Shading {
  // WebGL's depth range must rise.
  const defines = { REVERSED_DEPTH: view.depthRange && view.depthRange[0] > view.depthRange[1] };
  return combine([
    { defines, uniforms: { viewportSize: size, crop, toWindow } },
    fog && fogUniforms(fog),
    alphaTest && alphaTestUniforms(alphaTest),
    blend && blendUniforms(blend),
  ]);
}

function planeInEye(plane: Vec4, view: Mat4): number[] {
  const toWorld = invert(view) ?? IDENTITY;
  return [0, 4, 8, 12].map((column) => plane.reduce((sum, x, row) => sum + x * toWorld[column + row], 0));
}

function lightInEye(light: Light, index: number, view: Mat4): Shading {
  const toEye = light.followsCamera ? IDENTITY : view;
  const seen = [...vec4.transformMat4([0, 0, 0, 0], light.position, toEye)];
  const position = seen[3] === 0 ? [...normalize(vec3At(seen, 0)), 0] : seen;
  const spot = light.spot && light.spot.cutoff < 180 ? light.spot : undefined;
  const cone = spot && [...normalize(transformVector(toEye, spot.direction)), Math.cos((spot.cutoff * Math.PI) / 180)];
  return {
    defines: spot || seen[3] !== 0 ? { LOCAL_LIGHTS: true } : {},
    uniforms: {
      [`light${index}`]: [...position, ...light.ambient, ...light.diffuse, ...light.specular],
      [`spot${index}`]: cone ?? [0, 0, 0, -1],
      [`falloff${index}`]: [...(light.attenuation ?? [1, 0, 0]), spot?.exponent ?? 0],
    },
  };
}

/** Only polygons have a back, so `faces` says whether two-sided lighting applies. */
export function lightingUniforms(
  lighting: Omit<Lighting, keyof Materials>,
  all: readonly Light[],
  view: Mat4,
  faces: boolean,
): Shading {
  const { colorMaterial } = lighting;
  const lights = (lighting.lights?.flatMap((index) => all[index] ?? []) ?? all).slice(0, MAX_LIGHTS);
  const tracking = (opposite: string): number[] =>
    TRACKED.map((name) => (colorMaterial?.face !== opposite && colorMaterial?.property.includes(name) ? 1 : 0));
  const model: Shading = {
    defines: {
      LIT: lights.length,
      TWO_SIDED: faces && lighting.twoSided,
      LOCAL_VIEWER: lighting.localViewer,
      NORMALIZE: lighting.normalize,
      SEPARATE_SPECULAR: lighting.separateSpecular,
    },
    uniforms: {
      frontTracking: tracking('back'),
      backTracking: tracking('front'),
      sceneAmbient: lighting.ambient.slice(0, 3),
    },
  };
  return combine([model, ...lights.map((light, index) => lightInEye(light, index, view))]);
}

export function textureUniforms(texture: Texture, image: Image, view: Mat4): Shading {
  const generators = (['s', 't', 'r', 'q'] as const).map((name) => texture.generate?.[name]);
  const made = (mode?: string): number[] => generators.map((generator) => Number(generator?.mode === mode));
  const wraps = (...modes: string[]): number[] => texture.wrap.map((mode) => Number(modes.includes(mode)));
  const byDevice = deviceWraps(image, texture);
  return {
    defines: {
      TEXTURE: true,
      GENERATED: generators.some(Boolean),
      SEAMS: !byDevice,
      NEAREST: texture.magFilter === 'nearest',
      [`ENVIRONMENT_${texture.environment}`]: true,
      [`CHANNELS_${texture.channels}`]: true,
    },
    uniforms: {
      textureMatrix: texture.matrix ?? IDENTITY,
      objectPlanes: generators.flatMap((it) => (it?.mode === 'object' ? it.plane : ZERO)),
      eyePlanes: generators.flatMap((it) => (it?.mode === 'eye' ? planeInEye(it.plane, view) : ZERO)),
      given: made(),
      bySphere: made('sphere'),
      byNormal: made('normal'),
      byReflection: made('reflection'),
      environmentColor: texture.environmentColor ?? ZERO,
      borderColor: texture.borderColor ?? ZERO,
      imageSize: [image.width, image.height],
      repeats: byDevice ? [0, 0] : wraps('repeat'),
      mirrors: byDevice ? [0, 0] : wraps('mirrored-repeat'),
      clamps: wraps('clamp'),
      borders: wraps('clamp', 'clamp-to-border'),
    },
  };
}

function fogUniforms(fog: Fog): Shading {
  const values = fog.mode === 'linear' ? [fog.end, 1 / (fog.end - fog.start || 1)] : [fog.density, 0];
  return { defines: { FOG: FOG_FACTORS[fog.mode] }, uniforms: { fog: values, fogColor: fog.color.slice(0, 3) } };
}

export function clipPlaneUniforms(planes: readonly Vec4[], view: Mat4): Shading {
  const four = (first: number): number[] =>
    [0, 1, 2, 3].flatMap((i) => (planes[first + i] ? planeInEye(planes[first + i], view) : ZERO));
  return { defines: { CLIPPED: planes.length > 0 }, uniforms: { clipPlanes: four(0), moreClipPlanes: four(4) } };
}

/** WebGL refuses a constant colour beside a constant alpha. The source's factor is then for the shader to apply. */
export function ownSourceFactor({ source, destination, equation, constant = ZERO }: Blend): number[] | undefined {
  const kinds = [source, destination].map((factor) => /constant-(color|alpha)/.exec(factor)?.[1]);
  if (!kinds[0] || !kinds[1] || kinds[0] === kinds[1]) return undefined;
  if (equation === 'min' || equation === 'max') return [1, 1, 1];
  const values = [0, 1, 2].map((channel) => clamp(constant[kinds[0] === 'alpha' ? 3 : channel], 0, 1));
  return source.startsWith('one-minus') ? values.map((value) => 1 - value) : values;
}

function blendUniforms(blend: Blend): Shading | undefined {
  const sourceFactor = ownSourceFactor(blend);
  return sourceFactor && { defines: { SOURCE_FACTOR: true }, uniforms: { sourceFactor } };
}

function alphaTestUniforms({ compare, reference }: NonNullable<Appearance['alphaTest']>): Shading {
  const operator = OPERATORS[compare];
  return {
    defines: { ALPHA_TEST: operator ? `alpha ${operator} alphaReference` : String(compare === 'always') },
    uniforms: { alphaReference: Math.round(255 * clamp(reference, 0, 1)) },
  };
}
