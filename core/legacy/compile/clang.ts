// The steps of a build: precompiling a header, compiling a translation unit, and linking.
import { withVariables } from '../variables.ts';
import { hashOf, memoized, outputOf, type CompileCache, type Failure, type Outcome } from './cache.ts';
import { parseErrors } from './compiler-log.ts';
import { compileCommand, linkCommand, LINKED_FILE, PROGRAM_FOLDER, type Language } from './flags.ts';
import { headerFiles } from './headers.ts';
import { adaptIndirectCalls, adaptMismatchedCalls, mismatchedFunctions } from './signature-adapters.ts';
import { supportSource } from './support.ts';
import { CLANG_VERSION, createToolchain, type Files, type RunTool, type ToolchainFiles } from './toolchain.ts';
import { unreachableVariables } from './undefined-variables.ts';

/** What compiling needs from Node or from a browser. */
export interface CompileHost {
  readonly cache: CompileCache;
  loadToolchain(): Promise<ToolchainFiles>;
}

export type Progress = (detail: string) => void;

export interface TranslationUnit {
  readonly name: string;
  readonly language: Language;
  /** The unit and all that it may include, by name. */
  readonly texts: Readonly<Record<string, string>>;
  /** Lines that go before it. */
  readonly preamble: readonly string[];
  /** It may use private members, as an entry does. */
  readonly ignoresAccess?: boolean;
}

export interface IncompleteProgram {
  readonly output: Uint8Array;
  /** The readable name of each that is undefined, by its symbol. */
  readonly functions: ReadonlyMap<string, string>;
  readonly variables: readonly string[];
}

/** Parsing these is most of the work in a small C++ program. Each of them includes nearly all that the others do. */
const PRECOMPILED_HEADERS = ['iostream', 'fstream', 'sstream', 'iomanip', 'string', 'vector', 'algorithm'];
export const PRECOMPILED_SOURCE = PRECOMPILED_HEADERS.map((name) => `#include <${name}>\n`).join('');
const USES_PRECOMPILED = new RegExp(`<(?:${PRECOMPILED_HEADERS.join('|')}|evalmesh/(?:pre-)?standard\\.h)>`);
/** Errors that may come of the precompiled header, such as of names that the unit never asked for. */
const PRECOMPILED_MAY_BE_CAUSE = /ambiguous|redefinition|conflict|differ only|precompiled file|^The compiler failed/;

/** The C library does without a main, and aborts when it is run. */
const OWN_MAIN = /\d\.o:\((?:main|__main_argc_argv|__original_main)\)/;
const NO_MAIN = 'There is no main, since #if or #ifdef leaves it out. Define the macro that it depends on.';

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

let toolchain: Promise<RunTool> | undefined;
let environmentHash: Promise<string> | undefined;

/** Loads Clang once for this thread. */
export function loadCompiler(host: CompileHost): Promise<RunTool> {
  toolchain ??= host.loadToolchain().then(createToolchain);
  return toolchain;
}

/** Differs whenever the same sources would compile to something else. */
export function hashOfEnvironment(): Promise<string> {
  const commands = [compileCommand('c'), compileCommand('c++14'), compileCommand('c++17'), linkCommand([])];
  environmentHash ??= hashOf([CLANG_VERSION, commands, headerFiles(), supportSource()]);
  return environmentHash;
}

export class Clang {
  private readonly precompiledHeaders = new Map<Language, Uint8Array>();

  constructor(
    private readonly host: CompileHost,
    private readonly progress: Progress = () => undefined,
  ) {}

  /** An object file. Unoptimised code compiles fastest, and does what its author saw where C leaves it undefined. */
  async compile(unit: TranslationUnit): Promise<Outcome> {
    const sources = [...Object.values(unit.texts), ...unit.preamble];
    if (unit.language !== 'c' && sources.some((text) => USES_PRECOMPILED.test(text))) {
      const outcome = await this.compileUnit(unit, true);
      if ('output' in outcome || !outcome.errors.some(({ message }) => PRECOMPILED_MAY_BE_CAUSE.test(message)))
        return outcome;
    }
    return this.compileUnit(unit, false);
  }

  /** Links without what nothing defines. Its functions are imported. */
  async linkIncomplete(objects: readonly Uint8Array[]): Promise<Failure | IncompleteProgram> {
    const files = await this.linkerFiles(objects);
    const run = await this.toolchain();
    async function undefinedSymbols(...options: string[]): Promise<string[]> {
      const { stderr } = await run([...linkCommand(Object.keys(files)), ...options], files);
      return Array.from(stderr.matchAll(/undefined symbol: (.*)/g), (match) => match[1]);
    }
    const [symbols, names] = [await undefinedSymbols('--no-demangle'), await undefinedSymbols()];
    const variables = new Set(await undefinedSymbols('--no-demangle', '--import-undefined'));
    const outcome = await this.link([...objects, unreachableVariables([...variables])], ['--import-undefined']);
    if ('errors' in outcome) return outcome;
    const missing = [...new Map(symbols.map((symbol, index) => [symbol, names[index]]))];
    return {
      ...outcome,
      functions: new Map(missing.filter(([symbol]) => !variables.has(symbol))),
      variables: missing.filter(([symbol]) => variables.has(symbol)).map(([, name]) => name),
    };
  }

  async link(objects: readonly Uint8Array[], options: readonly string[] = []): Promise<Outcome> {
    const files = await this.linkerFiles(objects);
    const command = [...linkCommand(Object.keys(files)), ...options];
    const run = await this.toolchain();
    // The adapters need symbols as they are, and an error needs them readable.
    let result = await run([...command, '--no-demangle'], files);
    if (!result.succeeded) return { errors: parseErrors((await run(command, files)).stderr) };
    if (!OWN_MAIN.test(textOf(result.stdout))) return { errors: [{ message: NO_MAIN }] };

    let wasm = result.written(LINKED_FILE);
    const mismatched = mismatchedFunctions(wasm);
    if (mismatched.length > 0) {
      // The linker has dropped each function that only such calls reach.
      const exports = mismatched.map((name) => `--export-if-defined=${name}`);
      result = await run([...command, '--no-demangle', ...exports], files);
      if (!result.succeeded) return { errors: parseErrors(result.stderr) };
      wasm = adaptMismatchedCalls(result.written(LINKED_FILE));
    }
    return { output: withVariables(adaptIndirectCalls(wasm), textOf(result.stdout)) };
  }

  async precompiledHeader(language: Language): Promise<Uint8Array> {
    if (!this.precompiledHeaders.has(language)) {
      const command = [...compileCommand(language), '-emit-pch', '-fpch-instantiate-templates', '/common.h'];
      const files = { 'common.h': PRECOMPILED_SOURCE };
      const outcome = await memoized(this.host.cache, [CLANG_VERSION, command, files], () =>
        this.runCompiler('Preparing the C++ library', command, files),
      );
      this.precompiledHeaders.set(language, outputOf(outcome, 'The C++ library'));
    }
    return this.precompiledHeaders.get(language)!;
  }

  async supportObject(): Promise<Uint8Array> {
    const command = [...compileCommand('c'), '-emit-obj', '-O2', '/support.c'];
    const outcome = await memoized(this.host.cache, [await hashOfEnvironment(), command], () =>
      this.runCompiler('Preparing the support library', command, {
        ...inFolder('include', headerFiles()),
        'support.c': supportSource(),
      }),
    );
    return outputOf(outcome, 'The support library');
  }

  private async linkerFiles(objects: readonly Uint8Array[]): Promise<Files> {
    const numbered = objects.map((object, index) => [`${index}.o`, object]);
    return { ...Object.fromEntries(numbered), 'support.o': await this.supportObject() };
  }

  /** The compiler sees no other file of the program, so nothing that the cache's key lacks can affect the result. */
  private async compileUnit(unit: TranslationUnit, precompiled: boolean): Promise<Outcome> {
    const command = [...compileCommand(unit.language), '-emit-obj', '-O0', '-include', '/preamble.h'];
    // As in Visual C++, a template that is never used need not be right. It also spares parsing most of glm.
    if (unit.language !== 'c') command.push('-fdelayed-template-parsing');
    if (unit.ignoresAccess) command.push('-fno-access-control');
    if (precompiled) command.push('-include-pch', '/common.pch', '-fno-validate-pch');
    command.push(`/${PROGRAM_FOLDER}/${unit.name}`);
    return memoized(this.host.cache, [await hashOfEnvironment(), command, unit], async () =>
      this.runCompiler(`Compiling ${unit.name}`, command, {
        ...inFolder(PROGRAM_FOLDER, unit.texts),
        ...inFolder('include', headerFiles()),
        'preamble.h': ['#include <evalmesh/prelude.h>', ...unit.preamble, ''].join('\n'),
        // Clang reads the precompiled header's source to order the notes of an error.
        'common.h': PRECOMPILED_SOURCE,
        'common.pch': precompiled ? await this.precompiledHeader(unit.language) : '',
      }),
    );
  }

  private async runCompiler(detail: string, command: readonly string[], files: Files): Promise<Outcome> {
    const run = await this.toolchain();
    this.progress(detail);
    const { succeeded, stdout, stderr } = await run(command, files);
    return succeeded ? { output: stdout } : { errors: parseErrors(stderr) };
  }

  private toolchain(): Promise<RunTool> {
    if (!toolchain) this.progress('Loading the compiler');
    return loadCompiler(this.host);
  }
}
