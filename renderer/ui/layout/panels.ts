// Which panels are open, and how large. A browser or the desktop app remembers them between runs.
import { effect, type Signal, signal } from '@preact/signals';

/** Works as a plain signal where there is no storage, as in some private windows. */
export function remembered<T extends number | boolean | string>(key: string, initial: T): Signal<T> {
  const setting = signal(initial);
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (typeof stored === typeof initial) setting.value = stored as T;
    effect(() => localStorage.setItem(key, JSON.stringify(setting.value)));
  } catch {
    // The setting lasts for this run.
  }
  return setting;
}

export interface Panel {
  readonly open: Signal<boolean>;
  /** In pixels. */
  readonly size: Signal<number>;
}

export const outlinerPanel: Panel = { open: signal(true), size: remembered<number>('outliner', 216) };
export const inspectorPanel: Panel = { open: signal(true), size: remembered<number>('inspector', 292) };
export const bottomPanel: Panel = { open: signal(false), size: remembered<number>('bottom-panel', 230) };

/** The title of the bottom panel's tab. */
export const bottomTab = signal<string | undefined>(undefined);

export function showTab(title: string): void {
  bottomTab.value = title;
  bottomPanel.open.value = true;
}

export const dialog = signal<'palette' | 'export' | 'controls' | undefined>(undefined);

/** The gallery covers the workspace until there is a document to work on. */
export const welcoming = signal(false);
