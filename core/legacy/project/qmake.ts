// Reads qmake's .pro files, with the scopes that hold on Linux.
import { isProgramSource } from '../program.ts';
import type { FileTree } from './file-tree.ts';
import { folderOf } from './paths.ts';
import { MAX_EXPANSION_LENGTH, resolvePath, ROOT, type Target } from './target.ts';
import { splitWords } from './words.ts';

const STATEMENT = /^(?:(.*):)?\s*(?:([\w.]+)\s*([-+*]?=)(.*)|include\s*\((.*)\))$/;
const isTrue = (term: string): boolean =>
  term.startsWith('!') ? !isTrue(term.slice(1)) : !/^(win|mac|msvc|mingw|android|ios|else)/.test(term);
const holds = (scope: string): boolean =>
  scope.split(':').every((terms) => terms.split('|').some((term) => isTrue(term.trim())));

export function readQmake(tree: FileTree, project: string): Target[] {
  const folder = folderOf(project);
  const variables = new Map<string, string[]>([['_PRO_FILE_PWD_', [`${ROOT}/${folder}`]]]);
  const filesRead = new Set<string>();

  function read(file: string | undefined): void {
    if (!file || filesRead.has(file)) return;
    filesRead.add(file);
    const valueOf = (name: string): string =>
      name === 'PWD' ? `${ROOT}/${folderOf(file)}` : (variables.get(name)?.join(' ') ?? '');
    const expand = (text: string): string[] =>
      splitWords(
        text
          .replace(/\$\$files\(([^,)]*)[^)]*\)/g, '$1')
          .replace(/\$\$(\w+)/g, (_, name: string) => valueOf(name))
          .replaceAll('\\\\\\"', '\\"')
          .slice(0, MAX_EXPANSION_LENGTH),
      );
    const text = tree
      .textOf(file)
      .replace(/#.*/g, '')
      .replace(/\\[ \t]*\n/g, ' ')
      .replace(/\$\$\{(\w+)\}/g, '$$$$$1""');
    const scopes: boolean[] = [];
    let lastHeld = false;
    for (const [, line, end] of text.matchAll(/([^{}\n]*)([{}\n]|$)/g)) {
      const [, scope = '', name, operator, value, included] = STATEMENT.exec(line.trim()) ?? [];
      if (end === '{') scopes.push(line.trim() === 'else' ? !lastHeld : holds(line));
      else if (scopes.every(Boolean) && holds(scope)) {
        if (included) read(tree.find(resolvePath(folderOf(file), expand(included).join(' '))[0] ?? ''));
        const before = operator === '=' ? [] : (variables.get(name) ?? []);
        const items = name ? expand(value) : [];
        if (name)
          variables.set(
            name,
            operator === '-=' ? before.filter((item) => !items.includes(item)) : [...before, ...items],
          );
      }
      if (end === '}') lastHeld = scopes.pop() ?? false;
    }
  }

  read(project);
  const paths = (name: string): string[] => (variables.get(name) ?? []).flatMap((path) => resolvePath(folder, path));
  return [
    {
      buildFile: project,
      sources: paths('SOURCES')
        .flatMap((path) => tree.glob(path))
        .filter(isProgramSource),
      librarySources: [],
      includeFolders: paths('INCLUDEPATH'),
      defines: variables.get('DEFINES') ?? [],
    },
  ];
}
