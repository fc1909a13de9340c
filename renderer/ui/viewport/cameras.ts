// Where the scene is seen from.
import { computed, effect, signal } from '@preact/signals';
import { addScaled, AXES, cross, distance, dot, scale, type Vec3 } from '../../../core/geometry/vector.ts';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import { cameraAxes, orbit } from '../../../core/scene/camera.ts';
import { toOrbitCamera } from '../../../core/scene/orbit-camera.ts';
import type { OrbitCamera } from '../../../core/scene/view.ts';
import { savedCamera, viewObjects } from '../document/active-view.ts';
import { camera, documentNumber } from '../document/state.ts';

export type StandardView = 'Front' | 'Back' | 'Right' | 'Left' | 'Top' | 'Bottom';

/** What the panes after the main one show at first. */
const SIDE_PANES: readonly StandardView[] = ['Top', 'Front', 'Right'];

export const fourViews = signal(false);
/** The pane that view commands act on: the one that the pointer was last in. */
export const activePane = signal(0);
const sideCameras = signal<readonly OrbitCamera[]>([]);

export const activeBounds = computed(() => sceneBounds({ objects: viewObjects.value }));

const firstCamera = computed(() => toOrbitCamera(savedCamera.value, activeBounds.peek()));
export const mainCamera = computed(() => camera.value ?? firstCamera.value);

export function nearestAxis(direction: Vec3): number {
  const sizes = direction.map(Math.abs);
  return sizes.indexOf(Math.max(...sizes));
}

/** The world's axis that is upright in this document. */
export const upAxis = computed(() => {
  const { up } = firstCamera.value;
  return scale(AXES[nearestAxis(up)], Math.sign(up[nearestAxis(up)]) || 1);
});

/** From the target toward the eye. */
export function directionOf(side: StandardView): Vec3 {
  const up = upAxis.value;
  const right = AXES[up[0] === 0 ? 0 : 1];
  const front = cross(right, up);
  const [Back, Left, Bottom] = [front, right, up].map((axis) => scale(axis, -1));
  return { Front: front, Right: right, Top: up, Back, Left, Bottom }[side];
}

export const STANDARD_VIEWS: readonly StandardView[] = ['Front', 'Back', 'Right', 'Left', 'Top', 'Bottom'];

export function standardViewOf(viewCamera: OrbitCamera): StandardView | undefined {
  const { back } = cameraAxes(viewCamera);
  return STANDARD_VIEWS.find((side) => dot(back, directionOf(side)) > 1 - 1e-9);
}

export function lookFrom(from: OrbitCamera, side: StandardView): OrbitCamera {
  const eye = addScaled(from.target, directionOf(side), distance(from.eye, from.target));
  // From above or below, a slight lean turns the picture, and still tells a saved file's reader which axis is upright.
  const lean = side === 'Top' ? 1 : side === 'Bottom' ? -1 : 0;
  const up = addScaled(upAxis.value, directionOf('Back'), lean / 1024);
  return { ...from, eye, up, orthographic: true };
}

/** Orbits about the vertical. Leaving a standard view brings the perspective back. */
export function orbitCamera(from: OrbitCamera, yaw: number, pitch: number): OrbitCamera {
  const side = standardViewOf(from);
  if (!side) return orbit(from, yaw, pitch);
  // Straight above, the vertical says nothing of which way the screen is turned.
  const eye = addScaled(from.eye, cameraAxes(from).up, -1e-4 * distance(from.eye, from.target));
  return orbit({ ...from, eye, up: upAxis.value, orthographic: false }, yaw, pitch);
}

export const cameraOf = (pane: number): OrbitCamera => (pane === 0 ? mainCamera.value : sideCameras.value[pane - 1]);

export function moveCamera(move: (from: OrbitCamera) => OrbitCamera, pane: number = activePane.value): void {
  const moved = move(cameraOf(pane));
  if (pane === 0) camera.value = moved;
  else sideCameras.value = sideCameras.value.map((other, i) => (i === pane - 1 ? moved : other));
}

/** The side panes start afresh whenever they are opened, and with each document. */
effect(() => {
  const [shown] = [fourViews.value, documentNumber.value, upAxis.value];
  if (!shown) activePane.value = 0;
  sideCameras.value = SIDE_PANES.map((side) => lookFrom(mainCamera.peek(), side));
});
