// Porting the open program to TypeScript.
import type { Feature } from '../feature.ts';
import { PortDialog } from './PortDialog.tsx';

export const PORT_FEATURE: Feature = { dialogs: { port: PortDialog } };
