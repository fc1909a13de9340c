// Gathers what the compiler is given, with each #include pointed at a file that exists.
import { InputError } from '../../errors.ts';
import { ENTRY_FILE, isProgramSource, type Program } from '../program.ts';
import { INCLUDE } from '../project/includes.ts';
import { otherLanguageMessage } from '../project/other-languages.ts';
import { folderOf, isWithin, stemOf } from '../project/paths.ts';
import type { Target } from '../project/target.ts';
import { EVALUATOR_CALL, openedFolderOf, programsIn, targetsFor } from './choose-program.ts';
import { CodeBase } from './code-base.ts';
import { modernise } from './dialect.ts';
import { entryMain, withoutMain } from './entry.ts';
import { PROGRAM_FOLDER } from './flags.ts';
import { programOfFragment } from './fragment.ts';
import { refuseOutOfScope } from './out-of-scope.ts';
import { candidatesFor, selectUnits, targetFor } from './units.ts';

type Texts = Readonly<Record<string, string>>;

export interface Sources {
  /** The translation units, the one with `main` first. */
  readonly units: readonly string[];
  /** The units and all that they include, by name. */
  readonly texts: Texts;
  /** The build file's, as `#define` lines. */
  readonly defines: readonly string[];
  /** The `main` is ours: it runs a fragment or an entry. */
  readonly fragment: boolean;
  /** Where the program may have been run from. */
  readonly folders: readonly string[];
  readonly base: CodeBase;
  /** Every source that the linker may draw on, the likeliest first. */
  readonly candidates: readonly string[];
  /** A further source, and all that it includes. */
  textsOf(source: string): Texts;
}

/** With these a program would ask for more of Windows than there is here. */
const SYSTEM_DEFINE = /^_*(WIN32|WIN64|WINDOWS|UNICODE|APPLE)_*\b|^_DEBUG\b/;

const defineLines = (target: Target | undefined): string[] =>
  (target?.defines ?? [])
    .filter((define) => /^[A-Za-z_]\w*(=.*)?$/.test(define) && !SYSTEM_DEFINE.test(define))
    .map((define) => `#define ${define.includes('=') ? define.replace('=', ' ') : `${define} 1`}`);

/** The source with `main`, or else the one that is to be given one. */
function firstSource(base: CodeBase, program: Program, targets: readonly Target[]): string {
  const { entry, main, entryCode } = program;
  if (entry !== undefined && entryCode !== undefined) return entry;
  if (main !== undefined) return main;
  const { likeliest } = programsIn(base, program, targets);
  if (likeliest.length > 1) {
    const listed = `${likeliest.length} programs (${likeliest.slice(0, 8).join(', ')})`;
    throw new InputError(`${entry ? `It is a part of ${listed}` : `The folder holds ${listed}`}. Open one.`);
  }
  const inFolder = base.sources.filter((name) => isWithin(openedFolderOf(program), name));
  const first =
    likeliest[0] ?? entry ?? inFolder.find((name) => EVALUATOR_CALL.test(base.tree.textOf(name))) ?? inFolder[0];
  if (first !== undefined) return first;
  const otherLanguage = base.tree.names.map(otherLanguageMessage).find(Boolean);
  throw new InputError(otherLanguage ?? 'The folder holds no C or C++ source file.');
}

function withResolvedIncludes(base: CodeBase, name: string, text: string, folders: readonly string[]): string {
  return text.replace(INCLUDE, (line, directive: string, quote: string, path: string) => {
    const { local, standIn } = base.resolve(name, quote, path, folders);
    if (standIn) return `${directive}<${standIn}>`;
    return local ? `${directive}"/${PROGRAM_FOLDER}/${local}"` : line.replaceAll('\\', '/');
  });
}

export function gatherSources(program: Program): Sources {
  const { entryCode } = program;
  const base = new CodeBase(program.files);
  const targets = targetsFor(base, program);
  const first = firstSource(base, program, targets);
  const target = targetFor(base, targets, first);
  const includeFolders = target?.includeFolders ?? [];
  function prepared(name: string): string {
    if (entryCode === undefined) refuseOutOfScope(name, base.tree.textOf(name));
    const text = modernise(withResolvedIncludes(base, name, base.tree.textOf(name), includeFolders));
    return entryCode === undefined ? text : withoutMain(text);
  }
  const textsOfAll = (names: Iterable<string>): Record<string, string> =>
    Object.fromEntries(Array.from(names, (name) => [name, prepared(name)]));
  const textsOf = (source: string): Record<string, string> =>
    textsOfAll(base.addWithIncludes(new Set(), source, includeFolders));
  const candidates = candidatesFor(base, first, target);
  const folders = [folderOf(first), ...(target ? [folderOf(target.buildFile)] : [])];
  const common = { base, folders, defines: defineLines(target), textsOf };

  if (entryCode !== undefined) {
    // The linker asks for every other source, so that only those that the entry needs are compiled.
    const texts = { ...textsOf(first), [ENTRY_FILE]: `${entryCode}\n` } as Record<string, string>;
    const isC = base.sources.length > 0 && base.sources.every((source) => source.endsWith('.c'));
    const unit = isProgramSource(first) ? first : `${first}.${isC ? 'c' : 'cpp'}`;
    texts[unit] = (texts[unit] ?? `#include "/${PROGRAM_FOLDER}/${first}"`) + entryMain(base.outline(first));
    return { ...common, units: [unit], texts, fragment: true, candidates };
  }
  const hasMain = [...base.addWithIncludes(new Set(), first, includeFolders)].some(base.hasMain);
  const { units, reached } = selectUnits(base, first, hasMain ? target : target && { ...target, sources: [] });
  const texts = textsOfAll(reached);
  // The linker would come to a library's sources only after all the others had been compiled.
  const stems = new Set([...reached].map(stemOf));
  for (const source of [...units, ...candidates])
    if (stems.delete(stemOf(source))) refuseOutOfScope(source, base.tree.textOf(source));
  if (!hasMain) texts[first] = programOfFragment(texts[first]);
  return { ...common, units, texts, fragment: !hasMain, candidates };
}

const RESOLVED_INCLUDE = new RegExp(`#[ \\t]*include[ \\t]*"/${PROGRAM_FOLDER}/([^"\\n]+)"`, 'g');
/** Only the preprocessor knows which file these name. */
const COMPUTED_INCLUDE = /^[ \t]*#[ \t]*(?:include(?![ \t]*["<])|import\b)|\b__has_include\b/m;

/** A unit and the files that it includes, directly or not, among the texts that `gatherSources` gave. */
export function dependenciesOf(unit: string, texts: Texts): Texts {
  const names = new Set([unit]);
  for (const name of names) {
    if (COMPUTED_INCLUDE.test(texts[name])) return texts;
    for (const [, included] of texts[name].matchAll(RESOLVED_INCLUDE)) {
      if (Object.hasOwn(texts, included)) names.add(included);
    }
  }
  return Object.fromEntries([...names].map((name) => [name, texts[name]]));
}
