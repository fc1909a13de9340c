import type { EventLoop } from '../../core/glut/loop.ts';
import { CanvasWindow } from './canvas-window.ts';

/** Drives a main loop that runs on the page's own thread. An error thrown by a callback ends it. */
export class PageLoop {
  readonly screen: CanvasWindow;
  private loop?: EventLoop;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onEnd: (error?: unknown) => void,
  ) {
    this.screen = new CanvasWindow(canvas, (event) => {
      try {
        this.loop?.send([event]);
      } catch (error) {
        return this.end(error);
      }
      this.review();
    });
  }

  /** From now on the events go here. */
  run(loop: EventLoop): void {
    this.loop = loop;
    this.review();
  }

  /** Takes note of what the window now asks for. */
  review(): void {
    const status = this.loop?.status;
    if (status?.closed) this.end();
    else if (status) this.screen.update(status);
  }

  private end(error?: unknown): void {
    this.loop = undefined;
    this.screen.dispose();
    this.onEnd(error);
  }
}
