// Which panels are open, and how large. A browser or the desktop app remembers them between runs.
import { effect, type Signal, signal } from '@preact/signals';

/** Works as a plain signal where there is no storage, as in some private windows. */
export function persistentSignal<T extends number | boolean | string>(key: string, initial: T): Signal<T> {
  const setting = signal(initial);
  try {
    const last: unknown = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (typeof last === typeof initial) setting.value = last as T;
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

export const outlinerPanel: Panel = { open: signal(true), size: persistentSignal<number>('outliner', 216) };
export const inspectorPanel: Panel = { open: signal(true), size: persistentSignal<number>('inspector', 292) };
export const bottomPanel: Panel = { open: signal(false), size: persistentSignal<number>('bottom-panel', 230) };

// Tabs go by their titles.
export const inspectorTab = signal('Object');
export const bottomTab = signal<string | undefined>(undefined);

export function showInspectorTab(title: string): void {
  inspectorTab.value = title;
  inspectorPanel.open.value = true;
}

export function showBottomTab(title: string): void {
  bottomTab.value = title;
  bottomPanel.open.value = true;
}

/** The name of the open dialog. */
export const dialog = signal<string | undefined>(undefined);
