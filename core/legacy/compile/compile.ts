// From a program's files to a WebAssembly module.
import { notesOf, withNotes } from '../build-notes.ts';
import { isCode, ProgramError, type Executable, type Program } from '../program.ts';
import { build, errorKey } from './build.ts';
import { hashOfBytes, memoized, outputOf } from './cache.ts';
import { Clang, hashOfEnvironment, type CompileHost, type Progress } from './clang.ts';
import { entryPointsIn } from './entry-points.ts';
import { gatherSources, type Sources } from './sources.ts';

/** Raise this when the same sources, headers and flags would build to something else, as after a new repair. */
const BUILD_VERSION = 14;
const MAX_ERRORS_SHOWN = 10;

/** A class's file is no fragment, so the errors of treating it as one would only mislead. */
function refuseLoneClass({ base, units: [file], texts }: Sources): void {
  const classes = Object.keys(texts).flatMap((name) => base.outline(name).classes);
  if (!base.outline(file).functions.some(({ scopes }) => classes.includes(scopes.at(-1)!))) return;
  const [point] = entryPointsIn(base, file);
  if (!point) return;
  const message = `No program of the project uses this file. Run it with an entry, such as: --entry '${point.code.replaceAll('\n', ' ')}'`;
  throw new ProgramError([{ file, line: point.line, message }]);
}

export async function compileProgram(program: Program, host: CompileHost, progress?: Progress): Promise<Executable> {
  const { files, input, entryCode } = program;
  const sources = gatherSources(program);
  const { units, texts, defines, candidates, fragment, folders } = sources;
  // The linker may ask for any other source.
  const others = candidates.length > units.length ? files.filter(({ name }) => isCode(name) && !(name in texts)) : [];
  const hashes = await Promise.all(others.map(({ bytes }) => hashOfBytes(bytes)));
  const key = [BUILD_VERSION, await hashOfEnvironment(), units, texts, defines, candidates, hashes];
  const outcome = await memoized(host.cache, key, async () => {
    const built = await build(new Clang(host, progress), sources);
    if ('output' in built) return { output: withNotes(built.output, built.notes) };
    if (fragment && entryCode === undefined) refuseLoneClass(sources);
    const distinct = new Map(built.errors.map(({ notes: _notes, ...error }) => [errorKey(error), error]));
    throw new ProgramError([...distinct.values()].slice(0, MAX_ERRORS_SHOWN));
  });
  const wasm = outputOf(outcome, 'The program');
  const compiled =
    others.length > 0 ? notesOf(await WebAssembly.compile(wasm as BufferSource)).sources : Object.keys(texts);
  return { wasm, files, folders, fragment, sources: compiled, arguments: program.arguments, input };
}
