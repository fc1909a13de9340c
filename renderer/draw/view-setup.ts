// Where a view lands on the canvas, which may be a scaled window or one tile of a large picture.
import type { Bounds } from '../../core/geometry/bounds.ts';
import type { Vec2, Vec4 } from '../../core/geometry/vector.ts';
import { cameraMatrices } from '../../core/scene/camera.ts';
import type { Scene } from '../../core/scene/types.ts';
import type { MatrixCamera, Rectangle, View } from '../../core/scene/view.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Target {
  /** The whole picture, in device pixels. */
  readonly size: Vec2;
  /** The part of the picture that the canvas holds. */
  readonly tile: Box;
  /** Device pixels for each pixel of a line's width, unless the scene's own window decides. */
  readonly pixelRatio: number;
}

export interface ViewSetup {
  readonly scene: Pick<Scene, 'lights' | 'images' | 'window'>;
  readonly view: View;
  readonly camera: MatrixCamera;
  /** The view's whole viewport, in device pixels. */
  readonly size: Vec2;
  /** Device pixels for each of the scene's. */
  readonly scale: Vec2;
  /** What the canvas holds of the viewport, and of the scissor box. */
  readonly viewport: Box;
  readonly scissor: Box;
  /** The shaders' uniforms of the same names. */
  readonly crop: Vec4;
  readonly toWindow: Vec4;
  /** How far fine grids may be thinned, as grid-lod.ts measures it. At 0, every triangle is drawn. */
  readonly lodBend: number;
}

function within(tile: Box, { x, y, width, height }: Box): Box {
  const [left, bottom] = [Math.max(x - tile.x, 0), Math.max(y - tile.y, 0)];
  const [right, top] = [Math.min(x + width - tile.x, tile.width), Math.min(y + height - tile.y, tile.height)];
  return { x: left, y: bottom, width: Math.max(right - left, 0), height: Math.max(top - bottom, 0) };
}

export function viewSetupOf(
  scene: ViewSetup['scene'],
  view: View,
  bounds: Bounds | undefined,
  target: Target,
  lodBend: number,
): ViewSetup {
  const { size, tile, pixelRatio } = target;
  const { window } = scene;
  const scale: Vec2 = window ? [size[0] / window.width, size[1] / window.height] : [pixelRatio, pixelRatio];
  const boxOf = (rectangle?: Rectangle): Box => {
    if (!rectangle) return { x: 0, y: 0, width: size[0], height: size[1] };
    const [x, y] = scale.map((k, i) => Math.round(k * rectangle[i]));
    const [right, top] = scale.map((k, i) => Math.round(k * (rectangle[i] + rectangle[i + 2])));
    return { x, y, width: right - x, height: top - y };
  };
  const whole = boxOf(view.viewport);
  const shown = within(tile, whole);
  return {
    scene,
    view,
    camera: cameraMatrices(view.camera, whole.width / whole.height, bounds),
    size: [whole.width, whole.height],
    scale,
    lodBend,
    viewport: shown,
    scissor: within(tile, boxOf(view.scissor)),
    crop: [
      whole.width / shown.width,
      whole.height / shown.height,
      (2 * (whole.x - tile.x - shown.x) + whole.width) / shown.width - 1,
      (2 * (whole.y - tile.y - shown.y) + whole.height) / shown.height - 1,
    ],
    toWindow: [1 / scale[0], 1 / scale[1], tile.x / scale[0], tile.y / scale[1]],
  };
}
