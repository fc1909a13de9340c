// Reads qmake's .pro files, with the scopes that hold on Linux.
import { isProgramSource } from '../program.ts';
import type { FileTree } from './file-tree.ts';
import { folderOf } from './paths.ts';
import { MAX_EXPANSION_LENGTH, resolvePath, ROOT, type Target } from './target.ts';
import { splitWords } from './words.ts';

const STATEMENT = /^(?:(.*):)?\s*(?:([\w.]+)\s*([-+*]?=)(.*)|include\s*\((.*)\))$/;
const isTrue = (term: string): boolean =>
  term.startsWith('!') ? !isTrue(term.slice(1)) : !/^(win|mac|msvc|mingw|android|ios)/.test(term);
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
          .replace(/\$\$(?:quote|shell_path|clean_path)\("?([^")]*)"?\)/g, '"$1"')
          .replace(/\$\$(\w+)/g, (_, name: string) => valueOf(name))
          .replaceAll('\\\\\\"', '\\"')
          .slice(0, MAX_EXPANSION_LENGTH),
      );
    const text = tree
      .textOf(file)
      // A line that is commented out does not end a list.
      .replace(/^[ \t]*#.*\n|#.*/gm, '')
      .replace(/\\[ \t]*\n/g, ' ')
      .replace(/\$\$\{(\w+)\}/g, '$$$$$1""');
    function run(line: string): void {
      const [, , name, operator, value, included] = STATEMENT.exec(line) ?? [];
      if (included) read(tree.find(resolvePath(folderOf(file!), expand(included).join(' '))[0] ?? ''));
      if (!name) return;
      const before = operator === '=' ? [] : (variables.get(name) ?? []);
      const items = expand(value);
      variables.set(name, operator === '-=' ? before.filter((item) => !items.includes(item)) : [...before, ...items]);
    }
    const blocks: boolean[] = [];
    let lastHeld = false;
    for (const [, whole, end] of text.matchAll(/([^{}\n]*)([{}\n]|$)/g)) {
      const line = whole.trim();
      const scope = end === '{' ? line : STATEMENT.exec(line)?.[1];
      const isOn: boolean = scope === undefined || (holds(scope) && !(scope.startsWith('else') && lastHeld));
      if (scope !== undefined) lastHeld = isOn;
      if (end === '{') blocks.push(isOn);
      else if (isOn && blocks.every(Boolean)) run(line);
      if (end === '}') lastHeld = blocks.pop() ?? false;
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
