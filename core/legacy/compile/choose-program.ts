// Which of a project's programs the user means.
import { isCode, type Program } from '../program.ts';
import { targetsOf } from '../project/build-files.ts';
import { distance, folderOf, isWithin, nearestFirst } from '../project/paths.ts';
import type { Target } from '../project/target.ts';
import type { CodeBase } from './code-base.ts';
import { selectUnits, targetFor } from './units.ts';

export const EVALUATOR_CALL = /\b(?:glMap[12][fd]|glEval(?:Mesh|Coord|Point)[12]\w*|gluNurbs(?:Surface|Curve))\s*\(/;

const VENDORED =
  /(^|\/)(glm|stb|imgui|eigen3?|glui|glew|glfw|(free)?glut|sdl2?|soil2?|tinyxml2?|ext(ern(als?)?)?|(third|3rd)[-_]?party|vendors?|deps|dependencies|CMakeFiles)[-\d.]*\//i;
/** Each costs a search for its sources. */
const MAX_PROGRAMS_COMPARED = 60;

export function openedFolderOf({ entry, opened = '' }: Program): string {
  return entry === undefined ? opened : folderOf(entry);
}

/** If a build file was opened, only its own. */
export function targetsFor(base: CodeBase, program: Program): Target[] {
  const { opened = '' } = program;
  const isBuildFile = base.tree.find(opened) !== undefined && !isCode(opened);
  const targets = targetsOf(base.tree, isBuildFile ? folderOf(opened) : openedFolderOf(program));
  const own = targets.filter(({ buildFile }) => buildFile === opened);
  return own.length > 0 ? own : targets;
}

/** Narrows by each test in turn that any passes. */
function preferring(mains: readonly string[], ...tests: ((main: string) => boolean)[]): readonly string[] {
  return tests.reduce((left, test) => {
    const passing = left.length > 1 ? left.filter(test) : left;
    return passing.length > 0 ? passing : left;
  }, mains);
}

export interface Programs {
  /** The sources with a `main` that the user may mean, the nearest first. */
  readonly all: readonly string[];
  /** The likeliest of them. Several, if nothing tells them apart. */
  readonly likeliest: readonly string[];
}

export function programsIn(base: CodeBase, program: Program, targets: readonly Target[]): Programs {
  const { entry, opened = '' } = program;
  if (entry !== undefined && base.hasMain(entry)) return { all: [entry], likeliest: [entry] };
  const folder = entry === undefined && base.tree.find(opened) ? folderOf(opened) : openedFolderOf(program);
  const mains = nearestFirst(folder, base.sources).filter(base.hasMain);
  const own = preferring(mains, (main) => !VENDORED.test(isWithin(folder, main) ? main.slice(folder.length) : main));
  const reachedBy = (main: string): string[] => [...selectUnits(base, main, targetFor(base, targets, main)).reached];
  const isListed = (main: string): boolean => targets.some(({ sources }) => sources.includes(main));
  const inFirstTarget = (main: string): boolean =>
    targets[0]?.sources.includes(main) && /makefile[^/]*$/i.test(targets[0].buildFile);
  const nearest = (among: readonly string[]): readonly string[] =>
    preferring(among, (main) => distance(folder, main) === distance(folder, among[0]));

  if (entry !== undefined) {
    const all = own.slice(0, MAX_PROGRAMS_COMPARED).filter((main) => reachedBy(main).includes(entry));
    return { all, likeliest: nearest(preferring(all, isListed, inFirstTarget)) };
  }
  const inOpenedFile = (main: string): boolean =>
    targets.some(({ buildFile, sources }) => buildFile === opened && sources.includes(main));
  const all = preferring(own, inOpenedFile, (main) => isWithin(folder, main));
  const evaluates = (main: string): boolean =>
    all.length <= MAX_PROGRAMS_COMPARED && reachedBy(main).some((file) => EVALUATOR_CALL.test(base.outline(file).code));
  const isInFolder = (main: string): boolean => folderOf(main) === folder;
  return { all, likeliest: nearest(preferring(all, isListed, isInFolder, evaluates, inFirstTarget)) };
}
