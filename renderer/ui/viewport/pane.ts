import { signal } from '@preact/signals';
import type { Ray } from '../../../core/geometry/analysis/rays.ts';
import type { Bounds } from '../../../core/geometry/bounds.ts';
import type { Vec2, Vec3 } from '../../../core/geometry/vector.ts';
import { cameraMatrices, pickRay, pixelSize, toScreen } from '../../../core/scene/camera.ts';
import type { OrbitCamera } from '../../../core/scene/view.ts';

/** One view of the scene at one moment. Pixels are CSS pixels from its upper left corner. */
export interface Pane {
  /** 0 is the main pane. */
  readonly index: number;
  readonly size: Vec2;
  readonly camera: OrbitCamera;
  /** Pixels, then depth. Undefined behind the eye. */
  project(point: Vec3): Vec3 | undefined;
  ray(pixel: Vec2): Ray;
  /** The length that one pixel spans at a point. */
  pixelSize(at?: Vec3): number;
}

export function createPane(index: number, size: Vec2, camera: OrbitCamera, bounds?: Bounds): Pane {
  const matrices = cameraMatrices(camera, size[0] / size[1], bounds);
  return {
    index,
    size,
    camera,
    project: (point) => toScreen(matrices, point, size),
    ray: (pixel) => pickRay(matrices, pixel, size),
    pixelSize: (at) => pixelSize(camera, size, at),
  };
}

/** Where the pointer rests over the viewport. Undefined outside it, and during a drag. */
export const pointer = signal<{ readonly pane: Pane; readonly at: Vec2 } | undefined>(undefined);
