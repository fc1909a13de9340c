// The construction plane, and the grid and axes that show it.
import { signal } from '@preact/signals';
import { addScaled, AXES, distance, dot, ORIGIN, radians, type Vec3 } from '../../../core/geometry/vector.ts';
import type { Appearance, Color } from '../../../core/scene/appearance.ts';
import { cameraAxes } from '../../../core/scene/camera.ts';
import { createObject } from '../../../core/scene/create.ts';
import type { SceneObject } from '../../../core/scene/types.ts';
import type { OrbitCamera } from '../../../core/scene/view.ts';
import { ALPHA_BLEND } from './alpha-blend.ts';
import { nearestAxis, standardViewOf, upAxis } from './cameras.ts';

export const gridShown = signal(true);

const AXIS_COLORS: readonly Vec3[] = [
  [0.95, 0.33, 0.38],
  [0.45, 0.78, 0.3],
  [0.3, 0.56, 1],
];
const CELLS_PER_BLOCK = 5;
/** From the grid's middle to where it has faded away. */
const RADIUS_IN_CELLS = 50;

/** Through the origin: facing a camera that looks along an axis, and else the ground. */
export function constructionAxis(camera: OrbitCamera): number {
  return nearestAxis(standardViewOf(camera) ? cameraAxes(camera).back : upAxis.value);
}

/** 1, 2 or 5 times a power of ten, at most `length`. */
export function roundLength(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([5, 2].find((factor) => factor * power <= length) ?? 1);
}

/** Half of what the shorter side of the pane spans at the target. */
export const viewRadius = ({ eye, target, fieldOfView }: OrbitCamera): number =>
  (distance(eye, target) || 1) * Math.tan(radians(fieldOfView / 2));

export const gridSpacing = (camera: OrbitCamera): number => roundLength(viewRadius(camera) / 6);

/** All that the grid's look depends on. It seldom changes as the camera moves. */
export interface GridLayout {
  readonly normal: number;
  readonly spacing: number;
  /** In cells, along the two other axes. */
  readonly middle: readonly number[];
  /** Seen square on, it is a backdrop that everything covers. */
  readonly backdrop: boolean;
  readonly onLight: boolean;
}

const axesBeside = (normal: number): number[] => [(normal + 1) % 3, (normal + 2) % 3];

export function gridLayout(camera: OrbitCamera, onLight: boolean): GridLayout {
  const normal = constructionAxis(camera);
  const spacing = gridSpacing(camera);
  const middle = axesBeside(normal).map(
    (axis) => CELLS_PER_BLOCK * Math.round(dot(camera.target, AXES[axis]) / spacing / CELLS_PER_BLOCK),
  );
  return { normal, spacing, middle, backdrop: standardViewOf(camera) !== undefined, onLight };
}

export function gridObject({ normal, spacing, middle, backdrop, onLight }: GridLayout): SceneObject {
  const [positions, colors]: number[][] = [[], []];
  const axes = axesBeside(normal);
  const lineColor: Vec3 = onLight ? [0, 0, 0] : [1, 1, 1];
  for (const along of [0, 1]) {
    for (let offset = -RADIUS_IN_CELLS; offset <= RADIUS_IN_CELLS; offset++) {
      const line = middle[1 - along] + offset;
      const start = addScaled(ORIGIN, AXES[axes[1 - along]], line * spacing);
      const strength = line === 0 ? 0.75 : line % CELLS_PER_BLOCK === 0 ? 0.15 : 0.06;
      for (let step = -RADIUS_IN_CELLS; step < RADIUS_IN_CELLS; step += CELLS_PER_BLOCK) {
        for (const at of [step, step + CELLS_PER_BLOCK]) {
          const fade = Math.max(1 - Math.hypot(at, offset) / RADIUS_IN_CELLS, 0) ** (backdrop ? 0.3 : 1.5);
          const color: Color = [...(line === 0 ? AXIS_COLORS[axes[along]] : lineColor), strength * fade];
          positions.push(...addScaled(start, AXES[axes[along]], (middle[along] + at) * spacing));
          colors.push(...color);
        }
      }
    }
  }
  const appearance: Appearance = {
    color: [...lineColor, 1],
    blend: ALPHA_BLEND,
    depthTest: backdrop ? undefined : { compare: 'less', write: false },
  };
  return createObject({ kind: 'primitives', mode: 'lines', positions, colors }, { id: 'grid', appearance });
}
