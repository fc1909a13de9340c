// The script of a scene's page.
import { messageOf } from '../../core/errors.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';
import { sceneBounds } from '../../core/scene/bounds.ts';
import { orbit, pan, zoom } from '../../core/scene/camera.ts';
import { toOrbitCamera } from '../../core/scene/orbit-camera.ts';
import type { Scene } from '../../core/scene/types.ts';
import type { OrbitCamera } from '../../core/scene/view.ts';
import { createRenderer } from '../draw/renderer.ts';
import { readContent } from './content.ts';

const RADIANS_PER_PIXEL = 0.008;
const PIXELS_PER_LINE = 30;
const PIXELS_PER_DOUBLING = 480;
const KEY_PIXELS = 20;
const ARROWS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_KEYS: Readonly<Record<string, number>> = { '+': 0.8, '=': 0.8, '-': 1.25 };

function view(saved: Scene, canvas: HTMLCanvasElement): void {
  const renderer = createRenderer(canvas);
  const moving = saved.objects[0]?.view ?? 0;
  let scene = saved;
  function show(next: Scene): void {
    scene = next;
    requestAnimationFrame(() => renderer.draw(scene));
  }
  function move(change: (camera: OrbitCamera) => OrbitCamera): void {
    const before = scene.views[moving].camera;
    const camera = change(before.kind === 'orbit' ? before : toOrbitCamera(before, sceneBounds(scene)));
    show({ ...scene, views: scene.views.map((each, index) => (index === moving ? { ...each, camera } : each)) });
  }
  const drag = ([dx, dy]: Vec2, pans: boolean): void =>
    move((camera) =>
      pans
        ? pan(camera, [dx, dy], [canvas.clientWidth, canvas.clientHeight])
        : orbit(camera, -dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL),
    );

  const pointers = new Map<number, PointerEvent>();
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  };
  canvas.onpointerup = canvas.onpointercancel = ({ pointerId }) => pointers.delete(pointerId);
  canvas.onpointermove = (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const finger = [...pointers.values()].find((other) => other !== last);
    pointers.set(event.pointerId, event);
    drag(
      [(event.x - last.x) / pointers.size, (event.y - last.y) / pointers.size],
      !!finger || event.shiftKey || event.buttons > 1,
    );
    if (!finger) return;
    const [before, after] = [last, event].map(({ x, y }) => Math.hypot(x - finger.x, y - finger.y) || 1);
    move((camera) => zoom(camera, before / after));
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    move((camera) =>
      zoom(camera, 2 ** ((event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1)) / PIXELS_PER_DOUBLING)),
    );
  };
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.ondblclick = () => show(saved);
  onkeydown = ({ key, shiftKey }) => {
    if (key in ARROWS) drag([ARROWS[key][0] * KEY_PIXELS, ARROWS[key][1] * KEY_PIXELS], shiftKey);
    else if (key in ZOOM_KEYS) move((camera) => zoom(camera, ZOOM_KEYS[key]));
    else if (key === 'Home') show(saved);
  };
  renderer.draw(saved);
}

try {
  view(readContent(), document.querySelector('canvas')!);
} catch (error) {
  document.querySelector('footer')!.textContent = messageOf(error);
}
