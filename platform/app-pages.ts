// The built pages, as both the loopback server and the desktop app serve them.
import { readFile } from 'node:fs/promises';
import { extname, isAbsolute, join, relative, sep } from 'node:path';

// regl compiles its commands from strings, hence unsafe-eval. CodeMirror writes style elements.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Isolation lets a worker wait on shared memory. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const SECURITY_HEADERS = {
  ...ISOLATION_HEADERS,
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export interface Resource {
  readonly body: Uint8Array | string;
  readonly type?: string;
}

export function headersFor({ type = 'application/octet-stream' }: Resource): Record<string, string> {
  return { ...SECURITY_HEADERS, 'Content-Type': type };
}

/** Undefined for whatever is not a file inside `folder`. */
export async function readPage(folder: string, name: string): Promise<Resource | undefined> {
  const path = join(folder, name || 'index.html');
  const way = relative(folder, path);
  if (way.split(sep)[0] === '..' || isAbsolute(way)) return undefined;
  const body = await readFile(path).catch(() => undefined);
  return body && { body, type: MEDIA_TYPES[extname(path)] };
}
