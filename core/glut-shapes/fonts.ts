// GLUT's fonts, drawn with A. V. Hershey's letters. The stroke fonts are those letters in GLUT too; its bitmaps differ.
import { futural, timesr } from 'hersheytext/hersheytext.min.json';
import type { Vec2 } from '../geometry/vector.ts';
import { imageOf, rasterImage, type RasterImage } from '../gl/image.ts';
import { BITMAP_METRICS, STROKE_ADVANCES, STROKE_CAPITAL, type Advances, type BitmapMetrics } from './font-metrics.ts';

export interface StrokeGlyph {
  /** x y z for each vertex. */
  readonly strips: readonly Float64Array[];
  readonly advance: number;
}

/** Heights above Hershey's baseline, in his units. */
const [DESCENDER, SMALL, CAPITAL] = [-7, 14, 21];
const HERSHEY_BASELINE = 22;
const CODES = 256;
const SPACE = 32;
const PRINTABLE = 95;
/** These come on a baseline of their own. */
const [RAISED_MARKS, RAISED_BASELINE] = ['.,:;', 19];
/** How much wider than its height suggests a letter may be drawn, to fill its cell. */
const MAX_STRETCH = 1.1;
const NARROWEST_SPAN = 2;

/** Counted from the space. An accented letter is its plain one, and anything else unknown is a space. */
function indexOf(code: number): number {
  const index = String.fromCharCode(code).normalize('NFD').charCodeAt(0) - SPACE;
  return index > 0 && index < PRINTABLE ? index : 0;
}

const advanceOf = (advances: Advances, index: number): number =>
  typeof advances === 'number' ? advances : advances[index];

/** Centred on x = 0, with y upward from the baseline. */
function letter(font: typeof futural, index: number): { strips: Vec2[][]; width: number } {
  const baseline = RAISED_MARKS.includes(String.fromCharCode(SPACE + index)) ? RAISED_BASELINE : HERSHEY_BASELINE;
  const paths = (font.chars[index - 1]?.d ?? '').split('M').slice(1);
  const strips = paths.map((path) => [...path.matchAll(/(-?\d+),(-?\d+)/g)].map(([, x, y]) => [Number(x), Number(y)]));
  const xs = strips.flat().map(([x]) => x);
  const [left, right] = xs.length > 0 ? [Math.min(...xs), Math.max(...xs)] : [0, 0];
  return {
    strips: strips.map((strip) => strip.map(([x, y]) => [x - (left + right) / 2, baseline - y])),
    width: right - left,
  };
}

function strokes(advances: Advances, index: number): StrokeGlyph {
  const [advance, scale] = [advanceOf(advances, index), STROKE_CAPITAL / CAPITAL];
  const { strips } = letter(futural, index);
  return {
    strips: strips.map((strip) =>
      Float64Array.from(strip.flatMap(([x, y]) => [advance / 2 + x * scale, y * scale, 0])),
    ),
    advance,
  };
}

/** Puts the baseline and the tops of small letters and capitals on the font's own rows. */
function rowOf(y: number, [descender, small, capital]: readonly number[]): number {
  if (y < 0) return (y * descender) / DESCENDER;
  if (y <= SMALL) return (y * small) / SMALL;
  return y <= CAPITAL ? small + ((y - SMALL) * (capital - small)) / (CAPITAL - SMALL) : capital + (y - CAPITAL) / 4;
}

function pixelsAlong([x0, y0]: Vec2, [x1, y1]: Vec2): Vec2[] {
  const steps = Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
  return Array.from({ length: steps + 1 }, (_, step) => [
    Math.round(x0 + ((x1 - x0) * step) / steps),
    Math.round(y0 + ((y1 - y0) * step) / steps),
  ]);
}

function bitmap({ advances, lineHeight, rows, margin, hasSerifs, isHeavy }: BitmapMetrics, index: number): RasterImage {
  const { strips, width } = letter(hasSerifs ? timesr : futural, index);
  const advance = advanceOf(advances, index);
  // The pen's extra pixel goes right and up.
  const extra = isHeavy ? 1 : 0;
  const penRows = rows.map((row) => (row > 0 ? row - extra : row));
  const room = Math.max(0, advance - 2 - margin - extra);
  const natural = Math.round((MAX_STRETCH * width * rows[2]) / CAPITAL);
  // A t or an f takes its margins rather than lose its bar.
  const span = Math.min(natural, natural > NARROWEST_SPAN ? Math.max(room, NARROWEST_SPAN) : room);
  const left = Math.max(0, margin + Math.floor((room - span) / 2));
  const [rowBytes, baseline] = [Math.ceil((advance + 1) / 8), -rows[0]];
  const bits = new Uint8Array(rowBytes * lineHeight);
  for (const strip of strips) {
    const corners = strip.map(([x, y]): Vec2 => [
      left + Math.round(span * (x / (width || 1) + 0.5)),
      baseline + Math.round(rowOf(y, penRows)),
    ]);
    for (const [x, y] of corners.slice(1).flatMap((to, i) => pixelsAlong(corners[i], to))) {
      for (const column of [x, x + extra])
        for (const row of [y, y + extra]) bits[row * rowBytes + (column >> 3)] |= 128 >> (column & 7);
    }
  }
  const size = { width: 8 * rowBytes, height: lineHeight };
  const image = imageOf(size, (x, y) => (bits[y * rowBytes + (x >> 3)] & (128 >> (x & 7)) ? 255 : 0));
  return rasterImage(image, 0, baseline, advance);
}

/** Finds a font's glyphs, and makes each once. As in GLUT, a code outside 1 to 255 has none. */
function glyphsOf<Font, Glyph>(fonts: Readonly<Record<number, Font>>, make: (font: Font, index: number) => Glyph) {
  const made: (Glyph | undefined)[][] = [];
  return (font: number, code: number): Glyph | undefined => {
    if (!(code >= 1 && code < CODES && font in fonts)) return undefined;
    made[font] ??= Array<Glyph | undefined>(CODES).fill(undefined);
    made[font][code] ??= make(fonts[font], indexOf(code));
    return made[font][code];
  };
}

export const strokeGlyph = glyphsOf(STROKE_ADVANCES, strokes);
export const bitmapGlyph = glyphsOf(BITMAP_METRICS, bitmap);
