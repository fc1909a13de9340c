// Which sources make up a program: those that its build file lists, or else those that a search finds.
import { folderOf, isWithin, nearestFirst, stemOf } from '../project/paths.ts';
import type { Target } from '../project/target.ts';
import type { CodeBase } from './code-base.ts';

export interface Selection {
  /** The translation units, the first one first. */
  readonly units: readonly string[];
  /** The units and all that they include. */
  readonly reached: ReadonlySet<string>;
}

const EXTERN = /\bextern\s[^;(){}]*?(\w+)\s*(?:\[[^;]*)?;/g;
const NAME_IN_CALL = /(?<![.\w]|->)(\w+)\s*[(),;]/g;

/** Of the targets that list a source, one that builds a single program. Failing that, any flags for its folder. */
export function targetFor(base: CodeBase, targets: readonly Target[], source: string): Target | undefined {
  const listing = targets.filter(({ sources }) => sources.some((each) => base.tree.find(each) === source));
  const single = listing.find((target) => existing(base, target.sources).filter(base.hasMain).length === 1);
  if (single) return single;
  const nearby =
    listing[0] ??
    targets.find(({ librarySources }) => librarySources.includes(source)) ??
    targets.find(({ buildFile }) => isWithin(folderOf(buildFile), source));
  return nearby && { ...nearby, sources: [] };
}

function existing({ tree, sources }: CodeBase, paths: readonly string[]): string[] {
  const found = new Set(paths.map((path) => tree.find(path)));
  return sources.filter((source) => found.has(source));
}

/** The sources that could join a program, the likeliest first. */
export function candidatesFor(base: CodeBase, first: string, target: Target | undefined): string[] {
  const listed = target ? existing(base, [...target.sources, ...target.librarySources]) : [];
  return [...new Set([...listed, ...nearestFirst(folderOf(first), base.sources)])];
}

/** The sources that go with the included headers, or define what the program only declares. */
function wantedSources(base: CodeBase, reached: ReadonlySet<string>, candidates: readonly string[]): string[] {
  const files = [...reached];
  const outlines = files.map(base.outline);
  const free = candidates.filter((source) => !reached.has(source));
  const first = (sources: readonly string[], test: (source: string) => boolean): string[] => {
    const found = sources.find((source) => test(source) && !base.hasMain(source));
    return found ? [found] : [];
  };

  const stems = new Set(files.filter((file) => base.sources.includes(file)).map(stemOf));
  const companions = files
    .filter((header) => !stems.has(stemOf(header)))
    .flatMap((header) => first(free, (source) => stemOf(source) === stemOf(header)));
  if (companions.length > 0) return companions;

  const defined = new Set(
    outlines.flatMap(({ functions, variables }) => [...functions, ...variables].map(({ name }) => name)),
  );
  const mentioned = outlines.flatMap(({ code }) => [...code.matchAll(NAME_IN_CALL), ...code.matchAll(EXTERN)]);
  const undefinedNames = new Set(mentioned.map(([, name]) => name).filter((name) => !defined.has(name)));
  const externs = new Set(outlines.flatMap(({ code }) => Array.from(code.matchAll(EXTERN), ([, name]) => name)));
  const classes = new Set(outlines.flatMap((outline) => outline.classes));
  const switches = new Set(files.map((file) => base.implementation(file)));
  function supplies(source: string): boolean {
    const { functions, variables } = base.outline(source);
    const implemented = base.implementation(source);
    if (implemented && !switches.has(implemented))
      return files.some((file) => base.tree.textOf(file).includes(implemented));
    return (
      variables.some(({ name }) => externs.has(name) && undefinedNames.has(name)) ||
      functions.some(
        ({ name, scopes, isStatic }) =>
          !isStatic && undefinedNames.has(name) && (scopes.length === 0 || classes.has(scopes.at(-1)!)),
      )
    );
  }
  // Farther away, a name in common is likelier to be chance. The linker finds what is really needed there.
  const home = folderOf(files[0]);
  const folders = new Set(files.map(folderOf));
  return first(
    free.filter((source) => isWithin(home, source) || folders.has(folderOf(source))),
    supplies,
  );
}

export function selectUnits(base: CodeBase, first: string, target: Target | undefined): Selection {
  const folders = target?.includeFolders ?? [];
  const units = new Set<string>();
  const reached = new Set<string>();
  const listed = existing(base, target?.sources ?? []);
  const candidates = listed.length > 0 ? existing(base, target!.librarySources) : candidatesFor(base, first, target);
  for (let added = [first, ...listed]; added.length > 0; added = wantedSources(base, reached, candidates)) {
    for (const source of added) {
      units.add(source);
      base.addWithIncludes(reached, source, folders);
    }
  }
  // A source that another includes is no unit of its own.
  const included = [...units].flatMap((unit) => [...base.addWithIncludes(new Set(), unit, folders)].slice(1));
  return { units: [...units].filter((unit) => unit === first || !included.includes(unit)), reached };
}
