// From a program's files to a WebAssembly module.
import type { Diagnostic } from '../../gl/state.ts';
import { ProgramError, type Executable, type Program } from '../program.ts';
import { build, errorKey } from './build.ts';
import { codeOf, hasMain, lineAt } from './c-text.ts';
import { memoized, outputOf } from './cache.ts';
import { Clang, hashOfEnvironment, type CompileHost, type Progress } from './clang.ts';
import { modernise } from './dialect.ts';
import { programOfFragment } from './fragment.ts';
import type { CompileError } from './repairs/attempt.ts';
import { gatherSources, type Sources } from './sources.ts';

/** Raise this when the same sources, headers and flags would build to something else, as after a new repair. */
const BUILD_VERSION = 4;
const MAX_ERRORS_SHOWN = 10;

/** The linker knows no lines, so an undefined symbol is located at its first mention. */
function toDiagnostic({ notes: _notes, ...error }: CompileError, { texts }: Sources): Diagnostic {
  const symbol = /^undefined symbol: (?:\w+::)*(\w+)/.exec(error.message)?.[1];
  if (!symbol) return error;
  for (const [file, text] of Object.entries(texts)) {
    const index = codeOf(text).search(new RegExp(`\\b${symbol}\\b`));
    if (index >= 0) return { ...error, file, line: lineAt(text, index) };
  }
  return error;
}

/** What the compiler is given. A fragment has no `main`, and is given one. */
export function prepareSources(program: Program): { sources: Sources; fragment: boolean } {
  const { units, texts: originals } = gatherSources(program);
  const texts = Object.fromEntries(Object.entries(originals).map(([name, text]) => [name, modernise(text)]));
  const fragment = !Object.values(texts).some(hasMain);
  if (fragment) texts[units[0]] = programOfFragment(texts[units[0]]);
  return { sources: { units, texts }, fragment };
}

export async function compileProgram(program: Program, host: CompileHost, progress?: Progress): Promise<Executable> {
  const { sources, fragment } = prepareSources(program);
  const outcome = await memoized(host.cache, [BUILD_VERSION, await hashOfEnvironment(), sources], async () => {
    const built = await build(new Clang(host, progress), sources, fragment);
    if ('output' in built) return built;
    const distinct = new Map(built.errors.map((error) => [errorKey(error), toDiagnostic(error, sources)]));
    throw new ProgramError([...distinct.values()].slice(0, MAX_ERRORS_SHOWN));
  });
  const { files, input } = program;
  return {
    wasm: outputOf(outcome, 'The program'),
    files,
    fragment,
    sources: Object.keys(sources.texts),
    arguments: program.arguments,
    input,
  };
}
