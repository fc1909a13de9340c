// What both hosts say, so that they say it alike.
import type { DocumentState } from '../host.ts';

export const SAVE_ANSWERS = { save: 'Save', discard: 'Don’t Save', cancel: 'Cancel' };

export const saveQuestion = (name: string): string => `Save the changes to “${name}”?`;
export const titleOf = ({ name, dirty }: DocumentState): string => `${dirty ? '• ' : ''}${name} — EvalMesh`;
