// The calls that read the picture back: glReadPixels, and the accumulation buffer.
import { clamp } from '../../geometry/vector.ts';
import type { RenderState } from '../../batch/types.ts';
import { type Image, WHITE } from '../../scene/appearance.ts';
import type { Rectangle } from '../../scene/view.ts';
import type { Frame } from '../frame.ts';
import { intersection } from '../rectangles.ts';
import type { Framebuffer } from '../software/framebuffer.ts';
import { rasterize } from '../software/rasterize.ts';
import type { State } from '../state.ts';
import { GL, enumNames, expectEnum, type Output, type GlFunction } from '../table.ts';
import { scissorOf } from '../views.ts';
import { checkSize, imageOf, rasterImage } from '../image.ts';
import { pack, packNumbers, transferOf } from './transfer.ts';

/** What the accumulation buffer returns passes no test. */
const maskOnly = ({ colorMask }: RenderState): RenderState => ({ colorMask });

function readBuffers(frame: Frame, area: Rectangle): Framebuffer {
  checkSize({ width: area[2], height: area[3] });
  return rasterize(frame.picture(), area);
}

export function readColors(state: State, frame: Frame, area: Rectangle): Image {
  const buffers = readBuffers(frame, area);
  const [transfer, [, , width, height]] = [transferOf(state), buffers.area];
  return imageOf(
    { width, height },
    (x, y, c) => 255 * transfer(c === 3 ? 1 : buffers.color[4 * (y * width + x) + c] / 255, c),
  );
}

function accumulate(state: State, frame: Frame, operation: string, value: number): void {
  const { size, accumulation } = frame;
  const area = intersection([0, 0, size.width, size.height], scissorOf(state));
  const [left, bottom, width, height] = area;
  if (operation === 'GL_RETURN') {
    const sums = accumulation.sumsFor(size);
    const image = imageOf(
      { width, height },
      (x, y, c) => 255 * value * sums[4 * ((bottom + y) * size.width + left + x) + c],
    );
    return frame.addRasters([rasterImage(image)], [left, bottom, 0], [1, 1], WHITE, maskOnly);
  }
  if (operation === 'GL_ADD') return accumulation.change(size, area, (sum) => sum + value);
  if (operation === 'GL_MULT') return accumulation.change(size, area, (sum) => sum * value);
  const [picture, kept] = [readBuffers(frame, area), Number(operation === 'GL_ACCUM')];
  accumulation.change(
    size,
    area,
    (sum, x, y, c) => kept * sum + (value * picture.color[4 * picture.indexOf(x, y) + c]) / 255,
  );
}

export function readingFunctions(state: State, frame: Frame): GlFunction[] {
  function readPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    out: Output,
  ): void {
    const area: Rectangle = [x, y, width, height];
    const layout = { width, height, format, type };
    if (format === GL.GL_DEPTH_COMPONENT) {
      const [{ depth }, scale, bias] = [
        readBuffers(frame, area),
        state.number('GL_DEPTH_SCALE'),
        state.number('GL_DEPTH_BIAS'),
      ];
      packNumbers(state, layout, out, {}, (pixel) => clamp(depth[pixel] * scale + bias, 0, 1));
    } else if (format === GL.GL_STENCIL_INDEX) {
      const { stencil } = readBuffers(frame, area);
      packNumbers(state, layout, out, { whole: true }, (pixel) => stencil[pixel]);
    } else pack(state, readColors(state, frame, area), layout, out);
  }
  const accum = state.compilable((which, value) => {
    const operation = expectEnum(which, enumNames('ACCUM LOAD ADD MULT RETURN'));
    if (!state.sink) accumulate(state, frame, operation, value);
  });
  return [
    [
      'void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *pixels)',
      state.notCompiled(readPixels),
    ],
    ['void glAccum(GLenum operation, GLfloat value)', accum],
  ];
}
