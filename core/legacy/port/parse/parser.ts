// Has Clang dump the program's own declarations. The library's stay out of the dump by being in a precompiled header.
import { hashOf, memoized, type Outcome } from '../../compile/cache.ts';
import {
  Clang,
  hashOfEnvironment,
  loadCompiler,
  PRECOMPILED_SOURCE,
  type CompileHost,
  type TranslationUnit,
} from '../../compile/clang.ts';
import { parseErrors } from '../../compile/compiler-log.ts';
import { compileCommand } from '../../compile/flags.ts';
import { headerFiles } from '../../compile/headers.ts';
import type { Files } from '../../compile/toolchain.ts';
import { ProgramError, type Executable, type Program } from '../../program.ts';
import type { Node } from './ast.ts';
import { readDump } from './dump.ts';
import { linkedUnits } from './linked-units.ts';
import { PREAMBLE_PREFIX, PROGRAM_PREFIX, SourceText } from './source-text.ts';

export interface ParsedProgram {
  /** The declarations of each translation unit. */
  readonly units: readonly (readonly Node[])[];
  /** The program's files and our stand-in headers, by the paths that the AST has. */
  readonly texts: ReadonlyMap<string, SourceText>;
}

/** Raise this when `readDump` gives something else. */
const DUMP_VERSION = 2;
const SYSTEM_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*<([\w./+]+)>/gm;
/** The structs of these are translated with the program. */
const STAND_INS = /^(?:windows|glaux|evalmesh\/win32)\.h$/;
/** A library includes these only on the processors that have them. */
const OTHER_PROCESSORS = /intrin|altivec|neon|cpuid|^arm_|^msa\./;
const COMMON_C = ['assert.h', 'ctype.h', 'errno.h', 'float.h', 'limits.h', 'time.h'];
const COMMON_CPP = [...COMMON_C, 'cmath', 'cstdio', 'cstdlib', 'cstring', 'ctime'];
const IN_PRELUDE = /^(?:c?(?:math|stdarg|stdio|stdlib)(?:\.h)?|strings?\.h|evalmesh\/gl\.h)$/;
const IN_PRECOMPILED = /^(?:iostream|fstream|sstream|iomanip|string|vector|algorithm|cstring|ctime)$/;

type Texts = Readonly<Record<string, string>>;

/** Without the macros that add a file and a line to each GL call. */
function plainHeaders(): Texts {
  const plain = Object.entries(headerFiles()).map(([name, text]) => [
    `/include/${name}`,
    text.replace(/^#define \w+\(.*\) evalmesh_at_.*$/gm, ''),
  ]);
  return Object.fromEntries(plain);
}

/** Each repair is a file named by its text, so that all the units that have it share its declarations. */
async function textsOf({ preamble, texts }: TranslationUnit): Promise<Texts> {
  const repairs = preamble.map(async (lines) => [`${PREAMBLE_PREFIX}${await hashOf(lines)}.h`, `${lines}\n`]);
  const own = Object.entries(texts).map(([name, text]) => [PROGRAM_PREFIX + name, text]);
  return Object.fromEntries([...(await Promise.all(repairs)), ...own]);
}

async function runClang(host: CompileHost, command: readonly string[], files: Files): Promise<Outcome> {
  const relative = Object.entries({ ...plainHeaders(), ...files }).map(([path, content]) => [path.slice(1), content]);
  const { succeeded, stdout, stderr } = await (await loadCompiler(host))(command, Object.fromEntries(relative));
  return succeeded ? { output: stdout } : { errors: parseErrors(stderr) };
}

async function dumpWith(
  host: CompileHost,
  unit: TranslationUnit,
  includes: readonly string[],
  usesLibrary: boolean,
): Promise<Outcome> {
  const command = compileCommand(unit.language);
  const guarded = includes.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`);
  const header = `#include <evalmesh/prelude.h>\n${guarded.join('')}`;
  const key = [await hashOfEnvironment(), command, header, usesLibrary];
  return memoized(host.cache, [DUMP_VERSION, key, unit], async () => {
    const library = usesLibrary ? await new Clang(host).precompiledHeader(unit.language) : '';
    const files = { '/common.h': PRECOMPILED_SOURCE, '/common.pch': library, '/system.h': header };
    const chained = usesLibrary ? ['-include-pch', '/common.pch', '-fno-validate-pch'] : [];
    const system = await memoized(host.cache, key, () =>
      runClang(host, [...command, ...chained, '-emit-pch', '/system.h'], files),
    );
    if ('errors' in system) return system;

    const texts = await textsOf(unit);
    const options = ['-ast-dump=json', '-include-pch', '/system.pch', '-fno-validate-pch', '-fno-access-control'];
    for (const path of Object.keys(texts)) if (path.startsWith(PREAMBLE_PREFIX)) options.push('-include', path);
    const dumped = await runClang(host, [...command, ...options, PROGRAM_PREFIX + unit.name], {
      ...files,
      ...texts,
      '/system.pch': system.output,
    });
    if ('errors' in dumped) return dumped;
    return { output: new TextEncoder().encode(JSON.stringify(readDump(new TextDecoder().decode(dumped.output)))) };
  });
}

async function declarationsOf(host: CompileHost, unit: TranslationUnit): Promise<Node[]> {
  const included = [...[...Object.values(unit.texts), ...unit.preamble].join('\n').matchAll(SYSTEM_INCLUDE)];
  const names = [...new Set(included.map(([, name]) => name))]
    .filter((name) => !STAND_INS.test(name) && !OTHER_PROCESSORS.test(name))
    .sort();
  const rare = names.filter((name) => !IN_PRELUDE.test(name) && !IN_PRECOMPILED.test(name) && !COMMON_C.includes(name));
  const isC = unit.language === 'c';
  const usesLibrary = !isC && names.some((name) => !name.endsWith('.h') || name.includes('standard'));
  // Most programs can share one precompiled header. Its further names may clash with a program's own.
  let outcome = await dumpWith(host, unit, [...(isC ? COMMON_C : COMMON_CPP), ...rare], usesLibrary);
  if ('errors' in outcome) outcome = await dumpWith(host, unit, names, false);
  if ('errors' in outcome) throw new ProgramError(outcome.errors);
  return JSON.parse(new TextDecoder().decode(outcome.output));
}

/** `executable` is what the program compiled to. */
export async function parseProgram(
  program: Program,
  executable: Executable,
  host: CompileHost,
): Promise<ParsedProgram> {
  const units: Node[][] = [];
  const texts: Record<string, string> = {};
  for (const unit of await linkedUnits(program, executable, host)) {
    units.push(await declarationsOf(host, unit));
    Object.assign(texts, await textsOf(unit));
  }
  const all = Object.entries({ ...texts, ...plainHeaders() });
  return { units, texts: new Map(all.map(([path, text]) => [path, new SourceText(path, text)])) };
}
