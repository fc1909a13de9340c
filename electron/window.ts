import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';

export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const built = join(app.getAppPath(), 'dist');
  return new BrowserWindow({
    title: app.name,
    width: Math.min(1440, room.width),
    height: Math.min(900, room.height),
    minWidth: 720,
    minHeight: 480,
    icon: join(built, 'app', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1c1f26' : '#f4f5f7',
    webPreferences: {
      preload: join(built, 'electron', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
}
