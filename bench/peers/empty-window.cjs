// The least that Electron can show.
const { app, BrowserWindow, Menu } = require('electron');

// As the app has them. The first changes how fast Chromium draws, and frames cross in the second.
app.commandLine.appendSwitch('enable-features', 'PartitionAllocLargeEmptySlotSpanRing,SharedArrayBuffer');
Menu.setApplicationMenu(null);
void app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,.'));
