// Compiles and links a program's units, and repairs what old compilers accepted, until it builds or nothing helps.
import type { Diagnostic } from '../../gl/state.ts';
import { codeOf } from './c-text.ts';
import type { Outcome } from './cache.ts';
import type { Clang, TranslationUnit } from './clang.ts';
import type { Attempt } from './repairs/attempt.ts';
import { repair } from './repairs/repair.ts';
import { dependenciesOf, type Sources } from './sources.ts';
import { declareVariadics, variadicFunctions } from './variadic-prototypes.ts';

const MAX_REPAIR_ROUNDS = 8;
const LOOKS_LIKE_CPP = /\b(?:class\s+\w+\s*[{:]|using\s+namespace\b|template\s*<)|\w::\w|#\s*include\s*<\w+>/;
const NEEDS_CPP17 = /<(?:optional|variant|string_view|filesystem)>|std::(?:clamp|size)\b/;

const isCFile = (name: string): boolean => /\.c$/i.test(name);

export const errorKey = ({ file, line, message }: Diagnostic): string => `${file}:${line}: ${message}`;

function translationUnits(names: readonly string[], allCpp: boolean, attempt: Attempt): TranslationUnit[] {
  // C++17 adds std::size, std::data and std::byte, which older programs use as names of their own.
  const cpp = Object.values(attempt.texts).some((text) => NEEDS_CPP17.test(text)) ? 'c++17' : 'c++14';
  const variadics = variadicFunctions(names.filter(isCFile).map((name) => attempt.texts[name]));
  return names.map((name) => {
    const dependencies = dependenciesOf(name, attempt.texts);
    if (allCpp || !isCFile(name)) return { name, language: cpp, texts: dependencies, preamble: [...attempt.preamble] };
    const { texts, prototypes } = declareVariadics(dependencies, variadics);
    return { name, language: 'c', texts, preamble: [...attempt.preamble, ...prototypes] };
  });
}

async function compileAndLink(clang: Clang, units: readonly TranslationUnit[]): Promise<Outcome> {
  const objects: Uint8Array[] = [];
  for (const unit of units) {
    const outcome = await clang.compile(unit);
    if ('errors' in outcome) return outcome;
    objects.push(outcome.output);
  }
  return clang.link(objects);
}

async function buildWithRepairs(clang: Clang, sources: Sources, fragment: boolean, allCpp: boolean): Promise<Outcome> {
  const attempt: Attempt = { fragment, texts: { ...sources.texts }, preamble: new Set() };
  let firstErrors: Set<string> | undefined;
  for (let round = 1; ; round++) {
    const outcome = await compileAndLink(clang, translationUnits(sources.units, allCpp, attempt));
    if ('output' in outcome) return outcome;
    firstErrors ??= new Set(outcome.errors.map(errorKey));
    if (round < MAX_REPAIR_ROUNDS && repair(outcome.errors, attempt)) continue;
    // A typo can set off repairs that make errors of their own, which would only mislead.
    const lasting = outcome.errors.filter((error) => firstErrors!.has(errorKey(error)));
    return lasting.length > 0 ? { errors: lasting } : outcome;
  }
}

export async function build(clang: Clang, sources: Sources, fragment: boolean): Promise<Outcome> {
  const cUnits = sources.units.filter(isCFile);
  const isCpp = cUnits.length === 0 || cUnits.some((unit) => LOOKS_LIKE_CPP.test(codeOf(sources.texts[unit])));
  const outcome = await buildWithRepairs(clang, sources, fragment, isCpp);
  if ('output' in outcome || isCpp) return outcome;
  // C++ in a .c file does not always show, so it gets a try as that too.
  const asCpp = await buildWithRepairs(clang, sources, fragment, true);
  return 'output' in asCpp ? asCpp : outcome;
}
