// The pointer over the program's picture: it moves a control point, chooses an object, or moves the camera.
import { subtract, type Vec2 } from '../../../../core/geometry/vector.ts';
import { positionOf } from '../../../../core/legacy/inspect/nets.ts';
import { elementsOf, type Handle } from '../../../../core/legacy/inspect/write-back.ts';
import { orbit, pan, zoom } from '../../../../core/scene/camera.ts';
import type { OrbitCamera } from '../../../../core/scene/view.ts';
import { goTo } from '../program/source-state.ts';
import { beginGesture, roundedTo } from './editing.ts';
import { orbitCameraOf, shownScene } from './picture.ts';
import { objectAt, Projection } from './projection.ts';
import { chooseObjects, frame, freeCamera } from './state.ts';

/** A press that moves less is a click. */
const CLICK_PIXELS = 3;
const RADIANS_PER_PIXEL = 0.008;
const PIXELS_TO_DOUBLE = { weight: 80, distance: 500 };

interface Follower {
  /** In the page's pixels, from where the press was. */
  move(offset: Vec2): void;
  end?(hasMoved: boolean): void;
  cancel?(): void;
}

/** Follows a press until it is let go, or until Escape. */
export function follow(press: PointerEvent, { move, end, cancel }: Follower): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  function onMove({ clientX, clientY }: PointerEvent): void {
    const offset: Vec2 = [clientX - press.clientX, clientY - press.clientY];
    hasMoved ||= Math.hypot(...offset) >= CLICK_PIXELS;
    if (hasMoved) move(offset);
  }
  function stop(event: Event): void {
    listening.abort();
    if (event.type === 'pointerup') return end?.(hasMoved);
    event.preventDefault();
    cancel?.();
  }
  press.stopPropagation();
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', stop, options);
  addEventListener('pointercancel', stop, options);
  addEventListener('keydown', (event) => event.key === 'Escape' && stop(event), options);
}

/** The window's pixels for each of the page's. */
const scaleOf = (box: DOMRect): number => shownScene.value!.window!.width / box.width;

function showElements(handle: Handle): void {
  const [first] = elementsOf(frame.value!, handle) ?? [];
  if (first) goTo({ file: first.file, line: frame.value!.source.file(first.file)!.lineAt(first.from) }, false);
}

/** The point moves in the plane of the screen. With Shift, its weight grows upward. */
export function pressPoint(press: PointerEvent, handle: Handle, box: DOMRect): void {
  const scene = shownScene.value!;
  const gesture = press.button === 0 ? beginGesture(handle, press.altKey) : undefined;
  if (!gesture) return;
  const { start } = gesture;
  const projection = new Projection(scene, scene.objects[handle.object]);
  const position = positionOf(start);
  const [[x, y, depth], scale] = [projection.toWindow(position)!, scaleOf(box)];
  const pixel = projection.pixelAt(position) * scale;
  function movePoint([right, down]: Vec2): void {
    const shift = subtract(projection.fromWindow([x + right * scale, y + down * scale, depth]), position);
    gesture!.update(
      start.map((value, axis) => (axis < 3 ? value + roundedTo(pixel, shift[axis]) * (start[3] || 1) : value)),
    );
  }
  function moveWeight([, down]: Vec2): void {
    const weight = Number((start[3] * 2 ** (-down / PIXELS_TO_DOUBLE.weight)).toPrecision(3));
    gesture!.update(start.map((value) => (value * weight) / start[3]));
  }
  showElements(handle);
  follow(press, {
    move: press.shiftKey && start[3] ? moveWeight : movePoint,
    end: gesture.finish,
    cancel: gesture.cancel,
  });
}

function chooseAt(pixel: Vec2): void {
  const object = objectAt(shownScene.value!, pixel);
  chooseObjects(object === undefined ? [] : [object]);
  const location = object === undefined ? undefined : frame.value!.inspection.locations[object];
  if (location?.line) goTo(location, false);
}

const currentCamera = (): OrbitCamera => freeCamera.value ?? orbitCameraOf(frame.value!.scene);

export function pressPicture(press: PointerEvent, box: DOMRect): void {
  const before = freeCamera.value;
  const pans = press.button !== 0 || press.shiftKey;
  let camera: OrbitCamera | undefined;
  follow(press, {
    move([right, down]) {
      camera ??= currentCamera();
      freeCamera.value = pans
        ? pan(camera, [right, down], [box.width, box.height])
        : orbit(camera, -right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    },
    end(hasMoved) {
      if (!hasMoved && shownScene.value)
        chooseAt([(press.clientX - box.x) * scaleOf(box), (press.clientY - box.y) * scaleOf(box)]);
    },
    cancel: () => (freeCamera.value = before),
  });
}

export function turnWheel(event: WheelEvent): void {
  event.preventDefault();
  freeCamera.value = zoom(currentCamera(), 2 ** (event.deltaY / PIXELS_TO_DOUBLE.distance));
}
