// A header that is absent stops only what needs it. Its #include goes, and then whatever no longer compiles.
import type { Diagnostic } from '../../../gl/state.ts';
import { ENTRY_FILE } from '../../program.ts';
import { INCLUDE } from '../../project/includes.ts';
import { blanked } from '../c-text.ts';
import { closingOf, outlineOf, type Outline } from '../outline.ts';
import { editAll, textAround, type AbsentHeader, type Attempt, type CompileError, type Repair } from './attempt.ts';
import { declarationAround, statementAround, type Span } from './spans.ts';

/** What Qt and MFC put into a class, and is no C++. */
const CLASS_MACROS =
  /\bQ_OBJECT\b|^[ \t]*(?:signals|Q_SIGNALS)\s*:|\b(?:slots|Q_SLOTS)(?=\s*:)|\b(?:emit|afx_msg)(?= +\w)|\b(?:DECLARE|IMPLEMENT)_(?:DYN\w+|SERIAL|MESSAGE_MAP)\(.*\)|\bBEGIN_MESSAGE_MAP[^]*?END_MESSAGE_MAP\(\)|#define new DEBUG_NEW/gm;

const WINDOWS_HEADER = 'windows.h';
const WINDOWS_NAME = /^(?:use of undeclared identifier|unknown type name) '(?!GL)[A-Z]\w+'/;
const BARE_DECLARATION = /^(?!(?:return|delete|throw|goto)\b)[\w:]+(?:<[^;=()]*>)?[\s*]+\w[\w\s*,[\]]*;$/;

/** A library's headers are absent together. */
const libraryOf = (path: string): string =>
  /^Q[A-Zt]|^afx/.test(path) ? path.slice(0, 1) : (/^(?!sys\/)[\w-]+\//.exec(path)?.[0] ?? path);

/** Also for a system header that refuses WebAssembly, whose error is placed at the #include. */
export const leaveOutHeader: Repair = (_, error, attempt) => {
  const line = textAround({ ...error, column: 1 }, attempt)[1].split('\n', 1)[0];
  const path = [...line.matchAll(INCLUDE)][0]?.[3];
  if (!path || path.startsWith('/program/')) return;
  const library = libraryOf(path);
  const isOfLibrary = (other: string): boolean => libraryOf(other) === library;
  const files = Object.keys(attempt.texts).filter((file) =>
    [...attempt.texts[file].matchAll(INCLUDE)].some((match) => isOfLibrary(match[3])),
  );
  editAll(attempt, (text) => {
    const rest = text.replace(INCLUDE, (whole, _directive, _quote, other: string) =>
      isOfLibrary(other) ? blanked(whole) : whole,
    );
    return library === 'Q' || library === 'a' ? rest.replace(CLASS_MACROS, blanked) : rest;
  });
  attempt.absent.push({
    path,
    place: { file: error.file, line: error.line },
    files,
    isNeeded: false,
    orphans: new Set(),
  });
};

/** Win32's dialogs, controls and processes are absent in the same way, from the header that stands in for its own. */
function admitPartialWin32(errors: readonly CompileError[], { texts, absent }: Attempt): void {
  const { file, line } = errors.find(({ message }) => WINDOWS_NAME.test(message)) ?? {};
  const isWin32 = Object.values(texts).some((text) => /\bWinMain\s*\(/.test(text));
  if (!file || !isWin32 || absent.some(({ path }) => path === WINDOWS_HEADER)) return;
  absent.push({
    path: WINDOWS_HEADER,
    place: { file, line },
    files: Object.keys(texts),
    isNeeded: false,
    orphans: new Set(),
  });
}

const lackOf = ({ path }: AbsentHeader): string =>
  path === WINDOWS_HEADER ? 'is supported only in part' : 'was not found in the project';

/** What follows from each absence is known only of a program that `hasBuilt`. */
export function absenceFindings(absent: readonly AbsentHeader[], hasBuilt = true): Diagnostic[] {
  const distinct = absent.filter(({ path }, index) => absent.findIndex((other) => other.path === path) === index);
  return distinct.map((header) => {
    const effect = header.isNeeded
      ? ' A line that needs what is missing stops the program when it is reached.'
      : ' Nothing of it is used.';
    return { ...header.place, message: `${header.path} ${lackOf(header)}.${hasBuilt ? effect : ''}` };
  });
}

interface Cut extends Span {
  readonly replacement?: string;
}

/** One item of a list of bases or of member initializers, with a comma or the colon. */
function listItemAround(code: string, offset: number): Span {
  const before = /(?:,|(?<!:):(?!:))(?:[\w\s]|::)*$/.exec(code.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
  let end = offset + /^[\w\s:]*(?:<[^{;]*?>\s*)?/.exec(code.slice(offset))![0].length;
  if (code[end] === '(') end = closingOf(code, end) + 1;
  const comma = /^\s*,/.exec(code.slice(end))?.[0] ?? '';
  const start = offset - before.length;
  return comma ? { start: start + 1, end: end + comma.length } : { start, end };
}

function cutFor({ message }: CompileError, { code, functions }: Outline, offset: number, header: AbsentHeader): Cut {
  const owner = functions.find(({ start, end }) => start <= offset && offset < end);
  if (owner && offset > owner.body) {
    const span = statementAround(code, owner.body, offset);
    // Nothing is ever caught, but a try needs its handler.
    if (/^catch\b/.test(code.slice(span.start, span.end))) return { ...span, replacement: 'catch (int) {}' };
    // A variable that is only declared does nothing. Its uses are cut in their turn.
    if (BARE_DECLARATION.test(code.slice(span.start, span.end))) return span;
    const callee = /^(\w+)\s*\(/.exec(code.slice(span.start, span.end))?.[1];
    // A window's own calls, such as update() or setWindowTitle(), draw nothing.
    if (
      callee &&
      message.startsWith(`use of undeclared identifier '${callee}'`) &&
      header.orphans.has(owner.scopes.at(-1)!)
    )
      return { ...span, replacement: `evalmesh_unsupported(__FILE__, __LINE__, "${callee}");` };
    const reason = `This line cannot run, probably since ${header.path} ${lackOf(header)}: ${message}`;
    return { ...span, replacement: `evalmesh_stop(__FILE__, __LINE__, ${JSON.stringify(reason)});` };
  }
  if (/'override'/.test(message))
    return { start: offset, end: offset + /^(?:override)?/.exec(code.slice(offset))![0].length };
  const derived = /\b(?:class|struct)\s+(?:\w+\s+)?(\w+)\s*:[^{};]*$/.exec(
    code.slice(Math.max(0, offset - 200), offset),
  )?.[1];
  if (derived) header.orphans.add(derived);
  if (derived || message.startsWith('member initializer')) return listItemAround(code, offset);
  return declarationAround(code, offset, owner);
}

/** Whether anything changed. `files` are those that the unit includes. */
export function cutWhatNeedsAbsent(
  errors: readonly CompileError[],
  attempt: Attempt,
  files: readonly string[],
): boolean {
  admitPartialWin32(errors, attempt);
  const headers = attempt.absent.filter((each) => each.files.some((file) => files.includes(file)));
  const placed = errors.filter(({ file = '', column }) => column && file in attempt.texts && file !== ENTRY_FILE);
  if (headers.length === 0 || placed.length === 0) return false;

  // A pointer needs only the name of its type, and so its function can stay.
  const pointers = placed.flatMap((error) =>
    error.message.startsWith('unknown type name')
      ? (/^(\w+)\s*[*&]/.exec(textAround(error, attempt)[1])?.[1] ?? [])
      : [],
  );
  const declarations = pointers
    .map((name) => `typedef struct ${name} ${name};`)
    .filter((line) => !attempt.preamble.has(line));
  for (const line of declarations) attempt.preamble.add(line);
  if (declarations.length > 0) return true;

  let hasCut = false;
  for (const file of new Set(placed.map((error) => error.file!))) {
    let text = attempt.texts[file];
    const outline = outlineOf(text);
    const cuts = placed
      .filter((error) => error.file === file)
      .map((error) => {
        const header = likeliestHeader(headers, error);
        header.isNeeded = true;
        return cutFor(error, outline, textAround(error, attempt)[0].length, header);
      });
    let limit = Infinity;
    // From the end, so that offsets hold. Of several errors in one statement, the first counts.
    for (const { start, end, replacement = '' } of cuts.toSorted((a, b) => b.start - a.start)) {
      if (end > limit) continue;
      const linesAndDirectives = text.slice(start, end).replace(/^(?![ \t]*#).+/gm, '');
      text = text.slice(0, start) + replacement + linesAndDirectives + text.slice(end);
      limit = start;
    }
    hasCut ||= text !== attempt.texts[file];
    attempt.texts[file] = text;
  }
  return hasCut;
}

/** One whose path starts as the unknown name does, or else one that is known to be needed, or one that the error's own file includes. */
function likeliestHeader(headers: readonly AbsentHeader[], { file, message }: CompileError): AbsentHeader {
  const start = /'([A-Za-z]{2,3})/.exec(message)?.[1].toLowerCase();
  const named =
    headers.find(({ path }) => start && path.toLowerCase().includes(start)) ??
    headers.find(({ path }) => path === WINDOWS_HEADER);
  return (
    named ??
    headers.find(({ isNeeded }) => isNeeded) ??
    headers.findLast(({ files }) => files.includes(file!)) ??
    headers[0]
  );
}
