// The File menu, the examples and export.
import type { Feature } from '../feature.ts';
import { ExportDialog } from './ExportDialog.tsx';

export const FILES_FEATURE: Feature = { dialogs: { export: ExportDialog } };
