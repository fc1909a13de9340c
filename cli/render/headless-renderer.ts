// Draws scenes with the app's own renderer. A headless page (renderer/picture.ts) asks for each job and posts the result.
import { EventEmitter, once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import { InputError } from '../../core/errors.ts';
import { APP_FOLDER } from '../../platform/installation.ts';
import { type PageServer, type Route, servePages } from '../../platform/server.ts';
import type { Picture } from '../../renderer/draw/device.ts';
import type { PictureJob } from '../../renderer/picture-worker.ts';
import { MAX_DRAWING_SECONDS } from './limits.ts';
import { type HeadlessPage, openHeadless } from './headless-browser.ts';

/** Only plain data can be sent to the page, which has no use for where each call was made. */
const asPlainData = (picture: Picture): Picture =>
  'objects' in picture
    ? picture
    : { ...picture, batches: picture.batches.map((batch) => ({ ...batch })), origins: undefined };

export class HeadlessRenderer {
  private readonly events = new EventEmitter();
  private waitingJob?: string;
  private server?: PageServer;
  private page?: HeadlessPage;

  private readonly route: Route = async (name, request) => {
    if (name === 'job') {
      if (this.waitingJob === undefined) await once(this.events, 'job');
      const body = this.waitingJob ?? '';
      this.waitingJob = undefined;
      return { body };
    }
    if (name === 'picture') this.events.emit('result', await buffer(request));
    else if (name === 'error') this.events.emit('result', new InputError(await text(request)));
    else return undefined;
    return { body: '' };
  };

  /** Starts the browser, if need be. Called early, it starts while the input is being read. */
  async start(): Promise<HeadlessPage> {
    this.server ??= await servePages(APP_FOLDER, this.route);
    this.page ??= openHeadless(`${this.server.url}picture.html`);
    return this.page;
  }

  /** One job at a time. */
  async renderPng(job: PictureJob): Promise<Uint8Array> {
    try {
      const page = await this.start();
      // Unlike JSON, this keeps typed arrays, and the shared parts by which the renderer batches.
      this.waitingJob = (await import('devalue')).stringify({ ...job, frames: job.frames.map(asPlainData) });
      const signal = AbortSignal.timeout(MAX_DRAWING_SECONDS * 1000);
      const answer = once(this.events, 'result', { signal }).catch(() => [
        new InputError(`drawing passed the limit of ${MAX_DRAWING_SECONDS} s`),
      ]);
      this.events.emit('job');
      const [result] = await Promise.race([answer, page.ended]);
      if (result instanceof Error) throw result;
      return result;
    } catch (error) {
      // The next job gets a fresh page.
      this.close();
      throw error;
    }
  }

  close(): void {
    this.page?.close();
    this.server?.close();
    this.events.removeAllListeners();
    this.page = undefined;
    this.server = undefined;
    this.waitingJob = undefined;
  }
}
