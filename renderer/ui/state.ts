import { batch, computed, signal } from '@preact/signals';
import { messageOf } from '../../core/errors.ts';
import { createScene } from '../../core/scene/create.ts';
import type { Scene } from '../../core/scene/types.ts';
import { connectHost } from '../hosts/index.ts';

export const host = connectHost();
export const scene = signal<Scene>(createScene());
/** `path` is where Save writes. An example or an imported file has none. */
export const source = signal<{ readonly name: string; readonly path?: string }>({ name: 'Untitled' });
/** The scene as it was opened or last saved. Undefined for recovered work. */
export const baseline = signal<Scene | undefined>(scene.value);
export const notice = signal<string | undefined>(undefined);

/** The camera is saved with the scene, but looking around is not a change worth a prompt. */
export const dirty = computed(
  () => scene.value.objects !== baseline.value?.objects || scene.value.display !== baseline.value.display,
);

export function show(opened: Scene, from: typeof source.value): void {
  batch(() => {
    scene.value = baseline.value = opened;
    source.value = from;
    notice.value = undefined;
  });
}

/** Runs what the user asked for. A failure becomes a notice, and the scene stays. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notice.value = messageOf(error);
  }
}
