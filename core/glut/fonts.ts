// GLUT's fonts, drawn with A. V. Hershey's simplex letters at about GLUT's sizes. The shapes differ from GLUT's own.
import { futural } from 'hersheytext/hersheytext.min.json';
import { GLUT_FONTS as FONTS } from './constants.ts';

interface StrokeGlyph {
  readonly strips: readonly number[][][];
  readonly advance: number;
}

interface BitmapGlyph {
  readonly width: number;
  readonly height: number;
  readonly xorig: number;
  readonly yorig: number;
  readonly advance: number;
  readonly bits: Uint8Array;
}

export const STROKE_HEIGHT = 152.38;
const STROKE_SPACE = 104.76;
const HERSHEY = { capital: 21, baseline: 22, space: 8, firstCode: 33 };

/** In pixels. */
const BITMAP_FONTS: Record<number, { capital: number; height: number; pitch?: number }> = {
  [FONTS.GLUT_BITMAP_9_BY_15]: { capital: 9, height: 16, pitch: 9 },
  [FONTS.GLUT_BITMAP_8_BY_13]: { capital: 8, height: 14, pitch: 8 },
  [FONTS.GLUT_BITMAP_TIMES_ROMAN_10]: { capital: 6, height: 14 },
  [FONTS.GLUT_BITMAP_TIMES_ROMAN_24]: { capital: 15, height: 29 },
  [FONTS.GLUT_BITMAP_HELVETICA_10]: { capital: 7, height: 14 },
  [FONTS.GLUT_BITMAP_HELVETICA_12]: { capital: 8, height: 16 },
  [FONTS.GLUT_BITMAP_HELVETICA_18]: { capital: 13, height: 23 },
};

function letter(code: number, capital: number, pitch?: number): StrokeGlyph {
  const { d = '', o: half = HERSHEY.space } = futural.chars[code - HERSHEY.firstCode] ?? {};
  const scale = capital / HERSHEY.capital;
  const advance = pitch ?? 2 * half * scale;
  const strips = d
    .split('M')
    .slice(1)
    .map((strip) =>
      [...strip.matchAll(/(-?\d+),(-?\d+)/g)].map(([, x, y]) => [
        advance / 2 + (Number(x) - half) * scale,
        (HERSHEY.baseline - Number(y)) * scale,
      ]),
    );
  return { strips, advance };
}

export function strokeGlyph(font: number, code: number): StrokeGlyph | undefined {
  if (font > FONTS.GLUT_STROKE_MONO_ROMAN) return undefined;
  return letter(code, 100, font === FONTS.GLUT_STROKE_MONO_ROMAN || code === 32 ? STROKE_SPACE : undefined);
}

export const bitmapHeight = (font: number): number => BITMAP_FONTS[font]?.height ?? 0;

export function bitmapGlyph(font: number, code: number): BitmapGlyph | undefined {
  if (!(font in BITMAP_FONTS)) return undefined;
  const { capital, height, pitch } = BITMAP_FONTS[font];
  const { strips, advance } = letter(code, capital, pitch);
  const [rowBytes, yorig] = [Math.ceil((advance + 1) / 8), Math.ceil(capital / 3)];
  const bits = new Uint8Array(rowBytes * height);
  for (const strip of strips) {
    strip.slice(1).forEach((to, i) => {
      const steps = Math.ceil(Math.max(...to.map((value, k) => Math.abs(value - strip[i][k])))) || 1;
      for (let step = 0; step <= steps; step++) {
        const [x, y] = to.map((value, k) => Math.round(strip[i][k] + ((value - strip[i][k]) * step) / steps));
        if (x >= 0) bits[(y + yorig) * rowBytes + (x >> 3)] |= 128 >> (x & 7);
      }
    });
  }
  return { width: 8 * rowBytes, height, xorig: 0, yorig, advance: Math.round(advance), bits };
}
