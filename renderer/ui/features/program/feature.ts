// Editing and running a C or C++ program.
import { hasProgram } from '../../document/state.ts';
import type { Feature } from '../feature.ts';
import { ConsoleTab } from './ConsoleTab.tsx';
import { FindingsTab } from './FindingsTab.tsx';
import { ProjectTab } from './ProjectTab.tsx';
import { findings } from './session.ts';

const shown = (): boolean => hasProgram.value;

export const PROGRAM_FEATURE: Feature = {
  bottomTabs: [
    { title: 'Console', order: 40, Content: ConsoleTab, shown },
    { title: 'Findings', order: 50, Content: FindingsTab, shown, count: () => findings.value.length },
    { title: 'Project', order: 55, Content: ProjectTab, shown },
  ],
};
