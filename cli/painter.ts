// Draws scenes with the app's own renderer. A hidden page (renderer/picture.ts) asks for each job and posts the result.
import { EventEmitter, once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import { stringify } from 'devalue';
import { InputError } from '../core/errors.ts';
import type { PictureJob } from '../renderer/picture.ts';
import { type HiddenPage, showHidden } from './hidden-page.ts';
import { APP_FOLDER } from '../platform/installation.ts';
import { MAX_DRAWING_SECONDS } from './limits.ts';
import { type PageServer, type Route, servePages } from '../platform/server.ts';

export class Painter {
  private readonly mail = new EventEmitter();
  private waitingJob?: string;
  private server?: PageServer;
  private page?: HiddenPage;

  private readonly route: Route = async (name, request) => {
    if (name === 'job') {
      if (this.waitingJob === undefined) await once(this.mail, 'job');
      const body = this.waitingJob ?? '';
      this.waitingJob = undefined;
      return { body };
    }
    if (name === 'picture') this.mail.emit('result', await buffer(request));
    else if (name === 'fault') this.mail.emit('result', new InputError(await text(request)));
    else return undefined;
    return { body: '' };
  };

  /** Starts the browser, if need be. Called early, it starts while the input is being read. */
  async prepare(): Promise<HiddenPage> {
    this.server ??= await servePages(APP_FOLDER, this.route);
    return (this.page ??= showHidden(`${this.server.url}picture.html`));
  }

  /** A PNG file. One job at a time. */
  async paint(job: PictureJob): Promise<Uint8Array> {
    try {
      const page = await this.prepare();
      // Unlike JSON, this keeps typed arrays, and the shared parts by which the renderer batches.
      this.waitingJob = stringify(job);
      const answer = once(this.mail, 'result', { signal: AbortSignal.timeout(MAX_DRAWING_SECONDS * 1000) }).catch(
        () => [new InputError(`drawing passed the limit of ${MAX_DRAWING_SECONDS} s`)],
      );
      this.mail.emit('job');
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
    this.mail.removeAllListeners();
    this.page = this.server = this.waitingJob = undefined;
  }
}
