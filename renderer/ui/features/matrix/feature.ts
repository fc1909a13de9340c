import { hasProgram } from '../../document/state.ts';
import type { Feature } from '../feature.ts';
import { MatrixTab } from './MatrixTab.tsx';

export const MATRIX_FEATURE: Feature = {
  bottomTabs: [{ title: 'Matrix', order: 15, Content: MatrixTab, shown: () => !hasProgram.value }],
};
