// A header that is absent stops only what needs it. Its #include goes, and then whatever no longer compiles.
import type { Diagnostic } from '../../../gl/state.ts';
import { ENTRY_FILE } from '../../program.ts';
import { INCLUDE } from '../../project/includes.ts';
import { blanked } from '../c-text.ts';
import { closingOf, outlineOf, type Outline } from '../outline.ts';
import {
  editAll,
  lineOf,
  mentions,
  textAround,
  USES_WIN32,
  type AbsentHeader,
  type Attempt,
  type CompileError,
  type Repair,
} from './attempt.ts';
import { declarationAround, statementAround, type Span } from './spans.ts';

/** What Qt and MFC put into a class, and is no C++. */
const CLASS_MACROS =
  /\bQ_OBJECT\b|^[ \t]*(?:signals|Q_SIGNALS)\s*:|\b(?:slots|Q_SLOTS)(?=\s*:)|\b(?:emit|afx_msg)(?= +\w)|\b(?:DECLARE|IMPLEMENT)_(?:DYN\w+|SERIAL|MESSAGE_MAP)\(.*\)|\bBEGIN_MESSAGE_MAP[^]*?END_MESSAGE_MAP\(\)|#define new DEBUG_NEW/gm;

/** With the groups of `INCLUDE`. */
const COMPUTED_INCLUDE = /^([ \t]*#[ \t]*include)([ \t]+)(\w+)/gm;
const UNKNOWN_NAME = /^(?:use of undeclared identifier|unknown type name) '(\w+)'/;
/** The headers that ours stand in for only in part, each with the names that it may lack. */
const PARTIAL_HEADERS = [
  { path: 'SDL.h', names: /^(?:SDL|IMG|Mix|MIX|TTF)_/, use: /<evalmesh\/sdl/ },
  { path: 'glfw3.h', names: /^(?:glfw|GLFW)/, use: /<evalmesh\/glfw/ },
  { path: 'windows.h', names: /^(?!GL|SDL_)[A-Z]\w/, use: USES_WIN32 },
];
/** Captures the base class, if one is named, and the method. */
const OWN_CALL = /^(?:this\s*->\s*|(\w+)::)?(\w+)\s*\(/;
const BARE_DECLARATION = /^(?!(?:return|delete|throw|goto)\b)[\w:]+(?:<[^;=()]*>)?[\s*]+\w[\w\s*,[\]]*;$/;

/** A library's headers are absent together. */
const libraryOf = (path: string): string =>
  /^Q[A-Zt]|^afx/.test(path) ? path.slice(0, 1) : (/^FT_|^(?!sys\/)[\w-]+\//.exec(path)?.[0] ?? path);

/** Also for a system header that refuses WebAssembly, whose error is placed at the #include. */
export const leaveOutHeader: Repair = (_, error, attempt) => {
  const line = lineOf(error, attempt);
  // FreeType's headers are named by macros, such as FT_GLYPH_H.
  const directive = line.search(INCLUDE) < 0 ? COMPUTED_INCLUDE : INCLUDE;
  const path = [...line.matchAll(directive)][0]?.[3];
  if (!path || path.startsWith('/program/')) return;
  const library = libraryOf(path);
  const isOfLibrary = (other: string): boolean => libraryOf(other) === library;
  const files = Object.keys(attempt.texts).filter((file) =>
    [...attempt.texts[file].matchAll(directive)].some((match) => isOfLibrary(match[3])),
  );
  if (files.length === 0) return;
  editAll(attempt, (text) => {
    const rest = text.replace(directive, (whole, _directive, _quote, other: string) =>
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

const unknownName = ({ message }: CompileError): string => UNKNOWN_NAME.exec(message)?.[1] ?? '';
const partialHeader = ({ path }: AbsentHeader): (typeof PARTIAL_HEADERS)[number] | undefined =>
  PARTIAL_HEADERS.find((each) => each.path === path);

/** Win32's dialogs or SDL's threads are absent in the same way, from the headers that stand in for their own. */
function admitPartialHeaders(errors: readonly CompileError[], attempt: Attempt): void {
  const { texts, absent } = attempt;
  for (const { path, names, use } of PARTIAL_HEADERS) {
    const { file, line } = errors.find((error) => names.test(unknownName(error))) ?? {};
    if (!file || !mentions(attempt, use) || absent.some((header) => header.path === path)) continue;
    absent.push({ path, place: { file, line }, files: Object.keys(texts), isNeeded: false, orphans: new Set() });
  }
}

const lackOf = (header: AbsentHeader): string =>
  partialHeader(header) ? 'is supported only in part' : 'was not found in the project';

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
    const statement = code.slice(span.start, span.end);
    // Nothing is ever caught, but a try needs its handler.
    if (/^catch\b/.test(statement)) return { ...span, replacement: 'catch (int) {}' };
    // A variable that is only declared does nothing. Its uses are cut in their turn.
    if (BARE_DECLARATION.test(statement)) return span;
    const [, base, callee] = OWN_CALL.exec(statement) ?? [];
    const unknown = /^(?:use of undeclared identifier|no member named) '(\w+)'/.exec(message)?.[1];
    // A window's own calls, such as update() or setWindowTitle(), draw nothing.
    if (callee && unknown === (base ?? callee) && header.orphans.has(owner.scopes.at(-1)!))
      return { ...span, replacement: `evalmesh_unsupported(__FILE__, __LINE__, "${callee}");` };
    const reason = `This line cannot run, probably since ${header.path} ${lackOf(header)}: ${message}`;
    const stop = `evalmesh_stop(__FILE__, __LINE__, ${JSON.stringify(reason)})`;
    // It may end a do loop.
    return { ...span, replacement: /^while\b/.test(statement) ? `while (${stop});` : `${stop};` };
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
  admitPartialHeaders(errors, attempt);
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
function likeliestHeader(headers: readonly AbsentHeader[], error: CompileError): AbsentHeader {
  const { file, message } = error;
  const start = /'([A-Za-z]{2,3})/.exec(message)?.[1].toLowerCase();
  const named =
    headers.find(({ path }) => start && path.toLowerCase().includes(start)) ??
    headers.find((header) => partialHeader(header)?.names.test(unknownName(error)));
  return (
    named ??
    headers.find(({ isNeeded }) => isNeeded) ??
    headers.findLast(({ files }) => files.includes(file!)) ??
    headers[0]
  );
}
