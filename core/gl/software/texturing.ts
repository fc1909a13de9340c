// Texture sampling and environments (tables 3.10 and 3.11 of OpenGL 1.1).
import { clamp } from '../../geometry/vector.ts';
import type { Image, Texture, Wrap } from '../../scene/appearance.ts';

const CLEAR = [0, 0, 0, 0];
const modulo = (a: number, n: number): number => ((a % n) + n) % n;
const mix = (a: number, b: number, share: number): number => a + share * (b - a);
const mixed = (a: readonly number[], b: readonly number[], share: number): number[] =>
  a.map((value, c) => mix(value, b[c], share));

/** Outside 0..size - 1 is the border. */
function wrapped(index: number, size: number, wrap: Wrap): number {
  if (wrap === 'repeat') return modulo(index, size);
  if (wrap === 'mirrored-repeat') return size - 0.5 - Math.abs(modulo(index, 2 * size) - size + 0.5);
  return wrap === 'clamp-to-edge' ? clamp(index, 0, size - 1) : index;
}

function sample(texture: Texture, { width, height, pixels }: Image, linear: boolean, st: number[]): number[] {
  function texel(column: number, row: number): number[] {
    const [x, y] = [wrapped(column, width, texture.wrap[0]), wrapped(row, height, texture.wrap[1])];
    if (!(x >= 0 && y >= 0 && x < width && y < height)) return [...(texture.borderColor ?? CLEAR)];
    return [0, 1, 2, 3].map((c) => pixels[4 * (y * width + x) + c] / 255);
  }
  const [u, v] = [width, height].map(
    (size, i) => size * (texture.wrap[i] === 'clamp' ? clamp(st[i], 0, 1 - 1e-9) : st[i]) - (linear ? 0.5 : 0),
  );
  const [x, y] = [Math.floor(u), Math.floor(v)];
  if (!linear) return texel(x, y);
  const along = (row: number): number[] => mixed(texel(x, row), texel(x + 1, row), u - x);
  return mixed(along(y), along(y + 1), v - y);
}

/** `detail` is the level of detail: log2 of the texels in a pixel's width. */
export function texelOf(texture: Texture, images: readonly Image[], st: number[], detail: number): number[] {
  const { levels, magFilter, minFilter, mipmapFilter } = texture;
  const at = (level: number): number[] =>
    sample(texture, images[levels[level]], (detail > 0 ? minFilter : magFilter) === 'linear', st);
  const level = clamp(detail || 0, 0, levels.length - 1);
  if (mipmapFilter !== 'linear') return at(Math.round(level));
  return mixed(at(Math.floor(level)), at(Math.ceil(level)), level % 1);
}

export function textured(texture: Texture, color: readonly number[], texel: readonly number[]): number[] {
  const { environment, environmentColor = CLEAR, channels } = texture;
  return color.map((value, c) => {
    const isAlpha = c === 3;
    if (isAlpha ? channels === 'rgb' || environment === 'decal' : channels === 'alpha') return value;
    if (environment === 'replace') return texel[c];
    if (environment === 'decal') return channels === 'rgb' ? texel[c] : mix(value, texel[c], texel[3]);
    if (environment === 'modulate' || (isAlpha && channels !== 'intensity')) return value * texel[c];
    return environment === 'add' ? Math.min(value + texel[c], 1) : mix(value, environmentColor[c], texel[c]);
  });
}
