import type { Regl, Texture2D, TextureMinFilterType, TextureWrapModeType } from 'regl';
import type { Image, Texture, Wrap } from '../../core/scene/appearance.ts';
import { idOf } from '../../core/identity.ts';
import type { ResourceCache } from './resource-cache.ts';

export type Sampler = Pick<Texture, 'magFilter' | 'minFilter' | 'mipmapFilter' | 'wrap'>;

const DEVICE_WRAPS: Partial<Record<Wrap, TextureWrapModeType>> = { repeat: 'repeat', 'mirrored-repeat': 'mirror' };
const isPowerOfTwo = (n: number): boolean => (n & (n - 1)) === 0;

/** WebGL 1 repeats and mipmaps only images whose sides are powers of two. Mipmapped ones are resized to be so. */
export function deviceWraps({ width, height }: Image, { mipmapFilter }: Sampler): boolean {
  return mipmapFilter !== undefined || (isPowerOfTwo(width) && isPowerOfTwo(height));
}

function resized(image: Image, fit: (side: number) => number): Image {
  const [width, height] = [fit(image.width), fit(image.height)];
  if (width === image.width && height === image.height) return image;
  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * image.height) / height) * image.width;
    for (let x = 0; x < width; x++) {
      const from = 4 * (row + Math.floor(((x + 0.5) * image.width) / width));
      pixels.set(image.pixels.subarray(from, from + 4), 4 * (y * width + x));
    }
  }
  return { width, height, pixels };
}

function isFullChain(levels: readonly Image[]): boolean {
  const { width, height } = levels[0];
  return (
    levels.length === Math.log2(Math.max(width, height)) + 1 &&
    levels.every((level, i) => level.width === (width >> i || 1) && level.height === (height >> i || 1))
  );
}

function upload(regl: Regl, levels: readonly Image[], sampler: Sampler): Texture2D {
  const { magFilter, minFilter, mipmapFilter, wrap } = sampler;
  const image = resized(levels[0], (side) =>
    Math.min(mipmapFilter ? 2 ** Math.ceil(Math.log2(side)) : side, regl.limits.maxTextureSize),
  );
  const [wrapS, wrapT] = wrap.map((mode) => (deviceWraps(levels[0], sampler) && DEVICE_WRAPS[mode]) || 'clamp');
  const min: TextureMinFilterType = mipmapFilter ? `${minFilter} mipmap ${mipmapFilter}` : minFilter;
  const { width, height, pixels } = image;
  const texture = regl.texture({ width, height, data: pixels, mag: magFilter, min, wrapS, wrapT });
  // The generated mipmaps are replaced afterwards, because regl's own list of levels must be square.
  const given = mipmapFilter && image === levels[0] && isFullChain(levels) ? levels.slice(1) : [];
  for (const [index, level] of given.entries()) {
    texture.subimage({ width: level.width, height: level.height, data: level.pixels }, 0, 0, index + 1);
  }
  return texture;
}

export function textureOf(regl: Regl, resources: ResourceCache, levels: readonly Image[], sampler: Sampler): Texture2D {
  const { magFilter, minFilter, mipmapFilter, wrap } = sampler;
  const key = ['texture', levels.map(({ pixels }) => idOf(pixels)), magFilter, minFilter, mipmapFilter, wrap].join();
  return resources.get(key, () => upload(regl, levels, sampler));
}

export function stippleOf(regl: Regl, resources: ResourceCache, rows: readonly number[]): Texture2D {
  return resources.get(`stipple ${rows.join()}`, () => {
    const data = Uint8Array.from({ length: 32 * 32 }, (_, at) => 255 * ((rows[at >> 5] >>> (31 - (at & 31))) & 1));
    return regl.texture({ width: 32, height: 32, format: 'alpha', wrap: 'repeat', data });
  });
}
