import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../core/errors.ts';
import { headersFor, readPage, type Resource } from './app-pages.ts';

export interface PageServer {
  /** Ends in a slash. Its path is a secret, which keeps the machine's other users out. */
  readonly url: string;
  close(): void;
}

/** Answers a request by its decoded name, or leaves it to the pages. */
export type Route = (name: string, request: IncomingMessage) => Promise<Resource | undefined>;

/** The Host header gives away a name that was rebound to loopback; the other two, a request from another page. */
function isOwn({ headers, url = '' }: IncomingMessage, own: URL): boolean {
  return (
    headers.host === own.host &&
    url.startsWith(own.pathname) &&
    [undefined, own.origin].includes(headers.origin) &&
    [undefined, 'none', 'same-origin'].includes(headers['sec-fetch-site'])
  );
}

/** Serves a folder on loopback, to its own pages only. If the wished-for port is taken, any other will do. */
export async function servePages(folder: string, route: Route, port = 0): Promise<PageServer> {
  const server = createServer();
  const listen = (wanted: number): Promise<unknown> => once(server.listen(wanted, '127.0.0.1'), 'listening');
  await listen(port).catch(() => listen(0));
  const own = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${randomUUID()}/`);

  async function answer(request: IncomingMessage): Promise<[status: number, Resource]> {
    if (!isOwn(request, own)) return [403, { body: 'Use the address that evalmesh printed.', type: 'text/plain' }];
    const name = decodeURIComponent((request.url ?? '').slice(own.pathname.length).split('?')[0]);
    const resource = (await route(name, request)) ?? (await readPage(folder, name));
    return resource ? [200, resource] : [404, { body: 'Not found.', type: 'text/plain' }];
  }

  server.on('request', async (request, response) => {
    const [status, resource] = await answer(request).catch((error) => [400, { body: messageOf(error) }] as const);
    response.writeHead(status, headersFor(resource)).end(resource.body);
  });
  return {
    url: own.href,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
