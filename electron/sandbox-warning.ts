import { app, dialog } from 'electron';

/** Root cannot have the sandbox, and an AppImage's launcher turns it off where user namespaces are denied. */
export function warnIfUnsandboxed(): void {
  if (!app.commandLine.hasSwitch('no-sandbox')) return;
  const message = 'EvalMesh is running without Chromium’s sandbox. Open only programs that you trust.';
  console.warn(message);
  // Started from a desktop, it has no terminal.
  if (!process.env.APPIMAGE) return;
  const detail = 'This system denies an AppImage its sandbox. The deb package has one.';
  void dialog.showMessageBox({ type: 'warning', message, detail });
}
