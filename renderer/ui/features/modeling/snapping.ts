import { signal } from '@preact/signals';
import { enterBox } from '../../../../core/geometry/analysis/rays.ts';
import type { Vec2, Vec3 } from '../../../../core/geometry/vector.ts';
import { objectBounds } from '../../../../core/scene/bounds.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { gridSpacing } from '../../viewport/grid.ts';
import type { PointerState } from '../../viewport/operation.ts';
import type { Pane } from '../../viewport/pane.ts';
import { nearestHandle, type WorldHandle, worldHandlesOf } from './handles.ts';

const SNAP_PIXELS = 10;

export const snapEnabled = signal(false);

/** Holding Ctrl reverses the setting. */
export const shouldSnap = ({ control }: PointerState): boolean => snapEnabled.value !== control;

/** Rounded to 15 digits too, so that three steps of 0.1 are 0.3. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(15));

export function snapToGrid(pane: Pane, [x, y, z]: Vec3): Vec3 {
  const step = gridSpacing(pane.camera);
  return [roundTo(x, step), roundTo(y, step), roundTo(z, step)];
}

/** The control point that shows at a pixel, of those that `accepts`. */
export function snapToPoint(
  pane: Pane,
  at: Vec2,
  objects: readonly SceneObject[],
  accepts: (handle: WorldHandle) => boolean = () => true,
): Vec3 | undefined {
  const ray = pane.ray(at);
  const near = objects.filter((object) => {
    const box = !object.hidden && objectBounds(object);
    return box && enterBox(ray, box, 2 * SNAP_PIXELS * pane.pixelSize(box.min)) < Infinity;
  });
  const points = near.flatMap(worldHandlesOf).filter((handle) => handle.role === 'point' && accepts(handle));
  return nearestHandle(pane, at, points, SNAP_PIXELS)?.position;
}
