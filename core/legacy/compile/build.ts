// Compiles and links a program's units, and repairs what old compilers accepted, until it builds or nothing helps.
import type { Diagnostic } from '../../gl/state.ts';
import type { BuildNotes, MissingSymbol } from '../build-notes.ts';
import { ENTRY_FILE } from '../program.ts';
import { codeOf } from './c-text.ts';
import type { Failure, Outcome } from './cache.ts';
import type { Clang, IncompleteProgram, TranslationUnit } from './clang.ts';
import type { Language } from './flags.ts';
import { absenceFindings, cutWhatNeedsAbsent } from './repairs/absent-headers.ts';
import type { AbsentHeader, Attempt, CompileError } from './repairs/attempt.ts';
import { repair } from './repairs/repair.ts';
import { dependenciesOf, type Sources } from './sources.ts';
import { placeOfSymbol, sourcesDefining } from './symbols.ts';
import { weakenings } from './tentative-definitions.ts';
import { declareVariadics, variadicFunctions } from './variadic-prototypes.ts';

/** For each unit. Leaving out an absent header does not count. */
const MAX_REPAIR_ROUNDS = 12;
const LOOKS_LIKE_CPP = /\b(?:class\s+\w+\s*[{:]|using\s+namespace\b|template\s*<)|\w::\w|#\s*include\s*<\w+>/;
const NEEDS_CPP17 =
  /^[ \t]*#[ \t]*include[ \t]*<(?:optional|variant|string_view|filesystem)>|std::(?:clamp|size|optional|string_view)\b/m;

const NEEDS_CPP20 = /^[ \t]*#[ \t]*include[ \t]*<(?:format|numbers|span|ranges|concepts)>/m;

type Built = { readonly output: Uint8Array; readonly notes: BuildNotes } | Failure;

const isCFile = (name: string): boolean => /\.c$/i.test(name);
const undefinedSymbol = ({ message }: Diagnostic): string[] => /^undefined symbol: (.*)/.exec(message)?.slice(1) ?? [];

export const errorKey = ({ file, line, message }: Diagnostic): string => `${file}:${line}: ${message}`;

/** The oldest that will do: C++17 adds std::size, std::data and std::byte, which older programs use as names of their own. */
function standardFor(texts: readonly string[], { needsCpp17 }: Attempt): Language {
  // A library includes what it may use only where the standard has it.
  if (texts.some((text) => NEEDS_CPP20.test(text) && !text.includes('__cplusplus'))) return 'c++20';
  return needsCpp17 || texts.some((text) => NEEDS_CPP17.test(text)) ? 'c++17' : 'c++14';
}

/** Each unit has its own preamble, so that a repair of one recompiles no other. Edits of a text are seen by all. */
class Build {
  /** Something went wrong that compiling the C files as C++ could put right. */
  mayNeedCpp = false;
  private readonly units: string[];
  private readonly texts: Record<string, string>;
  private readonly attempts = new Map<string, Attempt>();
  private readonly shared = new Map<string, string>();
  private readonly absent: AbsentHeader[] = [];
  private readonly outcomes = new Map<string, { key: string; outcome: Outcome }>();

  constructor(
    private readonly clang: Clang,
    private readonly sources: Sources,
    private readonly allCpp: boolean,
  ) {
    this.units = [...sources.units];
    this.texts = { ...sources.texts };
  }

  get hasC(): boolean {
    return this.units.some(isCFile);
  }

  async run(): Promise<Built> {
    for (;;) {
      const failures = await this.compileAll();
      const failure = failures.get(this.units[0]);
      if (failure) return this.failed(failure);
      const objects = this.units
        .map((unit) => this.outcomes.get(unit)!.outcome)
        .filter((each) => 'output' in each)
        .map(({ output }) => output);
      const linked = await this.clang.link(objects);
      if ('output' in linked) return this.succeeded({ ...linked, functions: new Map(), variables: [] }, failures);

      const definers = linked.errors.flatMap(undefinedSymbol).map((symbol) => sourcesDefining(symbol, this.sources));
      const needed = definers.find(([likeliest]) => failures.has(likeliest));
      if (needed) return this.failed(failures.get(needed[0])!);
      if (this.addSources(definers) || this.repairLink(linked.errors)) continue;

      this.mayNeedCpp ||= definers.some((sources) => sources.length > 0);
      // What did not compile may well be what is missing.
      const [cause] = failures.values();
      const partial = cause && this.absent.length === 0 ? { errors: cause } : await this.clang.linkIncomplete(objects);
      if ('errors' in partial) return this.failed(partial.errors.map((error) => this.placed(error)));
      return this.succeeded(partial, failures);
    }
  }

  private placed(error: CompileError): CompileError {
    const [symbol] = undefinedSymbol(error);
    return symbol ? { ...error, ...placeOfSymbol(symbol, this.texts) } : error;
  }

  private failed(errors: CompileError[]): Built {
    this.mayNeedCpp = true;
    const absent = absenceFindings(this.absent, false);
    return { errors: [...errors.slice(0, 5), ...absent, ...errors.slice(5)] };
  }

  private succeeded({ output, functions, variables }: IncompleteProgram, failures: Map<string, CompileError[]>): Built {
    this.mayNeedCpp ||= [...failures.keys()].some(isCFile);
    const leftOut = [...failures].map(([unit, [{ file, line, message }]]) => ({
      file,
      line,
      message: `${unit} is left out, since it does not compile and nothing needs it: ${message}`,
    }));
    const located = (symbol: string): MissingSymbol => ({ symbol, ...placeOfSymbol(symbol, this.texts) });
    const notes = {
      sources: Object.keys(this.texts),
      missing: Object.fromEntries([...functions].map(([name, symbol]) => [name, located(symbol)])),
      missingVariables: variables.map(located),
      findings: [...absenceFindings(this.absent), ...leftOut],
    };
    return { output, notes };
  }

  /** Adds, for each symbol, the likeliest source that has not been tried. */
  private addSources(definers: readonly string[][]): boolean {
    const count = this.units.length;
    const before = new Set(Object.keys(this.texts));
    for (const source of definers.flatMap((sources) => sources.find((each) => !before.has(each)) ?? [])) {
      if (!this.units.includes(source)) this.units.push(source);
      for (const [name, text] of Object.entries(this.sources.textsOf(source))) this.texts[name] ??= text;
    }
    return this.units.length > count;
  }

  /** C calls a function that it has no declaration of, so only the linker tells that it is unknown. */
  private repairLink(errors: readonly CompileError[]): boolean {
    const repaired = this.units.filter(isCFile).filter((unit) => {
      const code = Object.values(dependenciesOf(unit, this.texts)).map(codeOf).join('\n');
      const isImplicit = (name: string): boolean =>
        /^\w+$/.test(name) &&
        new RegExp(`\\b${name}\\b`).test(code) &&
        !new RegExp(`\\b(?!return\\b|else\\b)\\w+[ \\t*]+${name}\\s*\\(`).test(code);
      return repair(
        errors.filter((error) => undefinedSymbol(error).some(isImplicit)),
        this.attemptOf(unit),
      );
    });
    return repaired.length > 0;
  }

  /** Gives the errors of the units that do not compile. */
  private async compileAll(): Promise<Map<string, CompileError[]>> {
    const state = (): string => JSON.stringify([this.texts, ...this.shared]);
    for (;;) {
      const before = state();
      const failures = new Map<string, CompileError[]>();
      for (const unit of this.units) {
        const outcome = await this.compileWithRepairs(unit);
        if ('errors' in outcome) failures.set(unit, outcome.errors);
        if (failures.has(this.units[0])) return failures;
      }
      if (state() === before) return failures;
    }
  }

  private async compileWithRepairs(name: string): Promise<Outcome> {
    const attempt = this.attemptOf(name);
    const known = this.outcomes.get(name);
    if (known && ('errors' in known.outcome || known.key === JSON.stringify(this.translationUnit(name))))
      return known.outcome;
    let firstErrors: Set<string> | undefined;
    for (let rounds = 0; ;) {
      const unit = this.translationUnit(name);
      let outcome = await this.clang.compile(unit);
      if ('errors' in outcome) {
        const { errors } = outcome;
        const absentBefore = this.absent.length;
        const isRepaired =
          rounds < MAX_REPAIR_ROUNDS &&
          (repair(errors, attempt) || cutWhatNeedsAbsent(errors, attempt, Object.keys(unit.texts)));
        if (this.absent.length > absentBefore) continue;
        firstErrors ??= new Set(errors.map(errorKey));
        rounds++;
        if (isRepaired) continue;
        // A typo can set off repairs that make errors of their own, which would only mislead.
        const lasting = errors.filter((error) => firstErrors!.has(errorKey(error)));
        if (lasting.length > 0) outcome = { errors: lasting };
      }
      this.outcomes.set(name, { key: JSON.stringify(unit), outcome });
      return outcome;
    }
  }

  private attemptOf(unit: string): Attempt {
    const { texts, shared, absent } = this;
    const fragment = this.sources.fragment && unit === this.units[0];
    if (!this.attempts.has(unit))
      this.attempts.set(unit, { unit, fragment, texts, shared, absent, preamble: new Set() });
    return this.attempts.get(unit)!;
  }

  private translationUnit(name: string): TranslationUnit {
    const dependencies = dependenciesOf(name, this.texts);
    const contents = Object.values(dependencies);
    const mentions = (word: string): boolean => contents.some((text) => new RegExp(`\\b${word}\\b`).test(text));
    const shared = [...this.shared].filter(([, word]) => mentions(word)).map(([lines]) => lines);
    const preamble = [...this.sources.defines, ...this.attemptOf(name).preamble, ...shared];
    if (this.allCpp || !isCFile(name)) {
      const language = standardFor(contents, this.attemptOf(name));
      return { name, language, texts: dependencies, preamble, ignoresAccess: ENTRY_FILE in dependencies };
    }
    const variadics = variadicFunctions(this.units.filter(isCFile).map((unit) => this.texts[unit]));
    const { texts, prototypes } = declareVariadics(dependencies, variadics);
    const weak = weakenings(this.sources.base, Object.keys(texts), Object.keys(this.texts));
    return { name, language: 'c', texts, preamble: [...preamble, ...prototypes, ...weak] };
  }
}

function faultCount(built: Built): number {
  if ('errors' in built) return Infinity;
  const { findings, missing, missingVariables } = built.notes;
  return findings.length + Object.keys(missing).length + missingVariables.length;
}

export async function build(clang: Clang, sources: Sources): Promise<Built> {
  const isCpp = sources.units.some(
    (unit) =>
      isCFile(unit) &&
      LOOKS_LIKE_CPP.test(codeOf(sources.texts[unit]).replace(/#\s*if.*__cplusplus[^]*?#\s*(?:else|endif)/g, '')),
  );
  const first = new Build(clang, sources, isCpp);
  const built = await first.run();
  if (isCpp || !first.mayNeedCpp || !first.hasC) return built;
  // C++ in a .c file does not always show, so it gets a try as that too.
  const asCpp = await new Build(clang, sources, true).run();
  return faultCount(asCpp) < faultCount(built) ? asCpp : built;
}
