// The headless page behind `evalmesh render`: it draws each job that cli/render/headless-renderer.ts hands it, and posts the picture back.
import { parse } from 'devalue';
import { messageOf } from '../core/errors.ts';
import type { Scene } from '../core/scene/types.ts';
import { renderPng } from './draw/index.ts';

export interface PictureJob {
  /** Painted over each other, as a program that does not clear its window does. */
  readonly frames: Scene[];
  readonly size?: { readonly width: number; readonly height: number };
}

async function serveJobs(): Promise<never> {
  for (;;) {
    const job = await (await fetch('job')).text();
    try {
      const { frames, size }: PictureJob = parse(job);
      await fetch('picture', { method: 'POST', body: (await renderPng(frames, size)).slice() });
    } catch (error) {
      await fetch('error', { method: 'POST', body: messageOf(error) });
    }
  }
}

// Should the command be killed, its server goes, and the browser follows.
serveJobs().catch(() => window.close());
