// What `evalmesh render` starts where there is no browser: a hidden window on the page named last.
import { app, BrowserWindow } from 'electron';

void app.whenReady().then(() => {
  app.dock?.hide();
  const window = new BrowserWindow({ show: false, webPreferences: { sandbox: true, backgroundThrottling: false } });
  return window.loadURL(process.argv[process.argv.length - 1]);
});
