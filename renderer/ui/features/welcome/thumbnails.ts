// Paints thumbnails as they come into sight, one at a time. A worker draws them, so that the window stays alive.
import { thumbnailInWorker } from '../../../jobs/index.ts';
import { attempt } from '../../document/state.ts';

export const THUMBNAIL_SIZE = { width: 360, height: 240 };

/** By the example's title. */
const painted = new Map<string, ImageBitmap>();

async function paint(canvas: HTMLCanvasElement): Promise<void> {
  const title = canvas.dataset.example!;
  if (!painted.has(title)) painted.set(title, await thumbnailInWorker(title, [canvas.width, canvas.height]));
  canvas.getContext('2d')!.drawImage(painted.get(title)!, 0, 0);
}

/** Each canvas names its example in `data-example`. Gives the function that stops it. */
export function paintThumbnails(canvases: Iterable<HTMLCanvasElement>): () => void {
  const waiting = new Set<Element>();
  let busy = false;

  async function paintWaiting(): Promise<void> {
    busy = true;
    for (const canvas of waiting) {
      observer.unobserve(canvas);
      waiting.delete(canvas);
      await paint(canvas as HTMLCanvasElement);
    }
    busy = false;
  }

  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) waiting[isIntersecting ? 'add' : 'delete'](target);
    if (!busy) void attempt(paintWaiting);
  });
  // Starting WebGL would hold up the window's first frame.
  const firstFrame = new PerformanceObserver(() => {
    if (performance.getEntriesByName('first-contentful-paint').length === 0) return;
    firstFrame.disconnect();
    for (const canvas of canvases) observer.observe(canvas);
  });
  firstFrame.observe({ type: 'paint', buffered: true });
  return () => {
    waiting.clear();
    firstFrame.disconnect();
    observer.disconnect();
  };
}
