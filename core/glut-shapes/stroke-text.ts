// Draws the letters of a stroke font. Each is recorded once, and from then on costs only a matrix.
import { BlockWriter } from '../batch/block-writer.ts';
import type { RowItem } from '../gl/batcher.ts';
import type { ContextParts } from '../gl/context-parts.ts';
import { drawPrimitive } from '../gl/draw-primitive.ts';
import { translate } from '../gl/matrices.ts';
import type { Primitive } from '../gl/primitive.ts';
import { GL } from '../gl/table.ts';
import type { StrokeGlyph } from './fonts.ts';

/** A block of one colour leaves it to its batch. */
const ANY_COLOR = new Float64Array(4);

export class StrokeText {
  private readonly writer = new BlockWriter();
  private readonly recorded = new Map<StrokeGlyph, RowItem>();
  /** That of the current normal and texture coordinates, which are part of what is recorded. */
  private version = 0;

  constructor(private readonly context: ContextParts) {}

  draw(glyphs: readonly StrokeGlyph[]): void {
    const { state, frame } = this.context;
    if (state.sink || state.number('GL_MATRIX_MODE') !== GL.GL_MODELVIEW) return this.drawSingly(glyphs);
    if (this.version !== state.current.version) {
      this.version = state.current.version;
      this.recorded.clear();
      this.writer.age();
    }
    const row: RowItem[] = [];
    let length = 0;
    for (const glyph of glyphs) {
      row.push(this.recorded.get(glyph) ?? this.record(glyph));
      length += glyph.advance;
    }
    if (row.some(({ objectCount }) => objectCount > 0)) frame.addRow(row);
    translate(state, [length, 0, 0]);
  }

  private drawSingly(glyphs: readonly StrokeGlyph[]): void {
    const { state, frame } = this.context;
    for (const { strips, advance } of glyphs) {
      for (const positions of strips) drawPrimitive(state, frame, this.stripThrough(positions));
      translate(state, [advance, 0, 0]);
    }
  }

  private record(glyph: StrokeGlyph): RowItem {
    const { writer } = this;
    writer.color(ANY_COLOR, 0);
    for (const positions of glyph.strips) writer.vertices(GL.GL_LINE_STRIP, this.stripThrough(positions));
    const item = { block: writer.finish('lines'), objectCount: glyph.strips.length, advance: glyph.advance };
    this.recorded.set(glyph, item);
    return item;
  }

  private stripThrough(positions: Float64Array): Primitive {
    const { primitive } = this.context.immediate;
    primitive.begin(GL.GL_LINE_STRIP);
    primitive.allocate(positions.length / 3);
    primitive.positions.set(positions);
    return primitive;
  }
}
