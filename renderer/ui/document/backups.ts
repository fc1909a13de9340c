// Unsaved work, which the host keeps against a crash.
import { effect } from '@preact/signals';
import type { Backup } from '../../host.ts';
import { readInWorker } from '../../jobs/index.ts';
import { isDragging } from './drag.ts';
import { sceneFile } from './files.ts';
import { backupOfProgram, programInBackup, resumeProgram } from './program-files.ts';
import {
  attempt,
  capturedProgram,
  dirty,
  documentIsDirty,
  documentOrigin,
  host,
  notice,
  program,
  savedScene,
  scene,
  showScene,
} from './state.ts';

const BACKUP_DELAY_MS = 400;

async function backupOfDocument(signal: AbortSignal): Promise<Backup> {
  if (program.value) return backupOfProgram({ draft: program.value, origin: documentOrigin.value });
  const captured = capturedProgram.value && backupOfProgram(capturedProgram.value);
  if (captured && !documentIsDirty.value) return captured;
  return { ...(await sceneFile(signal)), path: documentOrigin.value.path, capturedProgram: captured };
}

/** Any change gives up the backup that is being made, and none is made during a drag, which it would slow. */
export function keepBackups(): () => void {
  // A backup that could not be recovered stays for the next launch, until there is newer work.
  let hasBeenDirty = false;
  return effect(() => {
    // Reading these makes the effect follow them.
    const unsaved = dirty.value
      ? [program.value, scene.value, capturedProgram.value, documentIsDirty.value]
      : undefined;
    hasBeenDirty ||= dirty.value;
    if (isDragging.value || !hasBeenDirty) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    async function store(): Promise<void> {
      const backup = unsaved && (await backupOfDocument(signal));
      if (!signal.aborted) await host.backUp(backup);
    }
    const timer = setTimeout(
      () => void attempt(() => store().catch((error) => signal.aborted || Promise.reject(error))),
      unsaved ? BACKUP_DELAY_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}

export async function recover(backup: Backup): Promise<void> {
  const recovered = programInBackup(backup);
  if (recovered) await resumeProgram(recovered);
  else {
    showScene((await readInWorker(backup.bytes, backup.name)).scene, { name: backup.name, path: backup.path });
    savedScene.value = undefined;
    capturedProgram.value = backup.capturedProgram && programInBackup(backup.capturedProgram);
  }
  notice.value = 'Unsaved changes were recovered.';
}
