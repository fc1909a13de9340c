// GLUT's text. It draws as GL's own calls do, so that display lists and selection see it.
import type { ContextParts } from '../gl/context-parts.ts';
import { drawPrimitive } from '../gl/draw-primitive.ts';
import { drawBitmap } from '../gl/pixels/raster.ts';
import { check, GL, type Functions, type GlFunction } from '../gl/table.ts';
import type { Image } from '../scene/appearance.ts';
import { BITMAP_METRICS, STROKE_ADVANCES, STROKE_LINE_HEIGHT } from './font-metrics.ts';
import { bitmapGlyph, type StrokeGlyph, strokeGlyph } from './fonts.ts';

type TextContext = ContextParts & { readonly gl: Functions };

interface FontKind {
  readonly kind: 'Bitmap' | 'Stroke';
  /** Undefined for a font of the other kind. */
  lineHeight(font: number): number | undefined;
  advance(font: number, code: number): number;
  draw(font: number, code: number): void;
  move(x: number, y: number): void;
}

const NO_IMAGE: Image = { width: 0, height: 0, pixels: new Uint8Array() };

const bitmapFonts = (context: ContextParts): FontKind => ({
  kind: 'Bitmap',
  lineHeight: (font) => BITMAP_METRICS[font]?.lineHeight,
  advance: (font, code) => bitmapGlyph(font, code)?.advance ?? 0,
  draw(font, code) {
    const glyph = bitmapGlyph(font, code);
    if (glyph) drawBitmap(context, glyph.image, 0, glyph.baseline, glyph.advance, 0);
  },
  move: (x, y) => drawBitmap(context, NO_IMAGE, 0, 0, x, y),
});

function drawStrips({ state, frame, immediate: { primitive } }: ContextParts, { strips }: StrokeGlyph): void {
  for (const positions of strips) {
    primitive.begin(GL.GL_LINE_STRIP);
    primitive.allocate(positions.length / 3);
    primitive.positions.set(positions);
    drawPrimitive(state, frame, primitive);
  }
}

function strokeFonts(context: TextContext): FontKind {
  const { state, frame, gl } = context;
  const drawGlyph = (glyph: StrokeGlyph): void => drawStrips(context, glyph);
  return {
    kind: 'Stroke',
    lineHeight: (font) => (font in STROKE_ADVANCES ? STROKE_LINE_HEIGHT : undefined),
    advance: (font, code) => strokeGlyph(font, code)?.advance ?? 0,
    draw(font, code) {
      const glyph = strokeGlyph(font, code);
      if (!glyph) return;
      state.execute(() => frame.addRepeated(glyph, drawGlyph));
      gl.glTranslated(glyph.advance, 0, 0);
    },
    move: (x, y) => gl.glTranslated(x, y, 0),
  };
}

const codesOf = (line: string): number[] => Array.from(line, (letter) => letter.charCodeAt(0));
const linesOf = (text: string | null): string[] => (text ?? '').split('\n');

function fontFunctions({ kind, lineHeight, advance, draw, move }: FontKind): GlFunction[] {
  const fontFunction = <Value>(
    result: string,
    name: string,
    parameter: string,
    call: (font: number, value: Value) => unknown,
  ): GlFunction => [
    `${result} glut${kind}${name}(GLUTfont font${parameter && `, ${parameter}`})`,
    (font: number, value: Value) => {
      if (!lineHeight(font)) check(false, undefined, `its font must be one of the GLUT_${kind.toUpperCase()}_ fonts.`);
      return call(font, value);
    },
  ];
  const lengthOf = (font: number, line: string): number =>
    codesOf(line).reduce((sum, code) => sum + advance(font, code), 0);
  const longestLine = (font: number, text: string): number =>
    linesOf(text).reduce((most, line) => Math.max(most, lengthOf(font, line)), 0);
  function drawString(font: number, text: string): void {
    linesOf(text).forEach((line, index, lines) => {
      if (index > 0) move(-lengthOf(font, lines[index - 1]), -lineHeight(font)!);
      for (const code of codesOf(line)) draw(font, code);
    });
  }
  const [CHARACTER, TEXT] = ['int character', 'const unsigned char *text'];
  const isStroke = kind === 'Stroke';
  return [
    fontFunction('void', 'Character', CHARACTER, draw),
    fontFunction('void', 'String', TEXT, drawString),
    fontFunction('int', 'Width', CHARACTER, (font, code: number) => Math.round(advance(font, code))),
    fontFunction('int', 'Length', TEXT, (font, text: string) => Math.round(longestLine(font, text))),
    fontFunction(isStroke ? 'GLfloat' : 'int', 'Height', '', lineHeight),
    ...(isStroke
      ? [fontFunction('GLfloat', 'Widthf', CHARACTER, advance), fontFunction('GLfloat', 'Lengthf', TEXT, longestLine)]
      : []),
  ];
}

export const textFunctions = (context: TextContext): GlFunction[] =>
  [bitmapFonts(context), strokeFonts(context)].flatMap(fontFunctions);
