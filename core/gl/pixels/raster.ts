// The raster position, and the bitmaps and images that are drawn at it.
import { clamp, type Vec2, type Vec3, type Vec4 } from '../../geometry/vector.ts';
import type { Appearance, Image } from '../../scene/appearance.ts';
import type { Frame } from '../frame.ts';
import { primitivesOf } from '../software/primitives.ts';
import type { State } from '../state.ts';
import {
  typedVariants,
  GL,
  enumName,
  enumNames,
  expectEnum,
  type Numbers,
  type Output,
  type GlFunction,
} from '../table.ts';
import { ImageCache } from './images.ts';
import { readColors } from './reading.ts';
import { checkSize, imageOf, packBits, unpack, unpackBits } from './transfer.ts';

const STIPPLE = { width: 32, height: 32 };
const STIPPLE_KEY = 'GL_POLYGON_STIPPLE.rows';

function positionFunctions(state: State, frame: Frame): GlFunction[] {
  function setRaster(
    position: readonly number[],
    color: readonly number[],
    texCoord: readonly number[],
    distance = 0,
  ): void {
    Object.assign(state.values, {
      GL_CURRENT_RASTER_POSITION_VALID: [1],
      GL_CURRENT_RASTER_POSITION: position,
      GL_CURRENT_RASTER_COLOR: color,
      GL_CURRENT_RASTER_TEXTURE_COORDS: texCoord,
      GL_CURRENT_RASTER_DISTANCE: [distance],
    });
  }
  /** It is transformed, lit and clipped as a point is. */
  function rasterPos([x, y, z = 0, w = 1]: number[]): void {
    const scene = frame.alone({
      name: 'Raster position',
      geometry: { kind: 'primitives', mode: 'points', positions: [x / w, y / w, z / w] },
      attributes: {
        normal: state.get<Vec3>('GL_CURRENT_NORMAL'),
        texCoord: state.get<Vec4>('GL_CURRENT_TEXTURE_COORDS'),
      },
    });
    const [point] = primitivesOf(scene, scene.objects[0]);
    state.values.GL_CURRENT_RASTER_POSITION_VALID = [0];
    if (!point) return;
    const [{ window, color, texCoord, eye }] = point.corners;
    if (state.number('GL_RENDER_MODE') === GL.GL_SELECT) state.sink!.shape(scene);
    setRaster(window, color, texCoord, Math.hypot(eye[0], eye[1], eye[2]));
  }
  function windowPos([x, y, z = 0]: number[]): void {
    setRaster([x, y, clamp(z, 0, 1), 1], state.get('GL_CURRENT_COLOR'), state.get('GL_CURRENT_TEXTURE_COORDS'));
  }
  return [
    ...typedVariants('glRasterPos', 'x y z w', [2, 3, 4], 's i f d', (point) => state.execute(() => rasterPos(point))),
    ...typedVariants('glWindowPos', 'x y z', [2, 3], 's i f d', (point) => state.execute(() => windowPos(point))),
  ];
}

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

export function rasterFunctions(state: State, frame: Frame): GlFunction[] {
  const memory = new ImageCache();
  const restyle = (appearance: Appearance): Appearance => ({
    ...appearance,
    color: state.get<Vec4>('GL_CURRENT_RASTER_COLOR'),
    lighting: undefined,
    texture: undefined,
    clipPlanes: undefined,
    fog: undefined,
  });
  /** `token` is its name in feedback. */
  function draw(image: Image, token: number, [left, bottom]: Vec2 = [0, 0]): void {
    if (!state.isEnabled('GL_CURRENT_RASTER_POSITION_VALID')) return;
    if (state.sink) return state.sink.raster(token);
    const [x, y, z] = state.get('GL_CURRENT_RASTER_POSITION');
    const zoom: Vec2 = [state.number('GL_ZOOM_X'), state.number('GL_ZOOM_Y')];
    const kind = token === GL.GL_BITMAP_TOKEN ? { bitmap: true } : { zoom };
    frame.addRaster(memory.recall(image), [x - left, y - bottom, z], kind, restyle);
  }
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
    state.execute(() => {
      draw(image, GL.GL_BITMAP_TOKEN, [left, bottom]);
      const [x, y, ...rest] = state.get('GL_CURRENT_RASTER_POSITION');
      state.values.GL_CURRENT_RASTER_POSITION = [x + dx, y + dy, ...rest];
    });
  }
  function drawPixels(width: number, height: number, format: number, type: number, pixels: Numbers): void {
    if (format === GL.GL_DEPTH_COMPONENT || format === GL.GL_STENCIL_INDEX)
      return state.unsupported(`glDrawPixels with ${enumName(format)}`);
    const image = unpack(state, { width, height, format, type }, pixels);
    state.execute(() => draw(image, GL.GL_DRAW_PIXEL_TOKEN));
  }
  const copyPixels = state.compilable((x, y, width, height, which) => {
    const buffer = expectEnum(which, enumNames('COLOR DEPTH STENCIL'));
    if (buffer === 'GL_COLOR') draw(readColors(state, frame, [x, y, width, height]), GL.GL_COPY_PIXEL_TOKEN);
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
