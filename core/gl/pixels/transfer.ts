// Moves images between the caller's memory and ours, as glPixelStore, glPixelTransfer and glPixelMap say.
import { clamp } from '../../geometry/vector.ts';
import type { Image } from '../../scene/appearance.ts';
import { checkSize, imageOf } from '../image.ts';
import { typedView } from '../typed-arrays.ts';
import type { Size } from '../rectangles.ts';
import type { State } from '../state.ts';
import { check, flatten, GL, enumNames, expectEnum, type Numbers, type Output } from '../table.ts';

/** How the caller holds an image. */
export interface Layout extends Size {
  readonly format: number;
  readonly type: number;
}

type Direction = 'GL_PACK' | 'GL_UNPACK';

/** What each number of a pixel is. `l` is luminance, and `i` an index. */
const FORMATS: Record<string, string> = {
  GL_RGB: 'rgb',
  GL_RGBA: 'rgba',
  GL_BGR: 'bgr',
  GL_BGRA: 'bgra',
  GL_RED: 'r',
  GL_GREEN: 'g',
  GL_BLUE: 'b',
  GL_ALPHA: 'a',
  GL_LUMINANCE: 'l',
  GL_LUMINANCE_ALPHA: 'la',
  GL_COLOR_INDEX: 'i',
};
const CHANNELS = enumNames('RED GREEN BLUE ALPHA');
const partsOf = (format: number): string => FORMATS[expectEnum(format, Object.keys(FORMATS))];

/** The index of a pixel's first unit. A unit is one number, or a bit. */
function addressing(
  state: State,
  direction: Direction,
  width: number,
  unitsPerPixel: number,
  unitsPerByte: number,
): (x: number, y: number) => number {
  const [alignment, length, rows, pixels] = ['ALIGNMENT', 'ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS'].map((name) =>
    state.number(`${direction}_${name}`),
  );
  const step = Math.max(1, alignment * unitsPerByte);
  const stride = Math.ceil(((length || width) * unitsPerPixel) / step) * step;
  return (x, y) => (y + rows) * stride + (x + pixels) * unitsPerPixel;
}

function checkLength(length: number, needed: number, { width, height }: Size): void {
  check(
    length >= needed || width * height === 0,
    'GL_INVALID_VALUE',
    `${width} by ${height} pixels take ${needed} numbers, and the array has ${length}. Rows are padded as glPixelStore says.`,
  );
}

const lookUp = (table: readonly number[], index: number): number => table[index & (table.length - 1)];

/** Scales, biases and maps a channel whose values run from 0 to 1. */
export function transferOf(state: State): (value: number, channel: number) => number {
  const [scales, biases] = ['SCALE', 'BIAS'].map((name) =>
    CHANNELS.map((channel) => state.number(`${channel}_${name}`)),
  );
  const maps = state.isEnabled('GL_MAP_COLOR') && [...'RGBA'].map((c) => state.get(`GL_PIXEL_MAP_${c}_TO_${c}.table`));
  return (given, channel) => {
    const value = clamp(given * scales[channel] + biases[channel], 0, 1);
    return maps ? maps[channel][Math.round(value * (maps[channel].length - 1))] : value;
  };
}

/** `bitAt` gives 0 or 1. */
export function unpackBits(state: State, size: Size, data: Numbers): (x: number, y: number) => number {
  const at = addressing(state, 'GL_UNPACK', size.width, 1, 8);
  const [bytes, flip] = [flatten(data), state.isEnabled('GL_UNPACK_LSB_FIRST') ? 0 : 7];
  checkLength(bytes.length, (at(size.width - 1, size.height - 1) >> 3) + 1, size);
  return (x, y) => (bytes[at(x, y) >> 3] >> ((at(x, y) & 7) ^ flip)) & 1;
}

function fromIndices(state: State, size: Size, indexAt: (x: number, y: number) => number): Image {
  const maps = [...'RGBA'].map((c) => state.get(`GL_PIXEL_MAP_I_TO_${c}.table`));
  const [scale, offset] = [2 ** state.number('GL_INDEX_SHIFT'), state.number('GL_INDEX_OFFSET')];
  return imageOf(size, (x, y, channel) => 255 * lookUp(maps[channel], indexAt(x, y) * scale + offset));
}

/** With no data, the image is black. */
export function unpack(state: State, layout: Layout, data?: Numbers | null): Image {
  const parts = partsOf(layout.format);
  checkSize(layout);
  if (!data) return imageOf(layout, () => 0);
  if (layout.type === GL.GL_BITMAP && parts === 'i') return fromIndices(state, layout, unpackBits(state, layout, data));
  const { values, bytes, unit } = typedView(layout.type, data);
  if (bytes > 1 && state.isEnabled('GL_UNPACK_SWAP_BYTES')) state.unsupported('GL_UNPACK_SWAP_BYTES');
  const at = addressing(state, 'GL_UNPACK', layout.width, parts.length, 1 / bytes);
  checkLength(values.length, at(layout.width, layout.height - 1), layout);
  if (parts === 'i') return fromIndices(state, layout, (x, y) => values[at(x, y)]);
  const offsets = [...'rgba'].map((name) => parts.indexOf(name !== 'a' && parts.includes('l') ? 'l' : name));
  const transfer = transferOf(state);
  if (layout.type === GL.GL_UNSIGNED_BYTE) {
    // Photographs come as bytes, which have few enough values to convert ahead.
    const tables = offsets.map((offset, c) =>
      new Uint8ClampedArray(256).map((_, byte) => 255 * transfer(offset < 0 ? Number(c === 3) : byte / 255, c)),
    );
    const { width, height } = layout;
    const pixels = new Uint8Array(4 * width * height);
    for (const [c, table] of tables.entries()) {
      for (let y = 0, to = c; y < height; y++) {
        const row = at(0, y) + Math.max(offsets[c], 0);
        for (let x = 0; x < width; x++, to += 4) pixels[to] = table[values[row + x * parts.length] & 255];
      }
    }
    return { width, height, pixels };
  }
  return imageOf(
    layout,
    (x, y, c) => 255 * transfer(offsets[c] < 0 ? Number(c === 3) : values[at(x, y) + offsets[c]] / unit, c),
  );
}

/** Writes `count` numbers for each pixel. Those from 0 to 1 are scaled to the type's range; others are `whole`. */
export function packNumbers(
  state: State,
  layout: Layout,
  out: Output,
  { count = 1, whole = false }: { count?: number; whole?: boolean },
  valueAt: (pixel: number, part: number) => number,
): void {
  const { values, bytes, unit } = typedView(layout.type, out as number[]);
  if (bytes > 1 && state.isEnabled('GL_PACK_SWAP_BYTES')) state.unsupported('GL_PACK_SWAP_BYTES');
  const { width, height } = layout;
  const at = addressing(state, 'GL_PACK', width, count, 1 / bytes);
  if (!Array.isArray(values)) checkLength(values.length, at(width, height - 1), layout);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const start = at(pixel % width, Math.floor(pixel / width));
    for (let part = 0; part < count; part++) {
      const value = valueAt(pixel, part);
      (values as Output)[start + part] = whole || unit === 1 ? value : Math.round(value * unit);
    }
  }
}

/** Luminance is the sum of red, green and blue, unless the image is known to be `grey`. */
export function pack(state: State, { pixels }: Image, layout: Layout, out: Output, grey = false): void {
  const parts = partsOf(layout.format);
  check(parts !== 'i', 'GL_INVALID_OPERATION', 'there are no colour indices to read. Use GL_RGB or GL_RGBA.');
  packNumbers(state, layout, out, { count: parts.length }, (pixel, part) => {
    const at = 4 * pixel;
    if (parts[part] !== 'l') return pixels[at + 'rgba'.indexOf(parts[part])] / 255;
    return Math.min((pixels[at] + (grey ? 0 : pixels[at + 1] + pixels[at + 2])) / 255, 1);
  });
}

export function packBits(state: State, size: Size, out: Output, bitAt: (x: number, y: number) => number): void {
  const [at, flip] = [addressing(state, 'GL_PACK', size.width, 1, 8), state.isEnabled('GL_PACK_LSB_FIRST') ? 0 : 7];
  check(out, 'GL_INVALID_VALUE', 'the array to write to is null.');
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const [byte, shift] = [at(x, y) >> 3, (at(x, y) & 7) ^ flip];
      out[byte] = (out[byte] & ~(1 << shift)) | (bitAt(x, y) << shift);
    }
  }
}
