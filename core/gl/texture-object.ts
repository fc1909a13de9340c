import type { Image } from '../scene/appearance.ts';
import type { Values } from './state-tables.ts';
import { check, GL, enumName } from './table.ts';
import { imageOf } from './image.ts';

export type BaseFormat = 'ALPHA' | 'LUMINANCE' | 'LUMINANCE_ALPHA' | 'INTENSITY' | 'RGB' | 'RGBA';

export interface TextureObject {
  /** Holes are levels not yet given. */
  readonly levels: Image[];
  readonly parameters: Values;
  /** As the caller gave it. */
  internalFormat: number;
}

export const TEXTURE_PARAMETERS: Values = {
  GL_TEXTURE_MIN_FILTER: [GL.GL_NEAREST_MIPMAP_LINEAR],
  GL_TEXTURE_MAG_FILTER: [GL.GL_LINEAR],
  GL_TEXTURE_WRAP_S: [GL.GL_REPEAT],
  GL_TEXTURE_WRAP_T: [GL.GL_REPEAT],
  GL_TEXTURE_WRAP_R: [GL.GL_REPEAT],
  GL_TEXTURE_BORDER_COLOR: [0, 0, 0, 0],
  GL_TEXTURE_PRIORITY: [1],
  GL_TEXTURE_RESIDENT: [1],
  GL_TEXTURE_MAX_LEVEL: [1000],
  GL_GENERATE_MIPMAP: [0],
};

export const createTexture = (): TextureObject => ({
  levels: [],
  parameters: { ...TEXTURE_PARAMETERS },
  internalFormat: 1,
});

const BY_COMPONENTS: readonly BaseFormat[] = ['LUMINANCE', 'LUMINANCE_ALPHA', 'RGB', 'RGBA'];

export function baseFormatOf(internalFormat: number): BaseFormat {
  if (internalFormat - 1 in BY_COMPONENTS) return BY_COMPONENTS[internalFormat - 1];
  const name = enumName(internalFormat).replace('R3_G3_B2', 'RGB').replace(/\d+/g, '').replace('RGB_A', 'RGBA');
  const base = /^GL_(ALPHA|LUMINANCE|LUMINANCE_ALPHA|INTENSITY|RGBA?)$/.exec(name)?.[1];
  check(base, 'GL_INVALID_VALUE', `${enumName(internalFormat)} is not an internal format. Use GL_RGB or GL_RGBA.`);
  return base as BaseFormat;
}

/** Luminance and intensity are taken from red. */
export function inBaseFormat(image: Image, base: BaseFormat): Image {
  if (!/LUMINANCE|INTENSITY/.test(base)) return image;
  const alphaFrom = base === 'INTENSITY' ? 0 : 3;
  return imageOf(image, (x, y, channel) => image.pixels[4 * (y * image.width + x) + (channel === 3 ? alphaFrom : 0)]);
}

/** The levels that are sampled, or undefined if the filter needs one that is missing or of the wrong size. */
export function usedLevels({ levels, parameters }: TextureObject): Image[] | undefined {
  const [{ width, height }] = levels;
  if (!enumName(parameters.GL_TEXTURE_MIN_FILTER[0]).includes('MIPMAP')) return [levels[0]];
  const last = Math.min(
    Math.floor(Math.log2(Math.max(width, height))),
    Math.max(parameters.GL_TEXTURE_MAX_LEVEL[0], 0),
  );
  const used = Array.from({ length: last + 1 }, (_, i) => levels[i]);
  const isComplete = used.every(
    (level, i) => level?.width === (width >> i || 1) && level.height === (height >> i || 1),
  );
  return isComplete ? used : undefined;
}
