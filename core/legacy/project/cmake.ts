// Follows a CMakeLists.txt and those that it adds, as on Linux, for what they say of sources and flags.
import { isProgramSource } from '../program.ts';
import { type Command, holds, parseCMake } from './cmake-syntax.ts';
import type { FileTree } from './file-tree.ts';
import { folderOf, joinPath, leafOf, withoutExtension } from './paths.ts';
import {
  type Flags,
  flagsIn,
  MAX_EXPANSION_DEPTH,
  MAX_EXPANSION_LENGTH,
  MAX_EXPANSION_STEPS,
  mergeFlags,
  resolvePath,
  ROOT,
  type Target,
} from './target.ts';
import { splitWords } from './words.ts';

/** What holds in one folder. */
interface Scope {
  readonly folder: string;
  readonly variables: Map<string, string>;
  readonly flags: Flags[];
  readonly parent?: Scope;
}

interface CMakeTarget {
  readonly isProgram: boolean;
  readonly scope: Scope;
  readonly sources: string[];
  readonly flags: Flags[];
  readonly libraries: string[];
}

const KEYWORD = /^(PUBLIC|PRIVATE|INTERFACE|SYSTEM|BEFORE|AFTER|CONFIGURE_DEPENDS)$/;
const absolute = (path: string): string => `${ROOT}/${path}`;

function expand(words: readonly string[], { variables }: Scope): string[] {
  return words.flatMap((word) => {
    let text = word.replace(/^"([^]*)"$/, '$1').replace(/\\([" ()#])/g, '$1');
    // References may be nested.
    for (let pass = 0; pass < 3 && text.length < MAX_EXPANSION_LENGTH; pass++)
      text = text.replace(/\$\{([^${}]*)\}/g, (_, name: string) => variables.get(name) ?? '');
    text = text.length < MAX_EXPANSION_LENGTH ? text.replace(/\$<BUILD_INTERFACE:([^>]*)>/g, '$1') : '';
    return word === '""' ? [''] : text.split(';').filter(Boolean);
  });
}

function flagsOf(command: string, values: readonly string[], folder: string): Flags {
  if (command.endsWith('include_directories'))
    return { includeFolders: values.flatMap((path) => resolvePath(folder, path)), defines: [] };
  if (command.endsWith('compile_definitions'))
    return { includeFolders: [], defines: values.map((value) => value.replace(/^-D/, '')) };
  return flagsIn(
    values.flatMap((value) => (value.includes('"') ? value : splitWords(value))),
    folder,
  );
}

class CMakeProject {
  private readonly found = new Map<string, CMakeTarget>();
  private readonly macros = new Map<string, Command>();
  /** Folders that it adds from outside the root. */
  private readonly outside: string[] = [];
  private steps = 0;

  constructor(
    private readonly tree: FileTree,
    private readonly file: string,
    private readonly filesRead: Set<string>,
  ) {
    const folder = folderOf(file);
    const system = { UNIX: '1', LINUX: '1', CMAKE_SYSTEM_NAME: 'Linux', CMAKE_SOURCE_DIR: absolute(folder) };
    this.readFolder({ folder, variables: new Map(Object.entries(system)), flags: [] }, 0);
  }

  targets(): Target[] {
    const programs = [...this.found.values()].filter(({ isProgram }) => isProgram);
    return programs.map((program) => {
      const linked = new Set([program]);
      for (const { libraries } of linked)
        for (const library of libraries.flatMap((name) => this.found.get(name) ?? [])) linked.add(library);
      const flags = [...linked].flatMap(({ flags: own, scope }) => {
        const options = ['C', 'CXX'].map((language) => scope.variables.get(`CMAKE_${language}_FLAGS`) ?? '');
        return [...own, ...scope.flags, flagsIn(options.flatMap(splitWords), scope.folder)];
      });
      return {
        buildFile: this.file,
        sources: program.sources,
        librarySources: [...[...linked].slice(1).flatMap(({ sources }) => sources), ...this.outside],
        ...mergeFlags(flags),
      };
    });
  }

  private readFolder(scope: Scope, depth: number): void {
    if (scope.folder.startsWith('..')) return void this.outside.push(scope.folder);
    for (const name of ['CMAKE_CURRENT_SOURCE_DIR', 'CMAKE_CURRENT_LIST_DIR'])
      scope.variables.set(name, absolute(scope.folder));
    this.readFile(joinPath(scope.folder, 'CMakeLists.txt'), scope, depth);
  }

  private readFile(path: string | undefined, scope: Scope, depth: number): void {
    const file = path && this.tree.find(path);
    if (!file) return;
    this.filesRead.add(file);
    this.run(parseCMake(this.tree.textOf(file)), scope, depth + 1);
  }

  private run(commands: readonly Command[], scope: Scope, depth: number): void {
    for (const command of commands) {
      if (depth > MAX_EXPANSION_DEPTH || ++this.steps > MAX_EXPANSION_STEPS) return;
      const values = expand(command.words, scope);
      this.steps += values.length;
      this.runFlow(command, values, scope, depth + 1);
      this.setVariable(command.name, values, scope);
      this.describeTarget(
        command.name,
        values.filter((value) => !KEYWORD.test(value)),
        scope,
      );
    }
  }

  private runFlow(command: Command, values: readonly string[], scope: Scope, depth: number): void {
    const { name, body } = command;
    const { folder, variables } = scope;
    const [first = '', ...rest] = values;
    const macro = this.macros.get(name);
    if (name === 'if') {
      let isOn = holds(values, variables);
      for (const inner of body) {
        const startsBranch = inner.name === 'else' || inner.name === 'elseif';
        if (startsBranch && isOn) break;
        if (startsBranch) isOn = inner.name === 'else' || holds(expand(inner.words, scope), variables);
        else if (isOn) this.run([inner], scope, depth);
      }
    } else if (name === 'foreach') {
      const named =
        rest[1] === 'LISTS'
          ? expand(
              rest.slice(2).map((list) => `\${${list}}`),
              scope,
            )
          : rest.slice(2);
      for (const item of rest[0] === 'IN' ? named : rest) {
        variables.set(first, item);
        this.run(body, scope, depth);
      }
    } else if (name === 'function' || name === 'macro') this.macros.set(first.toLowerCase(), command);
    else if (name === 'include') this.readFile(resolvePath(folder, first)[0], scope, depth);
    else if (name === 'add_subdirectory') {
      for (const added of resolvePath(folder, first))
        this.readFolder(
          { folder: added, variables: new Map(variables), flags: [...scope.flags], parent: scope },
          depth,
        );
    } else if (macro) {
      const parameters = macro.words.slice(1);
      parameters.forEach((parameter, index) => variables.set(parameter, values[index] ?? ''));
      variables.set('ARGN', values.slice(parameters.length).join(';'));
      this.run(macro.body, scope, depth);
    }
  }

  private setVariable(command: string, values: readonly string[], { folder, variables, parent }: Scope): void {
    const [first = '', second = '', ...rest] = values;
    const set = (name: string, items: readonly string[]): void => void variables.set(name, items.join(';'));
    const paths = (items: readonly string[]): string[] => items.flatMap((item) => resolvePath(folder, item));
    const glob = (patterns: readonly string[]): string[] =>
      paths(patterns)
        .flatMap((pattern) => this.tree.glob(pattern, first === 'GLOB_RECURSE'))
        .map(absolute);
    const list = variables.get(second)?.split(';') ?? [];
    if (command === 'set') {
      const end = values.findIndex((value) => value === 'CACHE' || value === 'PARENT_SCOPE');
      set(first, values.slice(1, end < 0 ? undefined : end));
      if (values[end] === 'PARENT_SCOPE') parent?.variables.set(first, variables.get(first)!);
    } else if (command === 'option' && !variables.has(first)) set(first, rest);
    else if (command === 'project') {
      set('PROJECT_NAME', [first]);
      if (!parent) set('CMAKE_PROJECT_NAME', [first]);
      for (const name of ['PROJECT', first]) set(`${name}_SOURCE_DIR`, [absolute(folder)]);
    } else if (command === 'list' && first === 'APPEND') set(second, [...list, ...rest]);
    else if (command === 'list' && first === 'REMOVE_ITEM') {
      const removed = new Set(paths(rest));
      set(
        second,
        list.filter((item) => !removed.has(paths([item])[0])),
      );
    } else if (command === 'file' && first.startsWith('GLOB')) set(second, glob(rest));
    else if (command === 'aux_source_directory') set(second, [...list, ...glob([`${first}/*`])]);
    else if (command === 'get_filename_component')
      set(first, [rest[0]?.startsWith('NAME_W') ? withoutExtension(leafOf(second)) : second]);
  }

  private describeTarget(command: string, values: readonly string[], scope: Scope): void {
    const [name, ...rest] = values;
    const isProgram = command === 'add_executable';
    if (isProgram || command === 'add_library')
      this.found.set(name, { isProgram, scope, sources: [], flags: [], libraries: [] });
    const target = this.found.get(name);
    if (/^(add_executable|add_library|target_sources)$/.test(command))
      target?.sources.push(...rest.filter(isProgramSource).flatMap((path) => resolvePath(scope.folder, path)));
    else if (command === 'target_link_libraries') target?.libraries.push(...rest);
    else if (/^target_(include_directories|compile_(definitions|options))$/.test(command))
      target?.flags.push(flagsOf(command, rest, scope.folder));
    else if (/^(include_directories|add_definitions|add_compile_(definitions|options))$/.test(command))
      scope.flags.push(flagsOf(command, values, scope.folder));
  }
}

/** Adds to `filesRead` each file that it has followed. */
export const readCMake = (tree: FileTree, file: string, filesRead: Set<string>): Target[] =>
  new CMakeProject(tree, file, filesRead).targets();
