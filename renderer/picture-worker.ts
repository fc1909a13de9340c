// Behind `evalmesh render`: draws each job that cli/render/headless-renderer.ts hands it, and posts the picture back.
import { parse } from 'devalue';
import { messageOf } from '../core/errors.ts';
import type { Picture } from './draw/device.ts';
import { pngOf } from './draw/picture.ts';

export interface PictureJob {
  /** Painted over each other, as a program that does not clear its window does. */
  readonly frames: readonly Picture[];
  readonly size?: { readonly width: number; readonly height: number };
}

/** This script lies in a folder beside the page. */
const route = (name: string): URL => new URL(`../${name}`, location.href);

async function serveJobs(): Promise<never> {
  for (;;) {
    const job = await (await fetch(route('job'))).text();
    try {
      const { frames, size }: PictureJob = parse(job);
      await fetch(route('picture'), { method: 'POST', body: (await pngOf(frames, size)).slice() });
    } catch (error) {
      await fetch(route('error'), { method: 'POST', body: messageOf(error) });
    }
  }
}

serveJobs().catch(() => postMessage('server gone'));
