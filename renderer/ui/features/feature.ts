import type { ComponentType } from 'preact';
import type { ViewportExtension } from '../viewport/extension.ts';
import type { Tab } from '../widgets/Tabs.tsx';

/** The parts of the window that a feature brings. Its commands and menus are exported beside it. */
export interface Feature {
  readonly inspectorTabs?: readonly Tab[];
  readonly bottomTabs?: readonly Tab[];
  /** By the name that opens each. */
  readonly dialogs?: Readonly<Record<string, ComponentType>>;
  readonly viewport?: ViewportExtension;
  /** For the status bar. It may read signals. The last feature that has one wins. */
  statusHint?(): string | undefined;
}
