import { computed, effect, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Vec2 } from '../../../core/geometry/vector.ts';
import { orbit, pan, zoom } from '../../../core/scene/camera.ts';
import type { Scene } from '../../../core/scene/types.ts';
import { createRenderer } from '../../draw/index.ts';
import { PANE_OVERLAYS, SCENE_OVERLAYS } from '../layout/slots.ts';
import { attempt, camera, display, scene } from '../state.ts';
import { bounds, mainCamera, seenBy } from './cameras.ts';
import { createPane, pointer } from './pane.ts';

const RADIANS_PER_PIXEL = 0.008;

const shown = computed(() =>
  SCENE_OVERLAYS.reduce<Scene>((sofar, overlay) => overlay(sofar), { ...scene.value, display: display.value }),
);

export function Viewport(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSignal<Vec2>([1, 1]);
  useLayoutEffect(() => {
    const element = canvas.current!;
    const renderer = createRenderer(element);
    const observer = new ResizeObserver(() => (size.value = [element.clientWidth, element.clientHeight]));
    observer.observe(element);
    const stop = effect(() => {
      const seen = seenBy(shown.value, mainCamera.value);
      const frame = requestAnimationFrame(() => void attempt(() => renderer.draw(seen)));
      return () => cancelAnimationFrame(frame);
    });
    return () => {
      stop();
      observer.disconnect();
      renderer.dispose();
    };
  }, []);
  const pane = createPane(0, size.value, mainCamera.value, bounds.value);
  return (
    <div class="viewport">
      <div class="pane">
        <canvas
          ref={canvas}
          role="img"
          aria-label="The scene"
          onPointerMove={({ buttons, shiftKey, movementX: dx, movementY: dy, offsetX, offsetY }) => {
            pointer.value = buttons ? undefined : { pane, at: [offsetX, offsetY] };
            if (!buttons) return;
            camera.value = shiftKey
              ? pan(mainCamera.value, [dx, dy], size.value)
              : orbit(mainCamera.value, -dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL);
          }}
          onWheel={({ deltaY }) => (camera.value = zoom(mainCamera.value, Math.exp(deltaY / 700)))}
        />
        {PANE_OVERLAYS.map((Overlay, i) => (
          <div class="overlay" key={i}>
            <Overlay pane={pane} />
          </div>
        ))}
      </div>
    </div>
  );
}
