// Visual Studio's projects. Each is read for its first configuration.
import { isProgramSource } from '../program.ts';
import type { FileTree } from './file-tree.ts';
import { folderOf, joinPath } from './paths.ts';
import { flagsIn, resolvePath, ROOT, type Target } from './target.ts';
import { splitWords } from './words.ts';

const captures = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]);

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' };

/** MSBuild escapes a character as %20, on top of XML's entities. */
const itemsOf = (list: string, separator = /;/): string[] =>
  list
    .replace(/&(amp|quot|apos|lt|gt);/g, (_, name: string) => ENTITIES[name])
    .split(separator)
    .map((item) => item.trim().replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))))
    .filter((item) => item && !item.startsWith('%('));

function sourcesOf(tree: FileTree, file: string, paths: readonly string[]): string[] {
  const resolved = paths.filter(isProgramSource).flatMap((path) => resolvePath(folderOf(file), path));
  return resolved.flatMap((path) => tree.glob(path));
}

/** The folder of the nearest solution at or above a project. */
function solutionFolder(tree: FileTree, project: string): string {
  for (let folder = folderOf(project); ; folder = folderOf(folder)) {
    if (tree.glob(joinPath(folder, '*.sln')).length > 0) return folder;
    if (!folder) return joinPath(folderOf(project), '..');
  }
}

/** A `.vcxproj`, or the `.vcproj` of Visual Studio 2002 to 2008. */
export function readVcxproj(tree: FileTree, file: string): Target[] {
  const folder = folderOf(file);
  const text = tree
    .textOf(file)
    .replace(/<!--[^]*?-->/g, '')
    .replace(/\$\((?:ProjectDir|MSBuildProjectDirectory|MSBuildThisFileDirectory)\)/g, () => `${ROOT}/${folder}/`)
    .replaceAll('$(SolutionDir)', () => `${ROOT}/${solutionFolder(tree, file)}/`);
  const setting = (name: string): string[] => {
    const [value = ''] = captures(text, new RegExp(`\\b${name}(?:[^<>="]*(?:="[^"]*")?>|=")((?:${ROOT}|[^<"])*)`, 'g'));
    return itemsOf(value, /[;,]/);
  };
  const items = text.matchAll(/<ClCompile\s[^>]*?\bInclude\s*=\s*(["'])(.+?)\1[^>]*?(?:\/>|>([^]*?)<\/ClCompile>)/g);
  const built = [...items].filter(([, , , body = '']) => !/<ExcludedFromBuild[^>]*>\s*true/.test(body));
  const lists = [...built.map(([, , list]) => list), ...captures(text, /\bRelativePath="([^"]+)"/g)];
  const paths = lists.flatMap((list) => itemsOf(list));
  const folders = [...setting('AdditionalIncludeDirectories'), ...setting('IncludePath')];
  return [
    {
      buildFile: file,
      sources: sourcesOf(tree, file, paths),
      librarySources: [],
      includeFolders: folders.flatMap((path) => resolvePath(folder, path.replaceAll('"', ''))),
      defines: setting('PreprocessorDefinitions'),
    },
  ];
}

/** Visual C++ 6. */
export function readDsp(tree: FileTree, file: string): Target[] {
  const text = tree.textOf(file);
  const built = text.split('# Begin Source File').filter((item) => !item.includes('# PROP Exclude_From_Build 1'));
  const paths = captures(built.join(''), /^SOURCE="?([^"\n]+)/gm).map((path) => path.trim());
  const [options = ''] = captures(text, /^# ADD CPP (.*)/gm);
  const flags = flagsIn(splitWords(options), folderOf(file));
  return [{ buildFile: file, sources: sourcesOf(tree, file, paths), librarySources: [], ...flags }];
}
