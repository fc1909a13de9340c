// Old compilers let some things pass that no flag makes Clang accept. Each is known by the error it gives.
import { codeOf, functionOf, topLevelItems } from '../c-text.ts';
import { leaveOutHeader } from './absent-headers.ts';
import {
  editAll,
  editAt,
  lineOf,
  textAround,
  wordAt,
  type Attempt,
  type CompileError,
  type Repair,
} from './attempt.ts';
import { includeStandard, numberConstant, defineMissingName } from './missing-names.ts';
import { acceptTemporary, renameTemplateParameter, unnameParameter } from './visual-cpp.ts';

/** The program's own `y1`, `round` or `count` steps aside, once the library has declared its own. */
const rename: Repair = (name, _, { texts, shared }) => {
  const headers = Object.values(texts)
    .join('\n')
    .matchAll(/^\s*#\s*include\s*(<[\w./+]+>)/gm);
  const includes = new Set(
    Array.from(headers, ([, header]) => `#if __has_include(${header})\n#include ${header}\n#endif\n`),
  );
  // Every unit must know it by the same name.
  const definition = `#undef ${name}\n#define ${name} ${name}_`;
  if (![...shared.keys()].some((lines) => lines.endsWith(definition)))
    shared.set([...includes].join('') + definition, name);
};

const useCpp17: Repair = (_, __, attempt) => {
  attempt.needsCpp17 = true;
};

const declareOrRename: Repair = (name, error, attempt) => {
  const text = attempt.texts[error.file ?? ''] ?? '';
  const definition = topLevelItems(text).find((item) => functionOf(item)?.name === name);
  const calledEarlier = definition && new RegExp(`\\b${name}\\s*\\(`).test(codeOf(text).slice(0, definition.start));
  const prototype = `${definition?.code.split('{')[0]};`;
  if (calledEarlier && !attempt.preamble.has(prototype)) attempt.preamble.add(prototype);
  else rename(name, error, attempt);
};

const renameAtError: Repair = (_, error, attempt) => {
  const name = wordAt(error, attempt);
  if (name) rename(name, error, attempt);
};

/** The program declares or overloads what is a macro here: `M_PI`, or a GL function, whose macro records lines. */
const undefine: Repair = (_, error, attempt) => {
  for (const [name] of lineOf(error, attempt).matchAll(/\b(?:glu?t?[A-Z]|M_[A-Z\d])\w*/g))
    attempt.preamble.add(`#undef ${name}`);
};

const insert =
  (addition: string): Repair =>
  (_, error, attempt) =>
    editAt(error, attempt, (rest) => addition + rest);

/** GCC 4 made a function pointer of a lambda that may capture, so long as it captured nothing. */
const dropCapture: Repair = (_, error, attempt) => editAt(error, attempt, (rest) => rest.replace(/^\[[&=]\]/, '[ ]'));

/** On Windows, min and max are macros, which take arguments of different types. */
const useWindowsMacro: Repair = (name, error, attempt) => {
  if (lineOf(error, attempt).includes(`::${name}`)) return;
  attempt.preamble.add('#include <windows.h>');
  insert('__')(name, error, attempt);
};

/** GCC lets an array of variable length have an initializer. Here it is cleared, and the values are copied in. */
const copyInitializer: Repair = (_, error, attempt) => {
  // The error points between the array's brackets.
  const name = /(\w+)\s*(?:\[[^\]]*\]\s*)*\[[^\]]*$/.exec(textAround(error, attempt)[0])?.[1];
  if (!name || name.endsWith('_first')) return;
  const first = `${name}_first`;
  function statements(values: string): string {
    const cleared = `; memset(${name}, 0, sizeof ${name});`;
    if (/^[{}0., f]*$/.test(values)) return cleared;
    return `${cleared} __typeof__(*${name}) ${first}[] = ${values}; memcpy(${name}, ${first}, fmin(sizeof ${name}, sizeof ${first}));`;
  }
  editAt(error, attempt, (rest) =>
    rest.replace(
      /^([^=;]*)=(\s*\{[^;=]*\}\s*);/,
      (_whole, sizes: string, values: string) => sizes + statements(values),
    ),
  );
};

/** A program that refuses every system that it does not know is told that this one is Linux. */
const compileAsLinux: Repair = (_, error, attempt) => {
  if (/^\s*#\s*error\b/.test(lineOf(error, attempt)))
    editAll(attempt, (text) =>
      text.replace(/(?<=^[ \t]*#[ \t]*(?:el)?if.*)\b(?:__)?(?:linux|unix)(?:__)?\b/gm, '__wasi__'),
    );
};

const REPAIRS: readonly (readonly [RegExp, Repair])[] = [
  [
    /^(?:use of undeclared identifier|unknown type name|undefined symbol:|no template named) '?(\w+)/,
    defineMissingName,
  ],
  [/^no \w+ named '(?:\w+_v|byte|any|variant|visit|gcd|lcm|invoke|apply|data|empty)' in namespace 'std'/, useCpp17],
  [/^no \w+ named '\w+' in namespace 'std'|undefined template 'std::/, includeStandard],
  [/not (?:a|an integer|a compile-time) constant/, numberConstant],
  [/^(?:conflicting types for|static declaration of) '(\w+)'/, declareOrRename],
  [/^redefinition of '(\w+)' as different kind/, rename],
  [/^(?:reference|call) to '(\w+)' is ambiguous/, rename],
  [/^(?:functions that differ only in their return type|declaration conflicts with target of using)/, renameAtError],
  [
    /^expected (?:parameter declarator|identifier|unqualified-id|member name)|^variable has incomplete type 'void'/,
    undefine,
  ],
  [/^a type specifier is required for all declarations/, insert('int ')],
  [/^missing 'typename' prior to dependent type/, insert('typename ')],
  [/^declaration of '(\w+)' shadows template parameter/, renameTemplateParameter],
  [/^default argument references parameter '(\w+)'/, unnameParameter],
  [/\(\*\).* from incompatible type '\(lambda/, dropCapture],
  [/^no matching function for call to '(min|max)'/, useWindowsMacro],
  [/^variable-sized object may not be initialized/, copyInitializer],
  // These two are known by their notes and by their line.
  [/^/, acceptTemporary],
  [/^/, compileAsLinux],
];

const LACKS_HEADER = /' file not found|^expected "FILENAME"|^"?(?:wasm|WASI) lacks|is not supported since libc\+\+/i;

/** Whether anything changed, so that another try is worth its time. */
export function repair(errors: readonly CompileError[], attempt: Attempt): boolean {
  const state = (): string =>
    JSON.stringify([attempt.texts, attempt.needsCpp17, ...attempt.preamble, ...attempt.shared]);
  const before = state();
  // Nothing else can be trusted of a unit that lacks a header.
  const fatal = errors.find(({ message }) => LACKS_HEADER.test(message));
  if (fatal) leaveOutHeader('', fatal, attempt);
  if (state() !== before) return true;
  const distinct = new Map(errors.map((error) => [JSON.stringify(error), error]));
  for (const error of [...distinct.values()].sort((a, b) => (b.column ?? 0) - (a.column ?? 0))) {
    for (const [pattern, apply] of REPAIRS) {
      const match = pattern.exec(error.message);
      if (match) apply(match[1], error, attempt);
    }
  }
  return state() !== before;
}
