import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { orbit, pan, zoom } from '../../core/scene/camera.ts';
import { createRenderer } from '../draw/index.ts';
import { attempt, scene } from './state.ts';
import { moveCamera } from './view.ts';

const RADIANS_PER_PIXEL = 0.008;
const PIXELS_PER_LINE = 30;

function connect(canvas: HTMLCanvasElement): void {
  const renderer = createRenderer(canvas);
  effect(() => {
    const shown = scene.value;
    const frame = requestAnimationFrame(() => void attempt(() => renderer.draw(shown)));
    return () => cancelAnimationFrame(frame);
  });

  canvas.addEventListener('pointerdown', ({ pointerId }) => canvas.setPointerCapture(pointerId));
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('pointermove', ({ pointerId, movementX: dx, movementY: dy, buttons, shiftKey }) => {
    if (!canvas.hasPointerCapture(pointerId)) return;
    const panning = shiftKey || buttons === 2;
    moveCamera((camera) =>
      panning
        ? pan(camera, [dx, dy], [canvas.clientWidth, canvas.clientHeight])
        : orbit(camera, -dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL),
    );
  });
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // A trackpad's pinch arrives as small steps with the control key held.
    const pixels = event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1) * (event.ctrlKey ? 6 : 1);
    moveCamera((camera) => zoom(camera, Math.exp(pixels / 700)));
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });
}

/** Lives as long as the page. */
export function Viewport(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => void attempt(() => canvas.current && connect(canvas.current)), []);
  return <canvas ref={canvas} role="img" aria-label="The scene" />;
}
