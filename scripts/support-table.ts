// The manual's list of functions, from the table that implements them. `npx vitest run test/support -u` rewrites it.
import { TABLE } from '../core/context/context.ts';
import type { Prototype } from '../core/gl/prototype.ts';
import { PROTOTYPES, WINDOW_PROTOTYPES } from '../core/legacy/api.ts';

const TYPED = /^(gl\w+?)([1-4]?)(b|s|i|f|d|ub|us|ui)(v?)$/;

const choice = (options: readonly string[]): string => {
  const distinct = [...new Set(options)];
  return distinct.length > 1 ? `{${distinct.join(',')}}` : distinct[0];
};

/** Functions that differ only in their suffixes are written as one, as in `glVertex{2,3}{f,d}{,v}`. */
function families(prototypes: readonly Prototype[]): string[] {
  const stems = new Map<string, string[][]>();
  for (const { name } of prototypes) {
    const stem = TYPED.exec(name.replace(/ub(v?)$|u[si](v?)$/, 'f$1$2'))?.[1] ?? name;
    const suffixes = /^([1-4]?)(.*?)(v?)$/.exec(name.slice(stem.length))!.slice(1);
    stems.set(stem, [...(stems.get(stem) ?? []), suffixes]);
  }
  return [...stems].map(
    ([stem, all]) => `\`${stem}${[0, 1, 2].map((i) => choice(all.map((one) => one[i]))).join('')}\``,
  );
}

export function supportTable(): string {
  const rows = [...TABLE, { title: 'GLUT windows, events and menus', entries: WINDOW_PROTOTYPES }].map(
    ({ title, entries }) => `| ${title} | ${families(entries).join(', ')} |`,
  );
  return `# Supported functions

This page is generated from the table that implements these ${PROTOTYPES.length} functions. Braces list alternatives:
\`glColor{3,4}{f,d}{,v}\` is eight functions. A program's call to any other is named once, with its line, and does nothing.
[Legacy programs](programs.md#where-it-differs-from-opengl) lists the arguments that are not supported.

| Part | Functions |
|---|---|
${rows.join('\n')}
`;
}
