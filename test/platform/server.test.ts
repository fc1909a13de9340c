import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { servePages } from '../../platform/server.ts';
import { scratchFolder } from '../scratch-folder.ts';

async function serve(port?: number) {
  const at = scratchFolder({ 'app/index.html': 'page', 'beside.txt': 'private' });
  const server = await servePages(at('app'), async () => undefined, port);
  onTestFinished(server.close);
  const url = new URL(server.url);
  async function request(path: string, headers = {}) {
    const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { url, request };
}

test('serves its page on loopback, under a content security policy', async () => {
  const { url, request } = await serve();
  const { body, headers } = await request(url.pathname);
  expect([url.hostname, body]).toEqual(['127.0.0.1', 'page']);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
});

test.each([{ host: 'other.test' }, { origin: 'http://other.test' }, { 'sec-fetch-site': 'same-site' }])(
  'refuses a request with %o',
  async (headers) => {
    const { url, request } = await serve();
    expect((await request(url.pathname, headers)).status).toBe(403);
  },
);

test('refuses a path without the secret, outside its folder, or malformed', async () => {
  const { url, request } = await serve();
  const paths = ['/index.html', ...['../beside.txt', '..%2Fbeside.txt', '%E0%'].map((name) => url.pathname + name)];
  const responses = await Promise.all(paths.map((path) => request(path)));
  expect(responses.map(({ status }) => status)).toEqual([403, 404, 404, 400]);
});

test('takes another port if its usual one is busy', async () => {
  const first = await serve();
  const second = await serve(Number(first.url.port));
  expect(second.url.port).not.toBe(first.url.port);
});
