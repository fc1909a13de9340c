import type { Vec2 } from '../../core/geometry/vector.ts';
import type { Scene } from '../../core/scene/types.ts';
import { Device, type DeviceOptions, type Picture, type Statistics } from './device.ts';
import type { Target } from './view-setup.ts';

export interface Renderer {
  /**
   * Draws at once, unless this scene is already on the canvas. The renderer draws it again by itself when the canvas
   * changes size or its context comes back. What no view clears stays from the scene before.
   */
  draw(scene: Scene): void;
  readonly stats: Statistics;
  /** Frees the GPU's resources, and stops watching the canvas. */
  dispose(): void;
}

export interface RendererOptions extends DeviceOptions {
  /**
   * With this, a scene that is slow to mesh shows its first part, and the rest when that is ready. The page stays responsive.
   * It is told the share of the objects that is ready, and 1 when all are drawn.
   */
  readonly onProgress?: (share: number) => void;
}

/** With as long again for uploads, a slice of work stays too short to be felt. */
const MESHING_MILLISECONDS = 15;

/** Draws scenes on a canvas, at the size that the page's layout gives it and the screen's pixel density. */
export function createRenderer(canvas: HTMLCanvasElement, options: RendererOptions = {}): Renderer {
  return createPictureRenderer(canvas, options);
}

/** It also takes a program's frames as they were recorded. */
export interface PictureRenderer extends Renderer {
  draw(picture: Picture): void;
}

export function createPictureRenderer(canvas: HTMLCanvasElement, options: RendererOptions = {}): PictureRenderer {
  const { onProgress } = options;
  let shown: Picture | undefined;
  let reported = 1;
  let nextSlice: ReturnType<typeof setTimeout> | undefined;

  /** As last measured: asking the page at every frame would make it lay itself out each time. */
  let layout: Vec2 = [0, 0];
  const measure = (): Vec2 => (layout = [canvas.clientWidth, canvas.clientHeight]);

  // Resizing a canvas that has its context waits for the GPU.
  if (isStale()) resizeBuffer(canvas, wantedSize());
  const device = new Device(canvas, options, paint);

  function wantedSize(): Vec2 {
    const [clientWidth, clientHeight] = layout[0] > 0 ? layout : measure();
    if (clientWidth === 0 || clientHeight === 0) return [canvas.width, canvas.height];
    return [Math.round(clientWidth * devicePixelRatio), Math.round(clientHeight * devicePixelRatio)];
  }

  function isStale(): boolean {
    const [width, height] = wantedSize();
    return width !== canvas.width || height !== canvas.height;
  }

  function target(): Target {
    const [width, height] = device.size;
    return { size: [width, height], tile: { x: 0, y: 0, width, height }, pixelRatio: width / (layout[0] || width) };
  }

  function paint(): void {
    if (!shown) return;
    if (isStale()) resizeBuffer(canvas, wantedSize());
    clearTimeout(nextSlice);
    const share = device.draw(shown, target(), onProgress ? MESHING_MILLISECONDS : Infinity);
    if (share < 1) nextSlice = setTimeout(fillIn);
    report(share);
  }

  /** Paints only at the end: an upload waits for the frame before it, and on a slow device that holds up the page. */
  function fillIn(): void {
    const share = device.prepare(shown!, target(), MESHING_MILLISECONDS);
    nextSlice = setTimeout(share < 1 ? fillIn : paint);
    if (share < 1) report(share);
  }

  function report(share: number): void {
    if (share !== reported) onProgress?.((reported = share));
  }

  // Device pixels change with the layout, with zoom and on moving to another screen. Safari reports only the first.
  const observer = new ResizeObserver(() => {
    measure();
    if (isStale()) paint();
  });
  const seesDensity = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  observer.observe(canvas, { box: seesDensity ? 'device-pixel-content-box' : 'content-box' });

  return {
    draw(scene: Picture) {
      if (scene === shown && !isStale()) return;
      shown = scene;
      paint();
    },
    get stats() {
      return device.stats;
    },
    dispose() {
      observer.disconnect();
      clearTimeout(nextSlice);
      device.dispose();
      shown = undefined;
    },
  };
}

/** A canvas with no size in CSS follows its buffer, and would double at every frame on a dense screen. */
function resizeBuffer(canvas: HTMLCanvasElement, size: Vec2): void {
  const { clientWidth, clientHeight } = canvas;
  [canvas.width, canvas.height] = size;
  if (canvas.clientWidth !== clientWidth) canvas.style.width = `${clientWidth}px`;
  if (canvas.clientHeight !== clientHeight) canvas.style.height = `${clientHeight}px`;
}
