import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { addScaled, AXES, dot, type Vec3 } from '../../../../core/geometry/vector.ts';
import { operation } from '../../viewport/operation.ts';
import { type Pane, pathThrough } from '../../viewport/pane.ts';
import { handlesSuspended } from './handles.ts';
import { type AxisLock, isFree, type TransformKind } from './transform-delta.ts';
import { axisGuide, selectionCentre } from './transform-operation.ts';

/** Undefined hides the gizmo. */
export const gizmoKind = signal<TransformKind | undefined>('Move');

const ARM_PIXELS = 76;
const RING_STEPS = 48;

/** What a part of the gizmo does when it is dragged. Undefined for any other element. */
export function gizmoPartOf(element: Element): { readonly lock?: AxisLock } | undefined {
  const part = element.closest<SVGElement>('.gizmo > g')?.dataset;
  return part && { lock: part.lock ? { axis: 'XYZ'.indexOf(part.lock), plane: 'plane' in part } : undefined };
}

/** A wide, clear stroke under each part makes it easy to hit. */
function Stroke({ d }: { d: string }): JSX.Element {
  return (
    <>
      <path class="reach" d={d} />
      <path class="line" d={d} />
    </>
  );
}

interface PartProps {
  readonly pane: Pane;
  readonly axis: number;
  /** The point so many arm's lengths from the centre along the axis, and along the two after it. */
  readonly pointAt: (...along: number[]) => Vec3;
  /** The cosine between the axis and the line of sight. */
  readonly facing: number;
}

function Arm({ pane, axis, pointAt, facing }: PartProps): JSX.Element | null {
  const [root, tip] = [pointAt(0), pointAt(1)].map(pane.project);
  if (facing > 0.98 || !root || !tip) return null;
  const degrees = (Math.atan2(tip[1] - root[1], tip[0] - root[0]) * 180) / Math.PI;
  return (
    <g data-lock={'XYZ'[axis]}>
      <Stroke d={pathThrough(pane, [pointAt(0.24), pointAt(1)])} />
      <path
        class="solid"
        d={gizmoKind.value === 'Move' ? 'M-2-5L12 0L-2 5z' : 'M-1-4.5h9v9h-9z'}
        transform={`translate(${tip[0]} ${tip[1]}) rotate(${degrees})`}
      />
    </g>
  );
}

function Plane({ pane, axis, pointAt, facing }: PartProps): JSX.Element | null {
  if (facing < 0.25) return null;
  const corners = [pointAt(0, 0.36, 0.36), pointAt(0, 0.56, 0.36), pointAt(0, 0.56, 0.56), pointAt(0, 0.36, 0.56)];
  return (
    <g data-lock={'XYZ'[axis]} data-plane>
      <path class="solid plane" d={`${pathThrough(pane, corners)}z`} />
    </g>
  );
}

function Ring({ pane, axis, pointAt }: PartProps): JSX.Element {
  const angles = Array.from({ length: RING_STEPS + 1 }, (_, i) => (2 * Math.PI * i) / RING_STEPS);
  return (
    <g data-lock={'XYZ'[axis]}>
      <Stroke
        d={pathThrough(
          pane,
          angles.map((angle) => pointAt(0, Math.cos(angle), Math.sin(angle))),
        )}
      />
    </g>
  );
}

/** The lines along which a locked transform is free to go. */
function Guide({ pane, pivot, lock }: { pane: Pane; pivot: Vec3; lock: AxisLock }): JSX.Element {
  const reach = pane.pixelSize(pivot) * Math.max(...pane.size);
  const line = (along: Vec3): string =>
    pathThrough(
      pane,
      [-1, -0.5, -0.2, 0, 0.2, 0.5, 1].map((fraction) => addScaled(pivot, along, fraction * reach)),
    );
  return (
    <g class="guide">
      {AXES.map((along, axis) => isFree(lock, axis) && <path key={axis} data-lock={'XYZ'[axis]} d={line(along)} />)}
    </g>
  );
}

export function TransformGizmo({ pane }: { pane: Pane }): JSX.Element | null {
  if (operation.value) return axisGuide.value ? <Guide pane={pane} {...axisGuide.value} /> : null;
  const kind = gizmoKind.value;
  const centre = selectionCentre.value;
  const seen = kind && !handlesSuspended.value && centre && pane.project(centre);
  if (!seen) return null;
  const arm = ARM_PIXELS * pane.pixelSize(centre);
  const sight = pane.ray([seen[0], seen[1]]).direction;
  const parts = AXES.map((along, axis): PartProps => ({
    pane,
    axis,
    facing: Math.abs(dot(along, sight)),
    pointAt: (...lengths) => lengths.reduce((sum, k, i) => addScaled(sum, AXES[(axis + i) % 3], k * arm), centre),
  }));
  const radius = kind === 'Rotate' ? ARM_PIXELS + 14 : 11;
  return (
    <g class="gizmo">
      <g>
        <Stroke d={`M${seen[0] - radius} ${seen[1]}a${radius} ${radius} 0 1 0 0-.01`} />
      </g>
      {(kind === 'Rotate' ? [Ring] : [Plane, Arm]).map((Part) =>
        parts.map((part) => <Part key={part.axis} {...part} />),
      )}
    </g>
  );
}
