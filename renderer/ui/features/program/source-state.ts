// What the source editor marks and where its caret is, and edits that come from outside it.
import { signal } from '@preact/signals';
import type { Place } from '../../../../core/errors.ts';
import type { Span } from '../../../../core/legacy/inspect/syntax.ts';
import { preloadCompiler } from '../../../program/compiler.ts';
import { codeNames, textOf, withText } from '../../document/program-draft.ts';
import { shownFile } from '../../document/program-files.ts';
import { program } from '../../document/state.ts';

export interface SourceMark extends Span {
  readonly kind: 'draw' | 'map' | 'array' | 'point';
}

export const sourceMarks = signal<readonly SourceMark[]>([]);
/** Where the user last put it. */
export const caret = signal<{ file: string; position: number } | undefined>(undefined);
export const wantedLocation = signal<(Place & { takesFocus: boolean }) | undefined>(undefined);

export function goTo(location: Place, takesFocus = true): void {
  // A recording has no source.
  if (!program.value) return;
  if (location.file && codeNames(program.value).includes(location.file)) shownFile.value = location.file;
  wantedLocation.value = { ...location, takesFocus };
}

/** With no text, the file's edit is given up. */
export function setText(name: string, text?: string): void {
  const draft = program.peek();
  if (!draft || text === textOf(draft, name)) return;
  if (draft.edits.size === 0) preloadCompiler();
  program.value = withText(draft, name, text);
}

/** Each file is shown first, so that its change is a step of its own history. */
export function setTexts(texts: ReadonlyMap<string, string>): void {
  for (const [name, text] of texts) {
    shownFile.value = name;
    setText(name, text);
  }
}
