// GLUT's text. It draws through GL's own calls, so that display lists and selection see it.
import { check, GL, type Functions, type GlFunction } from '../gl/table.ts';
import { BITMAP_METRICS, STROKE_ADVANCES, STROKE_LINE_HEIGHT } from './font-metrics.ts';
import { bitmapGlyph, strokeGlyph } from './fonts.ts';

interface FontKind {
  readonly kind: 'Bitmap' | 'Stroke';
  /** Undefined for a font of the other kind. */
  lineHeight(font: number): number | undefined;
  advance(font: number, code: number): number;
  draw(font: number, code: number): void;
  move(x: number, y: number): void;
}

const ZEROED = [GL.GL_UNPACK_LSB_FIRST, GL.GL_UNPACK_ROW_LENGTH, GL.GL_UNPACK_SKIP_ROWS, GL.GL_UNPACK_SKIP_PIXELS];

const bitmapFonts = (gl: Functions): FontKind => ({
  kind: 'Bitmap',
  lineHeight: (font) => BITMAP_METRICS[font]?.lineHeight,
  advance: (font, code) => bitmapGlyph(font, code)?.advance ?? 0,
  draw(font, code) {
    const glyph = bitmapGlyph(font, code);
    if (!glyph) return;
    gl.glPushClientAttrib(GL.GL_CLIENT_PIXEL_STORE_BIT);
    for (const name of ZEROED) gl.glPixelStorei(name, 0);
    gl.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, 1);
    gl.glBitmap(glyph.width, glyph.height, 0, glyph.baseline, glyph.advance, 0, glyph.bits);
    gl.glPopClientAttrib();
  },
  move: (x, y) => gl.glBitmap(0, 0, 0, 0, x, y, new Uint8Array()),
});

const strokeFonts = (gl: Functions): FontKind => ({
  kind: 'Stroke',
  lineHeight: (font) => (font in STROKE_ADVANCES ? STROKE_LINE_HEIGHT : undefined),
  advance: (font, code) => strokeGlyph(font, code)?.advance ?? 0,
  draw(font, code) {
    const glyph = strokeGlyph(font, code);
    if (!glyph) return;
    for (const strip of glyph.strips) {
      gl.glBegin(GL.GL_LINE_STRIP);
      for (const [x, y] of strip) gl.glVertex2d(x, y);
      gl.glEnd();
    }
    gl.glTranslated(glyph.advance, 0, 0);
  },
  move: (x, y) => gl.glTranslated(x, y, 0),
});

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
      check(lineHeight(font), undefined, `its font must be one of the GLUT_${kind.toUpperCase()}_ fonts.`);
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

export const textFunctions = (gl: Functions): GlFunction[] => [bitmapFonts(gl), strokeFonts(gl)].flatMap(fontFunctions);
