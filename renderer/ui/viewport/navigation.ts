// Moving a pane's camera by mouse, trackpad and touch.
import type { Vec2 } from '../../../core/geometry/vector.ts';
import { cameraAxes, pan, zoom } from '../../../core/scene/camera.ts';
import { moveCamera, orbitCamera, standardViewOf } from './cameras.ts';
import type { Operation } from './operation.ts';
import { type Pane, pointOnPlane } from './pane.ts';

const RADIANS_PER_PIXEL = 0.008;
const PIXELS_PER_LINE = 30;
const PIXELS_PER_ZOOM = 700;
const PINCH_GAIN = 6;
/** A wheel's notch is at least this many pixels, and comes alone. A trackpad starts gently and sends a stream. */
const NOTCH = 50;
const STREAM_GAP_MS = 200;

export function orbitBy(pane: Pane, [dx, dy]: Vec2): void {
  moveCamera((camera) => orbitCamera(camera, -dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL), pane.index);
}

export const panBy = (pane: Pane, by: Vec2): void => moveCamera((from) => pan(from, by, pane.size), pane.index);

/** As in Rhino, the side panes keep their direction: there a drag pans. */
function orbitOrPan(pane: Pane, by: Vec2, panning: boolean): void {
  if (panning || (pane.index > 0 && standardViewOf(pane.camera))) panBy(pane, by);
  else orbitBy(pane, by);
}

/** Toward a pixel, which keeps its place. */
export function zoomBy(pane: Pane, pixels: number, at?: Vec2): void {
  const about = at && pointOnPlane(pane.ray(at), pane.camera.target, cameraAxes(pane.camera).back);
  moveCamera((camera) => zoom(camera, Math.exp(pixels / PIXELS_PER_ZOOM), about), pane.index);
}

export function navigate(pane: Pane, from: Vec2): Operation {
  let last = from;
  return {
    pane: pane.index,
    hint: () => 'Shift: pan · Ctrl: zoom',
    move({ at, shift, control }) {
      const by: Vec2 = [at[0] - last[0], at[1] - last[1]];
      last = at;
      if (control) zoomBy(pane, 3 * by[1]);
      else orbitOrPan(pane, by, shift);
    },
  };
}

let onTrackpad = false;
let lastScroll = -Infinity;

/** Browsers do not say which device scrolls, but only a trackpad scrolls both ways at once. */
function isTrackpad({ deltaX, deltaY, deltaMode, timeStamp }: WheelEvent): boolean {
  if (deltaX !== 0 && deltaY !== 0) onTrackpad = true;
  else if (deltaMode !== 0 || (Math.abs(deltaY) >= NOTCH && timeStamp - lastScroll > STREAM_GAP_MS)) onTrackpad = false;
  lastScroll = timeStamp;
  return onTrackpad;
}

export function scroll(pane: Pane, event: WheelEvent, at: Vec2): void {
  const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event;
  // A pinch arrives as small steps with the control key held.
  if (ctrlKey && Math.abs(deltaY) < NOTCH) zoomBy(pane, deltaY * PINCH_GAIN, at);
  else if (isTrackpad(event)) orbitOrPan(pane, [-deltaX, -deltaY], shiftKey);
  else zoomBy(pane, deltaY * (deltaMode ? PIXELS_PER_LINE : 1), at);
}
