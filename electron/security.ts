import { join } from 'node:path';
import { app, protocol, session } from 'electron';
import { headersFor, readPage } from '../platform/app-pages.ts';
import { APP_URL } from './ipc-handler.ts';

const SCHEME = 'app';
const ALLOWED_PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

/** Must run before Electron is ready. */
export function restrictNavigation(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

/** The app's own scheme is all that a page can load: no network, and no `file:`. */
export function serveApp(): void {
  const folder = join(app.getAppPath(), 'dist', 'app');
  protocol.handle(SCHEME, async ({ url }) => {
    const page = await readPage(folder, decodeURIComponent(new URL(url).pathname.slice(1)));
    return page
      ? new Response(page.body as BodyInit, { headers: headersFor(page) })
      : new Response(null, { status: 404 });
  });
  const pages = session.defaultSession;
  const isOwn = (url: string): boolean =>
    [APP_URL, 'blob:', 'data:', 'devtools:'].some((start) => url.startsWith(start));
  pages.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !isOwn(url) }));
  pages.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(ALLOWED_PERMISSIONS.includes(permission)),
  );
  pages.setPermissionCheckHandler((_contents, permission) => ALLOWED_PERMISSIONS.includes(permission));
  // The spell checker would download its dictionaries.
  pages.setSpellCheckerLanguages([]);
  pages.setSpellCheckerEnabled(false);
}
