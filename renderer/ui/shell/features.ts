// Every feature, and the parts of the window that they bring. In the viewport, later ones are on top.
import { ANALYSIS_FEATURE } from '../features/analysis/feature.tsx';
import type { Feature } from '../features/feature.ts';
import { FILES_FEATURE } from '../features/files/feature.ts';
import { INSPECTOR_FEATURE } from '../features/inspector/feature.ts';
import { INTERSECTIONS_FEATURE } from '../features/intersections/feature.ts';
import { MATRIX_FEATURE } from '../features/matrix/feature.ts';
import { MODELING_FEATURE } from '../features/modeling/feature.tsx';
import { PORT_FEATURE } from '../features/port/feature.ts';
import { PROGRAM_FEATURE } from '../features/program/feature.ts';
import { RECORDING_FEATURE } from '../features/recording/feature.tsx';
import { TRIMS_FEATURE } from '../features/trims/feature.tsx';
import { WORKBENCH_FEATURE } from '../features/workbench/feature.ts';

export const FEATURES: readonly Feature[] = [
  FILES_FEATURE,
  MODELING_FEATURE,
  TRIMS_FEATURE,
  MATRIX_FEATURE,
  INTERSECTIONS_FEATURE,
  ANALYSIS_FEATURE,
  INSPECTOR_FEATURE,
  PROGRAM_FEATURE,
  PORT_FEATURE,
  RECORDING_FEATURE,
  WORKBENCH_FEATURE,
];

export const INSPECTOR_TABS = FEATURES.flatMap(({ inspectorTabs = [] }) => inspectorTabs);
export const BOTTOM_TABS = FEATURES.flatMap(({ bottomTabs = [] }) => bottomTabs);
export const VIEWPORT_EXTENSIONS = FEATURES.flatMap(({ viewport }) => viewport ?? []);
export const FEATURE_DIALOGS = Object.fromEntries(FEATURES.flatMap(({ dialogs = {} }) => Object.entries(dialogs)));
