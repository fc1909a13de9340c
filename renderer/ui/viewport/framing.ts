import { batch } from '@preact/signals';
import { framePoints, framingPoints } from '../../../core/analysis/framing.ts';
import type { Vec3 } from '../../../core/geometry/vector.ts';
import { viewObjects } from '../document/active-view.ts';
import { moveCamera } from './cameras.ts';
import { paneSizes } from './pane.ts';

export function frameInAllPanes(points: readonly Vec3[]): void {
  batch(() =>
    paneSizes.forEach(({ value: [width, height] }, pane) =>
      moveCamera((from) => framePoints(from, points, width / height), pane),
    ),
  );
}

export const frameAll = (): void => frameInAllPanes(framingPoints(viewObjects.value));
