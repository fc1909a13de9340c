// The bitmaps and images that are drawn at the raster position, and the polygon stipple.
import type { RenderState } from '../../batch/types.ts';
import type { Vec2 } from '../../geometry/vector.ts';
import type { Color } from '../../scene/appearance.ts';
import type { ContextParts } from '../context-parts.ts';
import type { State } from '../state.ts';
import { GL, enumName, enumNames, expectEnum, type Numbers, type Output, type GlFunction } from '../table.ts';
import { positionFunctions } from './raster-position.ts';
import { ImageCache } from './images.ts';
import { readColors } from './reading.ts';
import { checkSize, imageOf, rasterImage, type RasterImage } from '../image.ts';
import { packBits, unpack, unpackBits } from './transfer.ts';

const STIPPLE = { width: 32, height: 32 };
const STIPPLE_KEY = 'GL_POLYGON_STIPPLE.rows';

function stippleFunctions(state: State): GlFunction[] {
  function define(mask: Numbers): void {
    const bitAt = unpackBits(state, STIPPLE, mask);
    const indices = [...Array(STIPPLE.width).keys()];
    const rows = indices.map((y) => indices.reduce((bits, x) => 2 * bits + bitAt(x, y), 0));
    state.execute(() => state.set(STIPPLE_KEY, rows));
  }
  const read = (out: Output): void =>
    packBits(state, STIPPLE, out, (x, y) => (state.get(STIPPLE_KEY)[y] >>> (31 - x)) & 1);
  return [
    ['void glPolygonStipple(const GLubyte *mask)', define],
    ['void glGetPolygonStipple(GLubyte *mask)', state.notCompiled(read)],
  ];
}

const withoutShading = (state: RenderState): RenderState => ({
  ...state,
  lighting: undefined,
  texture: undefined,
  clipPlanes: undefined,
  fog: undefined,
});

/** `token` is their name in feedback. */
function drawRasters({ state, frame }: ContextParts, rasters: readonly RasterImage[], token: number): void {
  const { values, sink } = state;
  const start = values.GL_CURRENT_RASTER_POSITION;
  const isValid = values.GL_CURRENT_RASTER_POSITION_VALID[0] !== 0;
  const zoom: Vec2 | undefined =
    token === GL.GL_BITMAP_TOKEN ? undefined : [state.number('GL_ZOOM_X'), state.number('GL_ZOOM_Y')];
  if (isValid && !sink) frame.addRasters(rasters, start, zoom, values.GL_CURRENT_RASTER_COLOR as Color, withoutShading);
  let [x, y] = [start[0], start[1]];
  for (const { dx, dy } of rasters) {
    if (isValid && sink) {
      values.GL_CURRENT_RASTER_POSITION = [x, y, start[2], start[3]];
      sink.raster(token);
    }
    x += dx;
    y += dy;
  }
  values.GL_CURRENT_RASTER_POSITION = [x, y, start[2], start[3]];
}

/** glBitmap for each, once its bits are unpacked. */
export const drawBitmaps = (context: ContextParts, bitmaps: readonly RasterImage[]): void =>
  context.state.execute(() => drawRasters(context, bitmaps, GL.GL_BITMAP_TOKEN));

export function rasterFunctions(context: ContextParts): GlFunction[] {
  const { state, frame } = context;
  const cache = new ImageCache();
  function bitmap(
    width: number,
    height: number,
    left: number,
    bottom: number,
    dx: number,
    dy: number,
    bits?: Numbers,
  ): void {
    checkSize({ width, height });
    const bitAt = bits ? unpackBits(state, { width, height }, bits) : () => 0;
    const image = imageOf({ width, height }, (x, y) => 255 * bitAt(x, y));
    drawBitmaps(context, [rasterImage(cache.recall(image), left, bottom, dx, dy)]);
  }
  function drawPixels(width: number, height: number, format: number, type: number, pixels: Numbers): void {
    if (format === GL.GL_DEPTH_COMPONENT || format === GL.GL_STENCIL_INDEX)
      return state.unsupported(`glDrawPixels with ${enumName(format)}`);
    const image = cache.recall(unpack(state, { width, height, format, type }, pixels));
    state.execute(() => drawRasters(context, [rasterImage(image)], GL.GL_DRAW_PIXEL_TOKEN));
  }
  const copyPixels = state.compilable((x, y, width, height, which) => {
    const buffer = expectEnum(which, enumNames('COLOR DEPTH STENCIL'));
    if (buffer === 'GL_COLOR')
      drawRasters(
        context,
        [rasterImage(cache.recall(readColors(state, frame, [x, y, width, height])))],
        GL.GL_COPY_PIXEL_TOKEN,
      );
    else state.unsupported(`glCopyPixels with ${buffer}`);
  });
  return [
    ...positionFunctions(state, frame),
    [
      'void glBitmap(GLsizei width, GLsizei height, GLfloat left, GLfloat bottom, GLfloat dx, GLfloat dy, const GLubyte *bitmap)',
      bitmap,
    ],
    ['void glDrawPixels(GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels)', drawPixels],
    ['void glCopyPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum buffer)', copyPixels],
    ...stippleFunctions(state),
  ];
}
