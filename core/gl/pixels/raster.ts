// The raster position, and the bitmaps and images that are drawn at it.
import type { Mat4 } from '../../geometry/matrix.ts';
import { clamp, length, type Vec2, type Vec3, vec3At, type Vec4 } from '../../geometry/vector.ts';
import type { Drawable, RenderState } from '../../batch/types.ts';
import type { ContextParts } from '../context-parts.ts';
import { type Color, type Image, WHITE } from '../../scene/appearance.ts';
import type { Frame } from '../frame.ts';
import { windowPlacerOf } from '../software/primitives.ts';
import { type RecordedScene, vertexTransformOf } from '../software/vertices.ts';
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
import { checkSize, imageOf } from '../image.ts';
import { packBits, unpack, unpackBits } from './transfer.ts';

const STIPPLE = { width: 32, height: 32 };
const STIPPLE_KEY = 'GL_POLYGON_STIPPLE.rows';

const [NOT_VALID, VALID] = [[0], [1]];

/** What becomes of a point, and the state that this was worked out for. */
interface PointStage {
  readonly version: number;
  readonly modelview: Mat4;
  readonly projection: Mat4;
  readonly scene: RecordedScene;
  readonly transform: ReturnType<typeof vertexTransformOf>;
  readonly place: ReturnType<typeof windowPlacerOf>;
}

const pointAt = (positions: Vec3): Drawable => ({
  name: 'Raster position',
  geometry: { kind: 'primitives', mode: 'points', positions },
});

function positionFunctions(state: State, frame: Frame): GlFunction[] {
  function setRaster(
    position: readonly number[],
    color: readonly number[],
    texCoord: readonly number[],
    distance = 0,
  ): void {
    const { values } = state;
    values.GL_CURRENT_RASTER_POSITION_VALID = VALID;
    values.GL_CURRENT_RASTER_POSITION = position;
    values.GL_CURRENT_RASTER_COLOR = color;
    values.GL_CURRENT_RASTER_TEXTURE_COORDS = texCoord;
    values.GL_CURRENT_RASTER_DISTANCE = [distance];
  }
  let latest: PointStage | undefined;
  /** Label after label is placed under one state. */
  function pointStage(): PointStage {
    const { modelview, projection } = state;
    // Neither ever falls, so their sum changes whenever one does.
    const version = state.version + state.materialVersion;
    if (
      latest?.version === version &&
      latest.modelview === modelview &&
      latest.projection === projection &&
      latest.scene.window === frame.window
    )
      return latest;
    const scene = frame.alone(pointAt([0, 0, 0]), WHITE);
    const [object] = scene.objects;
    const [transform, place] = [vertexTransformOf(scene, object), windowPlacerOf(scene, object)];
    latest = { version, modelview, projection, scene, transform, place };
    return latest;
  }
  /** It is transformed, lit and clipped as a point is. */
  function rasterPos([x, y, z = 0, w = 1]: number[]): void {
    const color = state.get<Color>('GL_CURRENT_COLOR');
    const { transform, place } = pointStage();
    const vertex = transform(
      [x, y, z, w],
      state.get('GL_CURRENT_NORMAL'),
      color,
      state.get<Vec4>('GL_CURRENT_TEXTURE_COORDS'),
    );
    const position = place(vertex);
    state.values.GL_CURRENT_RASTER_POSITION_VALID = NOT_VALID;
    if (!position) return;
    if (state.sink && state.number('GL_RENDER_MODE') === GL.GL_SELECT)
      state.sink.shape(frame.alone(pointAt([x / w, y / w, z / w]), color));
    setRaster(position, vertex.front, vertex.texCoord, length(vec3At(vertex.eye, 0)));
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
