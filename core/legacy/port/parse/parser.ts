// Has Clang dump the program's own declarations. The library's stay out of the dump by being in a precompiled header.
import { build } from '../../compile/build.ts';
import { memoized, type Outcome } from '../../compile/cache.ts';
import {
  Clang,
  hashOfEnvironment,
  loadCompiler,
  PRECOMPILED_SOURCE,
  type CompileHost,
  type TranslationUnit,
} from '../../compile/clang.ts';
import { parseErrors } from '../../compile/compiler-log.ts';
import { compileCommand, PROGRAM_FOLDER } from '../../compile/flags.ts';
import { headerFiles } from '../../compile/headers.ts';
import { gatherSources } from '../../compile/sources.ts';
import type { Files } from '../../compile/toolchain.ts';
import { ProgramError, type Program } from '../../program.ts';
import type { Node } from './ast.ts';
import { readDump } from './dump.ts';
import { SourceText } from './source-text.ts';

export interface ParsedProgram {
  /** The declarations of each translation unit. */
  readonly units: readonly (readonly Node[])[];
  /** The program's files and our stand-in headers, by the paths that the AST has. */
  readonly texts: ReadonlyMap<string, SourceText>;
}

export const PROGRAM_PREFIX = `/${PROGRAM_FOLDER}/`;
/** Declares what old compilers did without. */
export const PREAMBLE = '/preamble.h';

/** Raise this when `readDump` gives something else. */
const DUMP_VERSION = 1;
const SYSTEM_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*<([\w./+]+)>/gm;
/** The structs of these are translated with the program. */
const STAND_INS = /^(?:windows|glaux|evalmesh\/win32)\.h$/;
const COMMON_C = ['assert.h', 'ctype.h', 'errno.h', 'float.h', 'limits.h', 'time.h'];
const IN_PRELUDE = /^(?:c?(?:math|stdarg|stdio|stdlib)(?:\.h)?|strings?\.h|evalmesh\/gl\.h)$/;
const IN_COMMON_CPP = /^(?:iostream|fstream|sstream|iomanip|string|vector|algorithm|cstring|ctime)$/;

const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** Without the macros that add a file and a line to each GL call. */
function plainHeaders(): Record<string, string> {
  const plain = Object.entries(headerFiles()).map(([name, text]) => [
    name,
    text.replace(/^#define \w+\(.*\) evalmesh_at_.*$/gm, ''),
  ]);
  return Object.fromEntries(plain);
}

/** Stands in for the compiler in a build, so that a program gets the same repairs for both. */
class Parser extends Clang {
  readonly units = new Map<string, TranslationUnit>();
  dumps: readonly Uint8Array[] = [];
  private readonly headers = inFolder('include', plainHeaders());

  constructor(private readonly compileHost: CompileHost) {
    super(compileHost);
  }

  override async compile(unit: TranslationUnit): Promise<Outcome> {
    this.units.set(unit.name, unit);
    const included = [...[...Object.values(unit.texts), ...unit.preamble].join('\n').matchAll(SYSTEM_INCLUDE)];
    const names = [...new Set(included.map(([, name]) => name))].filter((name) => !STAND_INS.test(name)).sort();
    // Most programs can share one precompiled header. Its further names may clash with a program's own.
    const rare = names.filter(
      (name) => !IN_PRELUDE.test(name) && !IN_COMMON_CPP.test(name) && !COMMON_C.includes(name),
    );
    const common = unit.language === 'c' ? COMMON_C : [...COMMON_C, 'cmath', 'cstdio', 'cstdlib', 'cstring', 'ctime'];
    const usesLibrary =
      unit.language !== 'c' && names.some((name) => !name.endsWith('.h') || name.includes('standard'));
    const outcome = await this.dump(unit, [...common, ...rare], usesLibrary);
    return 'output' in outcome ? outcome : this.dump(unit, names, false);
  }

  override async link(dumps: readonly Uint8Array[]): Promise<Outcome> {
    this.dumps = dumps;
    return { output: new Uint8Array() };
  }

  private async dump(unit: TranslationUnit, includes: readonly string[], usesLibrary: boolean): Promise<Outcome> {
    const { cache } = this.compileHost;
    const command = compileCommand(unit.language);
    const guarded = includes.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`);
    const header = `#include <evalmesh/prelude.h>\n${guarded.join('')}`;
    const key = [await hashOfEnvironment(), command, header, usesLibrary];
    return memoized(cache, [DUMP_VERSION, key, unit], async () => {
      const library = usesLibrary ? await this.precompiledHeader(unit.language) : '';
      const files = { ...this.headers, 'common.h': PRECOMPILED_SOURCE, 'common.pch': library, 'system.h': header };
      const chained = usesLibrary ? ['-include-pch', '/common.pch', '-fno-validate-pch'] : [];
      const system = await memoized(cache, key, () =>
        this.run([...command, ...chained, '-emit-pch', '/system.h'], files),
      );
      if ('errors' in system) return system;
      const options = ['-ast-dump=json', '-include-pch', '/system.pch', '-fno-validate-pch', '-include', PREAMBLE];
      const dumped = await this.run([...command, ...options, PROGRAM_PREFIX + unit.name], {
        ...files,
        ...inFolder(PROGRAM_FOLDER, unit.texts),
        'system.pch': system.output,
        [PREAMBLE.slice(1)]: preambleOf(unit),
      });
      if ('errors' in dumped) return dumped;
      return { output: new TextEncoder().encode(JSON.stringify(readDump(new TextDecoder().decode(dumped.output)))) };
    });
  }

  private async run(command: readonly string[], files: Files): Promise<Outcome> {
    const { succeeded, stdout, stderr } = await (await loadCompiler(this.compileHost))(command, files);
    return succeeded ? { output: stdout } : { errors: parseErrors(stderr) };
  }
}

const preambleOf = ({ preamble }: TranslationUnit): string => `${preamble.join('\n')}\n`;

export async function parseProgram(program: Program, host: CompileHost): Promise<ParsedProgram> {
  const sources = gatherSources(program);
  const parser = new Parser(host);
  const outcome = await build(parser, sources, new Set());
  if ('errors' in outcome) throw new ProgramError(outcome.errors);

  const texts = new Map<string, string>();
  for (const unit of parser.units.values()) {
    texts.set(PREAMBLE, preambleOf(unit));
    for (const [name, text] of Object.entries(unit.texts)) texts.set(PROGRAM_PREFIX + name, text);
  }
  for (const [name, text] of Object.entries(plainHeaders())) texts.set(`/include/${name}`, text);
  return {
    units: parser.dumps.map((dump) => JSON.parse(new TextDecoder().decode(dump))),
    texts: new Map([...texts].map(([path, text]) => [path, new SourceText(path, text)])),
  };
}
