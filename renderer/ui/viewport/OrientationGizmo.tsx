import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { dot } from '../../../core/geometry/vector.ts';
import { cameraAxes } from '../../../core/scene/camera.ts';
import { directionOf, lookFrom, moveCamera, nearestAxis, STANDARD_VIEWS } from './cameras.ts';
import { orbitBy } from './navigation.ts';
import type { Pane } from './pane.ts';

const RADIUS = 27;
/** Pixels of travel that make a press a drag. */
const DRAG_THRESHOLD_PIXELS = 3;

/** The world's axes as the pane sees them. A click looks along one, and a drag orbits. The View menu does the same. */
export function OrientationGizmo({ pane }: { pane: Pane }): JSX.Element {
  const travel = useRef(0);
  const { right, up, back } = cameraAxes(pane.camera);
  const ends = STANDARD_VIEWS.map((side) => ({ side, toward: directionOf(side) })).sort(
    (a, b) => dot(a.toward, back) - dot(b.toward, back),
  );

  function onPointerMove({ buttons, movementX, movementY, currentTarget, pointerId }: PointerEvent): void {
    if (!buttons) return;
    travel.current += Math.hypot(movementX, movementY);
    if (travel.current < DRAG_THRESHOLD_PIXELS) return;
    (currentTarget as Element).setPointerCapture(pointerId);
    orbitBy(pane, [movementX, movementY]);
  }

  function onPointerDown(event: PointerEvent): void {
    event.stopPropagation();
    travel.current = 0;
  }

  return (
    <svg class="orientation-gizmo" viewBox="-40 -40 80 80" aria-hidden {...{ onPointerDown, onPointerMove }}>
      {ends.map(({ side, toward }) => {
        const x = RADIUS * dot(toward, right);
        const y = -RADIUS * dot(toward, up);
        const axis = nearestAxis(toward);
        const positive = toward[axis] > 0;
        return (
          <g key={side} data-lock={'XYZ'[axis]} onClick={() => moveCamera((from) => lookFrom(from, side), pane.index)}>
            <title>{side}</title>
            {positive && <line x2={x} y2={y} />}
            <circle cx={x} cy={y} r={positive ? 8 : 6} class={positive ? '' : 'negative'} />
            {positive && (
              <text x={x} y={y}>
                {'XYZ'[axis]}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
