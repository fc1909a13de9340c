import type { Span } from './syntax.ts';

export interface TextEdit extends Span {
  readonly insert: string;
}

/** The new texts of the files that change. Insertions at one place keep their order. */
export function applyEdits(texts: ReadonlyMap<string, string>, edits: readonly TextEdit[]): Map<string, string> {
  const edited = new Map<string, string>();
  for (const { file, from, to, insert } of [...edits].sort((a, b) => a.from - b.from).reverse()) {
    const text = edited.get(file) ?? texts.get(file)!;
    edited.set(file, text.slice(0, from) + insert + text.slice(to));
  }
  return edited;
}
