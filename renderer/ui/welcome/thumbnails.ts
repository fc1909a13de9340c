import type { Scene } from '../../../core/scene/types.ts';
import { createRenderer } from '../../draw/index.ts';

export const THUMBNAIL_SIZE = { width: 360, height: 240 };

const painted = new Map<() => Scene, ImageBitmap>();

const idle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 30));

/** Paints each canvas with its scene, one at a time so that the window stays alive, until `signal` aborts. */
export async function paintThumbnails(
  jobs: readonly [HTMLCanvasElement, () => Scene][],
  signal: AbortSignal,
): Promise<void> {
  const easel = Object.assign(document.createElement('canvas'), THUMBNAIL_SIZE);
  const renderer = createRenderer(easel);
  try {
    for (const [canvas, scene] of jobs) {
      if (!painted.has(scene)) {
        await idle();
        if (signal.aborted) return;
        renderer.draw(scene());
        painted.set(scene, await createImageBitmap(easel));
      }
      canvas.getContext('2d')!.drawImage(painted.get(scene)!, 0, 0);
    }
  } finally {
    renderer.dispose();
  }
}
