// Where shapes meet, sections by a plane, and trimming one surface with another.
import type { Feature } from '../feature.ts';
import { SectionDialog } from './SectionDialog.tsx';

export const INTERSECTIONS_FEATURE: Feature = { dialogs: { section: SectionDialog } };
