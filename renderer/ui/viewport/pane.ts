import { signal } from '@preact/signals';
import type { Ray } from '../../../core/geometry/analysis/rays.ts';
import { addScaled, dot, subtract, type Vec2, type Vec3 } from '../../../core/geometry/vector.ts';
import { cameraMatrices, pickRay, pixelSize, toScreen } from '../../../core/scene/camera.ts';
import type { MatrixCamera, OrbitCamera } from '../../../core/scene/view.ts';
import { activeBounds, cameraOf } from './cameras.ts';

/** One view of the scene at one moment. Pixels are CSS pixels from its upper left corner. */
export interface Pane {
  /** 0 is the main pane. */
  readonly index: number;
  readonly size: Vec2;
  readonly camera: OrbitCamera;
  /** Pixels, then a depth that grows with distance. Undefined behind the eye. */
  project(point: Vec3): Vec3 | undefined;
  /** Starts in front of everything that shows. */
  ray(pixel: Vec2): Ray;
  /** The length that one pixel spans at a point. */
  pixelSize(at?: Vec3): number;
}

export const paneSizes = [0, 1, 2, 3].map(() => signal<Vec2>([1, 1]));

export function paneAt(index: number): Pane {
  const size = paneSizes[index].value;
  const camera = cameraOf(index);
  const aspect = size[0] / size[1];
  const matrices = cameraMatrices(camera, aspect);
  // Finding the scene's bounds visits every object, so a drag does it only once.
  let enclosing: MatrixCamera | undefined;
  return {
    index,
    size,
    camera,
    project: (point) => toScreen(matrices, point, size),
    ray(pixel) {
      if (!camera.orthographic) return { ...pickRay(matrices, pixel, size), origin: camera.eye };
      enclosing ??= cameraMatrices(camera, aspect, activeBounds.peek());
      return pickRay(enclosing, pixel, size);
    },
    pixelSize: (at) => pixelSize(camera, size, at),
  };
}

/** Where the pointer rests over the viewport. Undefined outside it, and during a drag. */
export const pointer = signal<{ readonly pane: Pane; readonly at: Vec2 } | undefined>(undefined);

export const pixelDistance = (a: readonly number[], b: readonly number[]): number =>
  Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Where a ray's line meets a plane. Undefined if it runs nearly along it. */
export function pointOnPlane({ origin, direction }: Ray, through: Vec3, normal: Vec3): Vec3 | undefined {
  const slope = dot(direction, normal);
  return Math.abs(slope) < 0.01
    ? undefined
    : addScaled(origin, direction, dot(subtract(through, origin), normal) / slope);
}

/** An SVG path through points in space. It breaks where they pass behind the eye. */
export function pathThrough(pane: Pane, points: readonly Vec3[]): string {
  const seen = points.map(pane.project);
  return seen.map((at, i) => (at ? `${seen[i - 1] ? 'L' : 'M'}${at[0].toFixed(1)} ${at[1].toFixed(1)}` : '')).join('');
}
