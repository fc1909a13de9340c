import type { JSX } from 'preact';
import type { Vec3 } from '../../../core/geometry/vector.ts';
import { type Pane, pathThrough } from './pane.ts';

/** Lines of no length, which their caps make into dots: one element for any number of points. */
export function Dots({ pane, points, kind }: { pane: Pane; points: readonly Vec3[]; kind: string }): JSX.Element {
  const d = points.map((point) => pathThrough(pane, [point]).replace(/.$/, '$&h0')).join('');
  return (
    <g class={`dots ${kind}`}>
      <path class="rim" d={d} />
      <path d={d} />
    </g>
  );
}

export const positionsOf = (handles: readonly { position: Vec3 }[]): Vec3[] => handles.map(({ position }) => position);
