// The sizes of GLUT's fonts, measured from freeglut 3.4, so that text takes the room that its program expects.
import { GLUT_FONTS as FONTS } from './font-names.ts';

/** One for all characters, or one for each from the space to the tilde. */
export type Advances = number | readonly number[];

/** In pixels. */
export interface BitmapMetrics {
  readonly lineHeight: number;
  /** The rows of the foot of a p, the top of an x and the top of an H, where the baseline is row 0. */
  readonly rows: readonly [descender: number, small: number, capital: number];
  /** Blank columns on the left of a letter. There is one on its right. */
  readonly margin: number;
  readonly hasSerifs?: boolean;
  /** Its strokes are two pixels wide. */
  readonly isHeavy?: boolean;
  readonly advances: Advances;
}

// prettier-ignore
export const BITMAP_METRICS: Readonly<Record<number, BitmapMetrics>> = {
  [FONTS.GLUT_BITMAP_9_BY_15]: { lineHeight: 16, rows: [-3, 6, 9], margin: 1, advances: 9 },
  [FONTS.GLUT_BITMAP_8_BY_13]: { lineHeight: 14, rows: [-2, 5, 8], margin: 1, advances: 8 },
  [FONTS.GLUT_BITMAP_TIMES_ROMAN_10]: {
    lineHeight: 14, rows: [-2, 4, 6], margin: 0,
    advances: [
      2, 3, 4, 5, 5, 8, 8, 3, 4, 4, 5, 6, 3, 7, 3, 3, 5, 5, 5, 5, 5, 5, 5, 5,
      5, 5, 3, 3, 5, 6, 5, 4, 9, 8, 6, 7, 7, 6, 6, 7, 8, 4, 4, 7, 6, 10, 8, 7,
      6, 7, 7, 5, 6, 8, 8, 10, 8, 8, 6, 3, 3, 3, 5, 5, 3, 4, 5, 4, 5, 4, 4, 5,
      5, 3, 3, 5, 4, 8, 5, 5, 5, 5, 4, 4, 4, 5, 5, 8, 6, 5, 5, 4, 2, 4, 7,
    ],
  },
  [FONTS.GLUT_BITMAP_TIMES_ROMAN_24]: {
    lineHeight: 29, rows: [-5, 11, 16], margin: 1, hasSerifs: true,
    advances: [
      6, 8, 10, 13, 12, 19, 18, 8, 8, 8, 12, 14, 7, 14, 6, 7, 12, 12, 12, 12, 12, 12, 12, 12,
      12, 12, 6, 7, 13, 14, 13, 11, 22, 17, 16, 16, 17, 15, 14, 18, 19, 8, 11, 17, 14, 22, 18, 18,
      15, 18, 16, 13, 16, 18, 17, 23, 18, 16, 15, 8, 7, 8, 11, 13, 7, 11, 12, 11, 12, 11, 7, 12,
      13, 6, 6, 12, 6, 20, 13, 12, 12, 12, 8, 10, 7, 13, 11, 17, 13, 11, 10, 10, 6, 10, 13,
    ],
  },
  [FONTS.GLUT_BITMAP_HELVETICA_10]: {
    lineHeight: 14, rows: [-2, 5, 7], margin: 0,
    advances: [
      3, 3, 4, 6, 6, 9, 8, 3, 4, 4, 4, 6, 3, 7, 3, 3, 6, 6, 6, 6, 6, 6, 6, 6,
      6, 6, 3, 3, 6, 5, 6, 6, 11, 7, 7, 8, 8, 7, 6, 8, 8, 3, 5, 7, 6, 9, 8, 8,
      7, 8, 7, 7, 5, 8, 7, 9, 7, 7, 7, 3, 3, 3, 6, 6, 3, 5, 6, 5, 6, 5, 4, 6,
      6, 2, 2, 5, 2, 8, 6, 6, 6, 6, 4, 5, 4, 5, 6, 8, 6, 5, 5, 3, 3, 3, 7,
    ],
  },
  [FONTS.GLUT_BITMAP_HELVETICA_12]: {
    lineHeight: 16, rows: [-3, 6, 8], margin: 1,
    advances: [
      4, 3, 5, 7, 7, 11, 9, 3, 4, 4, 5, 7, 4, 8, 3, 4, 7, 7, 7, 7, 7, 7, 7, 7,
      7, 7, 3, 3, 7, 7, 7, 7, 12, 9, 8, 9, 9, 8, 8, 9, 9, 3, 7, 8, 7, 11, 9, 10,
      8, 10, 8, 8, 7, 8, 9, 11, 9, 9, 9, 3, 4, 3, 6, 7, 3, 7, 7, 7, 7, 7, 3, 7,
      7, 3, 3, 6, 3, 9, 7, 7, 7, 7, 4, 6, 3, 7, 7, 9, 6, 7, 6, 4, 3, 4, 7,
    ],
  },
  [FONTS.GLUT_BITMAP_HELVETICA_18]: {
    lineHeight: 23, rows: [-4, 9, 13], margin: 1, isHeavy: true,
    advances: [
      5, 6, 5, 10, 10, 16, 13, 4, 6, 6, 7, 10, 5, 11, 5, 5, 10, 10, 10, 10, 10, 10, 10, 10,
      10, 10, 5, 5, 10, 11, 10, 10, 18, 12, 13, 14, 13, 11, 11, 14, 13, 6, 10, 13, 10, 16, 13, 15,
      12, 15, 12, 13, 12, 13, 14, 18, 13, 14, 12, 5, 5, 5, 9, 10, 4, 9, 11, 10, 11, 10, 6, 11,
      10, 4, 4, 9, 4, 14, 10, 11, 11, 11, 6, 9, 6, 10, 10, 14, 10, 10, 9, 6, 4, 6, 10,
    ],
  },
};

export const STROKE_CAPITAL = 100;
export const STROKE_LINE_HEIGHT = 152.38;

// prettier-ignore
export const STROKE_ADVANCES: Readonly<Record<number, Advances>> = {
  [FONTS.GLUT_STROKE_MONO_ROMAN]: 104.76,
  [FONTS.GLUT_STROKE_ROMAN]: [
    104.76, 26.62, 51.44, 79.49, 76.21, 96.57, 101.76, 13.62, 47.17, 47.53, 59.44, 97.25, 26.06, 100.75,
    26.48, 82.11, 77.07, 66.53, 77.65, 77.05, 80.17, 77.69, 73.8, 77.23, 77.67, 74.06, 26.22, 26.3,
    81.61, 97.25, 81.61, 73.9, 74.36, 80.49, 83.63, 84.49, 85.29, 78.18, 78.74, 89.77, 89.09, 21.3,
    60, 79.33, 71.32, 97.21, 88.81, 88.83, 85.67, 88.09, 82.37, 80.83, 71.95, 89.49, 81.61, 100.52,
    72.37, 79.65, 73.75, 46.11, 78.21, 46.39, 90.23, 104.06, 83.57, 66.6, 70.46, 68.92, 70.26, 68.52,
    38.66, 70.98, 71.02, 28.86, 36.23, 62.52, 19.34, 123.96, 70.88, 71.74, 70.8, 70.74, 49.5, 62.32,
    39.32, 71.16, 60.6, 80.49, 56.4, 66.06, 61.82, 41.63, 23.78, 41.47, 91.27,
  ],
};
