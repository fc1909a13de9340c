// Images from the caller's memory: textures, bitmaps and stipples.
import { multiply, transformPoint } from '../geometry/matrix.ts';
import type { Vec2, Vec4 } from '../geometry/vector.ts';
import type { Image } from '../scene/appearance.ts';
import type { Frame } from './frame.ts';
import { toClip, toWindow } from './matrices.ts';
import { typed } from './memory.ts';
import { parameterRows } from './settings.ts';
import type { State, TextureObject } from './state.ts';
import { check, family, flatten, GL, nameOf, oneOf, take, type Numbers, type Output, type Row } from './table.ts';

/** Where r, g, b and a are in a pixel. */
const LAYOUTS = {
  GL_RGB: [0, 1, 2],
  GL_RGBA: [0, 1, 2, 3],
  GL_BGR: [2, 1, 0],
  GL_BGRA: [2, 1, 0, 3],
  GL_LUMINANCE: [0, 0, 0],
  GL_LUMINANCE_ALPHA: [0, 0, 0, 1],
  GL_ALPHA: [0, 0, 0, 0],
};
const TEXTURE_PARAMETERS = {
  GL_TEXTURE_MIN_FILTER: [GL.GL_NEAREST_MIPMAP_LINEAR],
  GL_TEXTURE_MAG_FILTER: [GL.GL_LINEAR],
  GL_TEXTURE_WRAP_S: [GL.GL_REPEAT],
  GL_TEXTURE_WRAP_T: [GL.GL_REPEAT],
  GL_TEXTURE_BORDER_COLOR: [0, 0, 0, 0],
  GL_TEXTURE_PRIORITY: [1],
};
const FILTERS = ['GL_NEAREST', 'GL_LINEAR'];
const WRAPS = ['GL_REPEAT', 'GL_CLAMP', 'GL_CLAMP_TO_EDGE', 'GL_CLAMP_TO_BORDER', 'GL_MIRRORED_REPEAT'];
const CHOICES: Record<string, string[]> = {
  GL_TEXTURE_WRAP_S: WRAPS,
  GL_TEXTURE_WRAP_T: WRAPS,
  GL_TEXTURE_MAG_FILTER: FILTERS,
  GL_TEXTURE_MIN_FILTER: [
    ...FILTERS,
    ...FILTERS.flatMap((first) => FILTERS.map((second) => `${first}_MIPMAP${second.slice(2)}`)),
  ],
};
const STORE_KEYS = [
  'GL_PACK_ALIGNMENT',
  ...['ALIGNMENT', 'ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'LSB_FIRST'].map((name) => `GL_UNPACK_${name}`),
];
const REMEMBERED_BITMAPS = 4096;

function imageOf(width: number, height: number, valueAt: (x: number, y: number, channel: number) => number): Image {
  check(
    Math.min(width, height) >= 0 && Math.max(width, height) <= 4096,
    'GL_INVALID_VALUE',
    'each side must be 0 to 4096 pixels.',
  );
  const pixels = new Uint8ClampedArray(4 * width * height).map((_, i) =>
    valueAt((i >> 2) % width, Math.floor(i / 4 / width), i & 3),
  );
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}

/** The index of a pixel's first unit, by glPixelStore. A unit is a channel, or a bit. */
function addressing(
  s: State,
  width: number,
  unitsPerPixel: number,
  unitsPerByte: number,
): (x: number, y: number) => number {
  const [, alignment, length, rows, pixels] = STORE_KEYS.map((key) => s.number(key));
  const step = Math.max(1, alignment * unitsPerByte);
  const stride = Math.ceil(((length || width) * unitsPerPixel) / step) * step;
  return (x, y) => (y + rows) * stride + (x + pixels) * unitsPerPixel;
}

function unpack(s: State, width: number, height: number, format: number, type: number, data?: Numbers): Image {
  const layout = LAYOUTS[oneOf(format, Object.keys(LAYOUTS) as (keyof typeof LAYOUTS)[])];
  const { values, bytes, unit } = typed(type, data ?? []);
  const at = addressing(s, width, Math.max(...layout) + 1, 1 / bytes);
  return imageOf(width, height, (x, y, channel) =>
    channel < layout.length ? (255 * values[at(x, y) + layout[channel]]) / unit : 255,
  );
}

function unpackBits(s: State, width: number, height: number, data: Numbers): Image {
  const [at, bytes, flip] = [addressing(s, width, 1, 8), flatten(data), s.on('GL_UNPACK_LSB_FIRST') ? 0 : 7];
  return imageOf(width, height, (x, y) => 255 * ((bytes[at(x, y) >> 3] >> ((at(x, y) & 7) ^ flip)) & 1));
}

function mipmapsOf(image: Image): Image[] {
  const { width, height, pixels } = image;
  if (width <= 1 && height <= 1) return [image];
  const at = (x: number, y: number, channel: number): number =>
    pixels[4 * (Math.min(y, height - 1) * width + Math.min(x, width - 1)) + channel];
  const mean = (x: number, y: number, c: number): number =>
    (at(2 * x, 2 * y, c) + at(2 * x + 1, 2 * y, c) + at(2 * x, 2 * y + 1, c) + at(2 * x + 1, 2 * y + 1, c)) / 4;
  return [image, ...mipmapsOf(imageOf(width >> 1 || 1, height >> 1 || 1, mean))];
}

function channelsOf(format: number): TextureObject['channels'] {
  if (format <= 4) return format % 2 ? 'rgb' : 'rgba';
  const name = nameOf(format);
  return name.startsWith('GL_ALPHA')
    ? 'alpha'
    : name.includes('INTENSITY')
      ? 'intensity'
      : /RGBA|_A/.test(name)
        ? 'rgba'
        : 'rgb';
}

export function textureRows(s: State): Row[] {
  let count = 0;
  const dimensionOf = (target: number): string => oneOf(target, ['GL_TEXTURE_1D', 'GL_TEXTURE_2D']).at(-2)!;
  const change = (target: number, edit: (texture: TextureObject) => unknown): void =>
    s.run(() => {
      const key = `${dimensionOf(target)} ${s.number(`GL_TEXTURE_BINDING_${dimensionOf(target)}D`)}`;
      if (!s.textures.has(key))
        s.textures.set(key, { levels: [], parameters: { ...TEXTURE_PARAMETERS }, channels: 'rgba' });
      edit(s.textures.get(key)!);
      s.version++;
    });
  function define(target: number, level: number, format: number, images: Image[]): number {
    check(level >= 0 && level <= 12, 'GL_INVALID_VALUE', 'the level must be 0 to 12.');
    change(target, (texture) => {
      images.forEach((image, i) => (texture.levels[level + i] = image));
      texture.channels = channelsOf(format);
    });
    return 0;
  }
  type Source = [format: number, type: number, data: Numbers];
  const SOURCE = 'GLenum, GLenum, const void *';
  return [
    [
      'void glGenTextures(GLsizei, GLuint *)',
      (n: number, out: Output) => {
        for (let i = 0; i < n; i++) out[i] = ++count;
      },
    ],
    [
      'void glDeleteTextures(GLsizei, const GLuint *)',
      (n: number, names: Numbers) =>
        take(names, n).forEach((name) => [1, 2].forEach((d) => s.textures.delete(`${d} ${name}`))),
    ],
    [
      'void glBindTexture(GLenum, GLuint)',
      s.listed((target, name) => s.set(`GL_TEXTURE_BINDING_${dimensionOf(target)}D`, [name])),
    ],
    ...parameterRows('glTexParameter', 2, 'f i', ([target, field], read) => {
      const name = oneOf(field, Object.keys(TEXTURE_PARAMETERS) as (keyof typeof TEXTURE_PARAMETERS)[]);
      const value = read(name, TEXTURE_PARAMETERS[name].length);
      if (name in CHOICES) oneOf(value[0], CHOICES[name]);
      change(target, (texture) => (texture.parameters[name] = value));
    }),
    [
      `void glTexImage1D(GLenum, GLint, GLint, GLsizei, GLint, ${SOURCE})`,
      (target: number, level: number, format: number, width: number, _border: number, ...source: Source) =>
        define(target, level, format, [unpack(s, width, 1, ...source)]),
    ],
    [
      `void glTexImage2D(GLenum, GLint, GLint, GLsizei, GLsizei, GLint, ${SOURCE})`,
      (
        target: number,
        level: number,
        format: number,
        width: number,
        height: number,
        _border: number,
        ...source: Source
      ) => define(target, level, format, [unpack(s, width, height, ...source)]),
    ],
    [
      `GLint gluBuild2DMipmaps(GLenum, GLint, GLsizei, GLsizei, ${SOURCE})`,
      (target: number, format: number, width: number, height: number, ...source: Source) =>
        define(target, 0, format, mipmapsOf(unpack(s, width, height, ...source))),
    ],
  ];
}

export function rasterRows(s: State, frame: Frame): Row[] {
  const bitmaps = new Map<string, Image>();
  const stores: (readonly number[])[][] = [];
  function draw(image: Image, offset: Vec2, bitmap: boolean): void {
    if (!s.on('GL_CURRENT_RASTER_POSITION_VALID') || image.pixels.length === 0 || s.divert) return;
    const [x, y, z] = s.get('GL_CURRENT_RASTER_POSITION');
    const [, , across, up] = s.get('GL_VIEWPORT');
    const { width, height } = frame.window ?? { width: across, height: up };
    const zoom: Vec2 | undefined = bitmap ? undefined : [s.number('GL_ZOOM_X'), s.number('GL_ZOOM_Y')];
    // Anchored in the middle of the window, so that a glyph that starts outside it still shows.
    const geometry = {
      kind: 'raster',
      anchor: [0, 0, 2 * z - 1],
      offset: [x - width / 2 + offset[0], y - height / 2 + offset[1]],
      image: frame.image(image),
      bitmap,
      zoom,
    } as const;
    frame.add({ name: bitmap ? 'Bitmap' : 'Pixels', geometry }, true, s.get<Vec4>('GL_CURRENT_RASTER_COLOR'));
  }
  return [
    ...family('glRasterPos', [2, 3, 4], 's i f d', (point) =>
      s.run(() => {
        const [x, y, z, w] = toClip(multiply(s.projection, s.modelview), point);
        s.values.GL_CURRENT_RASTER_POSITION_VALID = [
          Number(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= w * (1 + 1e-7)),
        ];
        s.values.GL_CURRENT_RASTER_POSITION = [
          ...transformPoint(toWindow(s.get('GL_VIEWPORT')), [x / w, y / w, z / w]),
          w,
        ];
        s.values.GL_CURRENT_RASTER_COLOR = s.get('GL_CURRENT_COLOR');
      }),
    ),
    [
      'void glBitmap(GLsizei, GLsizei, GLfloat, GLfloat, GLfloat, GLfloat, const GLubyte *)',
      (width: number, height: number, left: number, bottom: number, dx: number, dy: number, data?: Numbers) => {
        const fresh = unpackBits(s, width, height, data ?? []);
        const key = `${width} ${fresh.pixels.filter((_, i) => i % 4 === 0).join('')}`;
        if (bitmaps.size > REMEMBERED_BITMAPS) bitmaps.clear();
        const image = bitmaps.get(key) ?? fresh;
        bitmaps.set(key, image);
        s.run(() => {
          draw(image, [-left, -bottom], true);
          const [x, y, ...rest] = s.get('GL_CURRENT_RASTER_POSITION');
          s.values.GL_CURRENT_RASTER_POSITION = [x + dx, y + dy, ...rest];
        });
      },
    ],
    [
      'void glDrawPixels(GLsizei, GLsizei, GLenum, GLenum, const void *)',
      (width: number, height: number, format: number, type: number, data: Numbers) => {
        const image = unpack(s, width, height, format, type, data);
        s.run(() => draw(image, [0, 0], false));
      },
    ],
    [
      'void glPolygonStipple(const GLubyte *)',
      (data: Numbers) => {
        const { pixels } = unpackBits(s, 32, 32, data);
        const rows = Array.from({ length: 32 }, (_, y) =>
          pixels.slice(128 * y, 128 * y + 128).reduce((bits, value, i) => (i % 4 ? bits : 2 * bits + value / 255), 0),
        );
        s.run(() => s.set('stipple', rows));
      },
    ],
    ...['GLint', 'GLfloat'].map((type): Row => [
      `void glPixelStore${type[2]}(GLenum, ${type})`,
      (name: number, value: number) => void (s.values[oneOf(name, STORE_KEYS)] = [value]),
    ]),
    ['void glPushClientAttrib(GLbitfield)', () => void stores.push(STORE_KEYS.map((key) => s.get(key)))],
    ['void glPopClientAttrib(void)', () => stores.pop()?.forEach((value, i) => (s.values[STORE_KEYS[i]] = value))],
  ];
}
