// GLUT's text. It draws as GL's own calls do, so that display lists and selection see it.
import type { ContextParts } from '../gl/context-parts.ts';
import { rasterImage } from '../gl/image.ts';
import { translate } from '../gl/matrices.ts';
import { drawBitmaps } from '../gl/pixels/raster.ts';
import type { State } from '../gl/state.ts';
import { check, type GlFunction } from '../gl/table.ts';
import type { Image } from '../scene/appearance.ts';
import { BITMAP_METRICS, STROKE_ADVANCES, STROKE_LINE_HEIGHT } from './font-metrics.ts';
import { bitmapGlyph, type StrokeGlyph, strokeGlyph } from './fonts.ts';
import { StrokeText } from './stroke-text.ts';

interface FontKind {
  readonly kind: 'Bitmap' | 'Stroke';
  /** Undefined for a font of the other kind. */
  lineHeight(font: number): number | undefined;
  advance(font: number, code: number): number;
  draw(font: number, line: string): void;
  move(x: number, y: number): void;
}

const NO_IMAGE: Image = { width: 0, height: 0, pixels: new Uint8Array() };

function glyphsIn<Glyph>(
  glyphOf: (font: number, code: number) => Glyph | undefined,
  font: number,
  line: string,
): Glyph[] {
  const glyphs: Glyph[] = [];
  for (let at = 0; at < line.length; at++) {
    const glyph = glyphOf(font, line.charCodeAt(at));
    if (glyph) glyphs.push(glyph);
  }
  return glyphs;
}

const bitmapFonts = (context: ContextParts): FontKind => ({
  kind: 'Bitmap',
  lineHeight: (font) => BITMAP_METRICS[font]?.lineHeight,
  advance: (font, code) => bitmapGlyph(font, code)?.dx ?? 0,
  draw(font, line) {
    const glyphs = glyphsIn(bitmapGlyph, font, line);
    if (glyphs.length > 0) drawBitmaps(context, glyphs);
  },
  move: (x, y) => drawBitmaps(context, [rasterImage(NO_IMAGE, 0, 0, x, y)]),
});

function strokeFonts(context: ContextParts): FontKind {
  const { state } = context;
  const text = new StrokeText(context);
  const drawGlyphs = state.compilable((glyphs: readonly StrokeGlyph[]) => text.draw(glyphs));
  return {
    kind: 'Stroke',
    lineHeight: (font) => (font in STROKE_ADVANCES ? STROKE_LINE_HEIGHT : undefined),
    advance: (font, code) => strokeGlyph(font, code)?.advance ?? 0,
    draw(font, line) {
      const glyphs = glyphsIn(strokeGlyph, font, line);
      if (glyphs.length > 0) drawGlyphs(glyphs);
    },
    move: state.compilable((x: number, y: number) => translate(state, [x, y, 0])),
  };
}

const codesOf = (line: string): number[] => Array.from(line, (letter) => letter.charCodeAt(0));
const linesOf = (text: string | null): string[] => (text?.includes('\n') ? text.split('\n') : [text ?? '']);

function fontFunctions(state: State, { kind, lineHeight, advance, draw, move }: FontKind): GlFunction[] {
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
      // A display list's limit counts calls, so there each letter is one.
      for (const part of state.compiling ? line : [line]) draw(font, part);
    });
  }
  const [CHARACTER, TEXT] = ['int character', 'const unsigned char *text'];
  const isStroke = kind === 'Stroke';
  return [
    fontFunction('void', 'Character', CHARACTER, (font, code: number) =>
      draw(font, code >>> 8 ? '' : String.fromCharCode(code)),
    ),
    fontFunction('void', 'String', TEXT, drawString),
    fontFunction('int', 'Width', CHARACTER, (font, code: number) => Math.round(advance(font, code))),
    fontFunction('int', 'Length', TEXT, (font, text: string) => Math.round(longestLine(font, text))),
    fontFunction(isStroke ? 'GLfloat' : 'int', 'Height', '', lineHeight),
    ...(isStroke
      ? [fontFunction('GLfloat', 'Widthf', CHARACTER, advance), fontFunction('GLfloat', 'Lengthf', TEXT, longestLine)]
      : []),
  ];
}

export const textFunctions = (context: ContextParts): GlFunction[] =>
  [bitmapFonts(context), strokeFonts(context)].flatMap((fonts) => fontFunctions(context.state, fonts));
