// The bitmaps and images that are drawn at the raster position, and the polygon stipple.
import type { RenderState } from '../../batch/types.ts';
import type { Vec2 } from '../../geometry/vector.ts';
import type { Color, Image } from '../../scene/appearance.ts';
import type { ContextParts } from '../context-parts.ts';
import type { State } from '../state.ts';
import { GL, enumName, enumNames, expectEnum, type Numbers, type Output, type GlFunction } from '../table.ts';
import { positionFunctions } from './raster-position.ts';
import { ImageCache } from './images.ts';
import { readColors } from './reading.ts';
import { checkSize, imageOf } from '../image.ts';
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

/** `token` is its name in feedback. */
function drawImage({ state, frame }: ContextParts, image: Image, token: number, left = 0, bottom = 0): void {
  const { values } = state;
  if (!values.GL_CURRENT_RASTER_POSITION_VALID[0]) return;
  if (state.sink) return state.sink.raster(token);
  const at = values.GL_CURRENT_RASTER_POSITION;
  const zoom: Vec2 | undefined =
    token === GL.GL_BITMAP_TOKEN ? undefined : [state.number('GL_ZOOM_X'), state.number('GL_ZOOM_Y')];
  frame.addRaster(
    image,
    at[0] - left,
    at[1] - bottom,
    at[2],
    zoom,
    values.GL_CURRENT_RASTER_COLOR as Color,
    withoutShading,
  );
}

/** glBitmap, once its bits are unpacked. */
export function drawBitmap(
  context: ContextParts,
  image: Image,
  left: number,
  bottom: number,
  dx: number,
  dy: number,
): void {
  const { values } = context.state;
  context.state.execute(() => {
    drawImage(context, image, GL.GL_BITMAP_TOKEN, left, bottom);
    const at = values.GL_CURRENT_RASTER_POSITION;
    values.GL_CURRENT_RASTER_POSITION = [at[0] + dx, at[1] + dy, at[2], at[3]];
  });
}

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
    drawBitmap(context, cache.recall(image), left, bottom, dx, dy);
  }
  function drawPixels(width: number, height: number, format: number, type: number, pixels: Numbers): void {
    if (format === GL.GL_DEPTH_COMPONENT || format === GL.GL_STENCIL_INDEX)
      return state.unsupported(`glDrawPixels with ${enumName(format)}`);
    const image = cache.recall(unpack(state, { width, height, format, type }, pixels));
    state.execute(() => drawImage(context, image, GL.GL_DRAW_PIXEL_TOKEN));
  }
  const copyPixels = state.compilable((x, y, width, height, which) => {
    const buffer = expectEnum(which, enumNames('COLOR DEPTH STENCIL'));
    if (buffer === 'GL_COLOR')
      drawImage(context, cache.recall(readColors(state, frame, [x, y, width, height])), GL.GL_COPY_PIXEL_TOKEN);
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
