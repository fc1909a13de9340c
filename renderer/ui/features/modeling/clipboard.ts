// Objects travel on the clipboard as the text of a scene file, so they pass between windows and into editors.
import { InputError } from '../../../../core/errors.ts';
import { writeEvalMesh } from '../../../../core/formats/evalmesh.ts';
import { excerpt } from '../../../../core/scene/edits/merge.ts';
import { openPastedProgram } from '../../document/files.ts';
import { hasScene, host, scene, selectedObjects } from '../../document/state.ts';
import { importBytes } from './import.ts';

/** Stands in for the system's clipboard where the page may not read it. */
let lastCopied = '';

export function copySelection(): void {
  lastCopied = writeEvalMesh(excerpt(scene.value, selectedObjects.value), 'the selection');
  // This way needs no permission, unlike navigator.clipboard.
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', lastCopied);
    event.preventDefault();
  };
  addEventListener('copy', supply);
  document.execCommand('copy');
  removeEventListener('copy', supply);
}

const looksLikeProgram = (text: string): boolean => /\bgl(?:ut?)?[A-Z]\w*\s*\(/.test(text) && !/^\s*\{\s*"/.test(text);

/** Takes whatever a file could hold, such as a scene, patches or a list of points. */
export async function pasteText(text: string): Promise<void> {
  if (!text.trim()) throw new InputError('There is no text on the clipboard to paste.');
  if (looksLikeProgram(text)) return openPastedProgram(text);
  if (!hasScene.value)
    throw new InputError('The pasted text has no OpenGL calls. To edit the source, click in it first.');
  await importBytes('Paste', new TextEncoder().encode(text), 'The pasted text');
}

export async function pasteClipboard(): Promise<void> {
  await pasteText(await host.readClipboard().catch(() => lastCopied));
}
