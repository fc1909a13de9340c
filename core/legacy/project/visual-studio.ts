// Visual Studio's projects. Each is read for its first configuration.
import { isProgramSource } from '../program.ts';
import type { FileTree } from './file-tree.ts';
import { folderOf, joinPath } from './paths.ts';
import { flagsIn, resolvePath, ROOT, type Target } from './target.ts';
import { splitWords } from './words.ts';

const captures = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]);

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
    return value
      .replaceAll('&quot;', '"')
      .split(/[;,]/)
      .map((item) => item.trim())
      .filter(Boolean);
  };
  const items = text.matchAll(/<ClCompile\s+Include="([^"]+)"\s*(?:\/>|>([^]*?)<\/ClCompile>)/g);
  const built = [...items].filter(([, , body = '']) => !/<ExcludedFromBuild[^>]*>\s*true/.test(body));
  const paths = [...built.map(([, path]) => path), ...captures(text, /\bRelativePath="([^"]+)"/g)];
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
