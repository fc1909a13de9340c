// The calls that give a texture its pixels, from memory or from the picture, with GLU's mipmaps.
import type { Image } from '../../scene/appearance.ts';
import type { Frame } from '../frame.ts';
import { MAX_TEXTURE_BYTES, MAX_TEXTURE_SIZE } from '../limits.ts';
import type { Size } from '../rectangles.ts';
import type { State } from '../state.ts';
import { check, GL, expectEnum, type Numbers, type Output, type GlFunction } from '../table.ts';
import { cropped, ImageCache, mipmapsOf, pasted, resized } from './images.ts';
import { readColors } from './reading.ts';
import { baseFormatOf, inBaseFormat, type TextureObject } from '../texture-object.ts';
import { boundTexture } from './textures.ts';
import { checkSize } from '../image.ts';
import { pack, unpack } from './transfer.ts';

type Source = [format: number, type: number, pixels?: Numbers];

const SOURCE = 'GLenum format, GLenum type, const void *pixels';
const LAST_LEVEL = Math.log2(MAX_TEXTURE_SIZE);
const NO_PIXELS = new Uint8Array();

const bytesOf = (levels: readonly Image[]): number => levels.reduce((sum, { pixels }) => sum + pixels.length, 0);

/** GLU goes by a size's two highest bits: 5 becomes 4, and 6 becomes 8. */
const nearestPower = (size: number): number => Math.min(2 ** Math.floor(Math.log2((size * 4) / 3)), MAX_TEXTURE_SIZE);

function store(state: State, texture: TextureObject, level: number, images: readonly Image[]): void {
  const held = [...state.textures.values()].reduce((sum, { levels }) => sum + bytesOf(levels), 0);
  check(
    held - bytesOf(texture.levels.slice(level, level + images.length)) + bytesOf(images) <= MAX_TEXTURE_BYTES,
    'GL_OUT_OF_MEMORY',
    `textures are at their limit of ${MAX_TEXTURE_BYTES / 2 ** 20} MiB. Make each once, or call glDeleteTextures.`,
  );
  const grows = level === 0 && images.length === 1 && texture.parameters.GL_GENERATE_MIPMAP[0];
  (grows ? mipmapsOf(images[0]) : images).forEach((image, i) => (texture.levels[level + i] = image));
  state.invalidate();
}

/** The rows for one dimension. Their implementations are written for two: a 1D call has a height of 1. */
function dimensionFunctions(state: State, frame: Frame, memory: ImageCache, dimension: 1 | 2): GlFunction[] {
  const name = `GL_TEXTURE_${dimension}D`;
  function textureAt(target: number, level: number): TextureObject {
    check(level in [...Array(LAST_LEVEL + 1)], 'GL_INVALID_VALUE', `the level must be 0 to ${LAST_LEVEL}.`);
    return boundTexture(state, expectEnum(target, [name]));
  }
  function define(target: number, level: number, internalFormat: number, images: readonly Image[]): void {
    const [texture, base] = [textureAt(target, level), baseFormatOf(internalFormat)];
    const converted = images.map((image) => memory.recall(inBaseFormat(image, base)));
    store(state, texture, level, converted);
    texture.internalFormat = internalFormat;
  }
  function replace(target: number, level: number, x: number, y: number, part: Image): void {
    const texture = textureAt(target, level);
    const image = texture.levels[level];
    check(image, 'GL_INVALID_OPERATION', `the texture has no such level. Call glTexImage${dimension}D first.`);
    check(
      x >= 0 && y >= 0 && x + part.width <= image.width && y + part.height <= image.height,
      'GL_INVALID_VALUE',
      `the part does not lie within the texture's ${image.width} by ${image.height} pixels.`,
    );
    store(state, texture, level, [pasted(image, inBaseFormat(part, baseFormatOf(texture.internalFormat)), x, y)]);
  }
  /** A border is left out, as on most devices. */
  function innerSize(width: number, height: number, border: number): Size {
    check(border === 0 || border === 1, 'GL_INVALID_VALUE', 'the border must be 0 or 1.');
    const size = { width: width - 2 * border, height: dimension === 1 ? 1 : height - 2 * border };
    check(
      Math.min(size.width, size.height) >= 0 && Math.max(size.width, size.height) <= MAX_TEXTURE_SIZE,
      'GL_INVALID_VALUE',
      `the size is ${width} by ${height}. Each side must be 0 to ${MAX_TEXTURE_SIZE}.`,
    );
    return size;
  }
  const inside = (image: Image, size: Size): Image =>
    image.width === size.width ? image : cropped(image, 1, dimension - 1, size);
  const read = (width: number, height: number, [format, type, pixels]: Source): Image =>
    unpack(state, { width, height, format, type }, pixels);

  function texImage(...[target, level, format, width, height, border, ...source]: [...Six, ...Source]): void {
    if (target === GL[`GL_PROXY_TEXTURE_${dimension}D`]) {
      const fits = Math.max(width, height) - 2 * border <= MAX_TEXTURE_SIZE;
      const levels = { [level]: { width: fits ? width : 0, height: fits ? height : 0, pixels: NO_PIXELS } };
      const proxy = boundTexture(state, `GL_PROXY_TEXTURE_${dimension}D`);
      Object.assign(proxy.levels, level <= LAST_LEVEL && levels);
      proxy.internalFormat = fits ? format : 0;
      return;
    }
    const size = innerSize(width, height, border);
    const image = inside(read(width, height, source), size);
    state.execute(() => define(target, level, format, [image]));
  }
  function texSubImage(...[target, level, x, y, width, height, ...source]: [...Six, ...Source]): void {
    const part = read(width, height, source);
    state.execute(() => replace(target, level, x, y, part));
  }
  const copyImage = state.compilable((target, level, format, x, y, width, height, border) => {
    const size = innerSize(width, height, border);
    define(target, level, format, [inside(readColors(state, frame, [x, y, width, height]), size)]);
  });
  const copySubImage = state.compilable((target, level, left, bottom, x, y, width, height) =>
    replace(target, level, left, bottom, readColors(state, frame, [x, y, width, height])),
  );
  function buildMipmaps(target: number, format: number, width: number, height: number, ...source: Source): number {
    if (!(width >= 1 && height >= 1 && source[2])) {
      state.report(`${state.call}: the image is empty or null, so there is no texture. Did its file load?`);
      return GL.GLU_INVALID_VALUE;
    }
    const image = resized(read(width, height, source), { width: nearestPower(width), height: nearestPower(height) });
    const levels = mipmapsOf(image);
    state.execute(() => define(target, 0, format, levels));
    return 0;
  }

  /** Parameters in braces are a 2D call's alone. */
  function row(prototype: string, call: GlFunction[1]): GlFunction {
    if (dimension === 2) return [prototype.replace(/[{}]/g, ''), call];
    const absent = prototype.split(', ').flatMap((text, at) => (text[0] === '{' ? [{ at, text }] : []));
    const padded = (...values: unknown[]): unknown => {
      for (const { at, text } of absent) values.splice(at, 0, text.includes('height') ? 1 : 0);
      return call(...(values as never[]));
    };
    return [prototype.replace('2D', '1D').replace(/, \{.*?\}/g, ''), padded];
  }
  const [LEVEL, SIZE, OFFSET] = [
    'GLenum target, GLint level',
    'GLsizei width, {GLsizei height}',
    'GLint left, {GLint bottom}',
  ];
  return [
    row(`void glTexImage2D(${LEVEL}, GLint internalFormat, ${SIZE}, GLint border, ${SOURCE})`, texImage),
    row(`void glTexSubImage2D(${LEVEL}, ${OFFSET}, ${SIZE}, ${SOURCE})`, texSubImage),
    row(`void glCopyTexImage2D(${LEVEL}, GLenum internalFormat, GLint x, GLint y, ${SIZE}, GLint border)`, copyImage),
    row(`void glCopyTexSubImage2D(${LEVEL}, ${OFFSET}, GLint x, GLint y, ${SIZE})`, copySubImage),
    row(`GLint gluBuild2DMipmaps(GLenum target, GLint internalFormat, ${SIZE}, ${SOURCE})`, buildMipmaps),
  ];
}

type Six = [number, number, number, number, number, number];

export function textureImageFunctions(state: State, frame: Frame): GlFunction[] {
  const memory = new ImageCache();
  function scaleImage(
    format: number,
    ...[width, height, type, pixels, newWidth, newHeight, newType, out]: [
      number,
      number,
      number,
      Numbers,
      number,
      number,
      number,
      Output,
    ]
  ): number {
    if (!(Math.min(width, height, newWidth, newHeight) >= 0)) return GL.GLU_INVALID_VALUE;
    const layout = { width: newWidth, height: newHeight, format, type: newType };
    checkSize(layout);
    if (width * height > 0)
      pack(state, resized(unpack(state, { width, height, format, type }, pixels), layout), layout, out, true);
    return 0;
  }
  function generateMipmap(target: number): void {
    const texture = boundTexture(state, expectEnum(target, ['GL_TEXTURE_1D', 'GL_TEXTURE_2D']));
    if (texture.levels[0]) store(state, texture, 0, mipmapsOf(texture.levels[0]));
  }
  return [
    ...dimensionFunctions(state, frame, memory, 1),
    ...dimensionFunctions(state, frame, memory, 2),
    ['void glGenerateMipmap(GLenum target)', state.notCompiled(generateMipmap)],
    [
      'GLint gluScaleImage(GLenum format, GLsizei width, GLsizei height, GLenum type, const void *pixels, GLsizei newWidth, GLsizei newHeight, GLenum newType, void *newPixels)',
      state.notCompiled(scaleImage),
    ],
  ];
}
