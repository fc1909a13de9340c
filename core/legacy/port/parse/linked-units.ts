// The translation units that a program was linked from, as they stood after the build's repairs.
import { build } from '../../compile/build.ts';
import { hashOfBytes, memoized, outputOf, type Outcome } from '../../compile/cache.ts';
import { Clang, hashOfEnvironment, type CompileHost, type TranslationUnit } from '../../compile/clang.ts';
import { gatherSources } from '../../compile/sources.ts';
import type { Executable, Program } from '../../program.ts';

class TrackingClang extends Clang {
  /** What each object file and each linked module was made of. */
  readonly unitsIn = new Map<Uint8Array, TranslationUnit[]>();

  override async compile(unit: TranslationUnit): Promise<Outcome> {
    const outcome = await super.compile(unit);
    if ('output' in outcome) this.unitsIn.set(outcome.output, [unit]);
    return outcome;
  }

  override async link(objects: readonly Uint8Array[], options?: readonly string[]): Promise<Outcome> {
    const outcome = await super.link(objects, options);
    const units = objects.flatMap((object) => this.unitsIn.get(object) ?? []);
    if ('output' in outcome) this.unitsIn.set(outcome.output, units);
    return outcome;
  }
}

/** Builds the program once more, which finds its object files in the cache. */
export async function linkedUnits(
  program: Program,
  { wasm, sources = [] }: Executable,
  host: CompileHost,
): Promise<TranslationUnit[]> {
  const compiled = program.files.filter(({ name }) => sources.includes(name)).map(({ bytes }) => bytes);
  const key = ['units', await hashOfEnvironment(), await Promise.all([wasm, ...compiled].map(hashOfBytes))];
  const outcome = await memoized(host.cache, [key, sources, program.entryCode], async () => {
    const clang = new TrackingClang(host);
    const built = await build(clang, gatherSources(program));
    if ('errors' in built) return built;
    return { output: new TextEncoder().encode(JSON.stringify(clang.unitsIn.get(built.output))) };
  });
  return JSON.parse(new TextDecoder().decode(outputOf(outcome, 'The program')));
}
