// The least that Electron can show.
const { app, BrowserWindow, Menu } = require('electron');

// As the app has it, since it changes how fast Chromium draws.
app.commandLine.appendSwitch('enable-features', 'PartitionAllocLargeEmptySlotSpanRing');
Menu.setApplicationMenu(null);
void app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,.'));
