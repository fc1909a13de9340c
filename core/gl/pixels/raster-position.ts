// glRasterPos and glWindowPos.
import type { Drawable } from '../../batch/types.ts';
import type { Mat4 } from '../../geometry/matrix.ts';
import { clamp, length, type Vec3, vec3At, type Vec4 } from '../../geometry/vector.ts';
import { type Color, WHITE } from '../../scene/appearance.ts';
import type { Frame } from '../frame.ts';
import { windowPlacerOf } from '../software/primitives.ts';
import { type RecordedScene, vertexTransformOf } from '../software/vertices.ts';
import type { State } from '../state.ts';
import { GL, type GlFunction, typedVariants } from '../table.ts';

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

export function positionFunctions(state: State, frame: Frame): GlFunction[] {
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
