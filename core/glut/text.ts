// GLUT's text. It draws through GL's own calls, so that display lists and selection see it.
import type { Context } from '../context.ts';
import type { Row } from '../gl/table.ts';
import { bitmapGlyph, bitmapHeight, STROKE_HEIGHT, strokeGlyph } from './fonts.ts';

interface Lettering {
  draw(font: number, code: number): void;
  advance(font: number, code: number): number;
  height(font: number): number;
  move(x: number, y: number): void;
}

function letteringRows(kind: string, { draw, advance, height, move }: Lettering): Row[] {
  const codesOf = (line: string): number[] => Array.from(line, (letter) => letter.charCodeAt(0));
  const lengthOf = (font: number, line: string): number =>
    codesOf(line).reduce((sum, code) => sum + advance(font, code), 0);
  function drawString(font: number, text: string): void {
    text.split('\n').forEach((line, index, lines) => {
      if (index > 0) move(-lengthOf(font, lines[index - 1]), -height(font));
      for (const code of codesOf(line)) draw(font, code);
    });
  }
  const longestLine = (font: number, text: string): number =>
    Math.round(Math.max(...text.split('\n').map((line) => lengthOf(font, line))));
  return [
    [`void glut${kind}Character(GLUTfont font, int character)`, draw],
    [`void glut${kind}String(GLUTfont font, const unsigned char *text)`, drawString],
    [
      `int glut${kind}Width(GLUTfont font, int character)`,
      (font: number, code: number) => Math.round(advance(font, code)),
    ],
    [`int glut${kind}Length(GLUTfont font, const unsigned char *text)`, longestLine],
    [`${kind === 'Stroke' ? 'GLfloat' : 'int'} glut${kind}Height(GLUTfont font)`, height],
  ];
}

export function textRows(gl: Context): Row[] {
  const bitmaps: Lettering = {
    draw(font, code) {
      const glyph = bitmapGlyph(font, code);
      if (!glyph) return;
      gl.glPushClientAttrib(gl.GL_CLIENT_PIXEL_STORE_BIT);
      for (const name of [
        gl.GL_UNPACK_LSB_FIRST,
        gl.GL_UNPACK_ROW_LENGTH,
        gl.GL_UNPACK_SKIP_ROWS,
        gl.GL_UNPACK_SKIP_PIXELS,
      ])
        gl.glPixelStorei(name, 0);
      gl.glPixelStorei(gl.GL_UNPACK_ALIGNMENT, 1);
      gl.glBitmap(glyph.width, glyph.height, glyph.xorig, glyph.yorig, glyph.advance, 0, glyph.bits);
      gl.glPopClientAttrib();
    },
    advance: (font, code) => bitmapGlyph(font, code)?.advance ?? 0,
    height: bitmapHeight,
    move: (x, y) => gl.glBitmap(0, 0, 0, 0, x, y, new Uint8Array()),
  };
  const strokes: Lettering = {
    draw(font, code) {
      for (const strip of strokeGlyph(font, code)?.strips ?? []) {
        gl.glBegin(gl.GL_LINE_STRIP);
        for (const [x, y] of strip) gl.glVertex2d(x, y);
        gl.glEnd();
      }
      strokes.move(strokes.advance(font, code), 0);
    },
    advance: (font, code) => strokeGlyph(font, code)?.advance ?? 0,
    height: () => STROKE_HEIGHT,
    move: (x, y) => gl.glTranslated(x, y, 0),
  };
  return [...letteringRows('Bitmap', bitmaps), ...letteringRows('Stroke', strokes)];
}
