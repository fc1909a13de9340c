// Pausing a program, to go from what it drew to its calls, its state and its source, and back.
import { hasScene } from '../../document/state.ts';
import type { Feature } from '../feature.ts';
import { CallsTab } from './CallsTab.tsx';
import { NetTab } from './NetTab.tsx';

const shown = (): boolean => !hasScene.value;

export const WORKBENCH_FEATURE: Feature = {
  bottomTabs: [
    { title: 'Calls', order: 60, Content: CallsTab, shown },
    { title: 'Net', order: 70, Content: NetTab, shown },
  ],
};
