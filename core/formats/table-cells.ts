// Splits a table into cells, and reads its numbers in whichever locale it was saved.
import papaparse from 'papaparse';
import { parseNumber } from './numbers.ts';
import { COMMENT, linesOf, quoted } from './text.ts';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** How many lines decide a table's separator and its number of columns. */
const SAMPLE_LINES = 100;
/** A quoted cell that runs on for longer than this has lost its closing quote. */
const MAX_LINES_IN_CELL = 200;
/** Digits and separators only, so that there is no comment, bracket or quote to look for. */
const PLAIN_LINE = /^[-+\d.e,\s]*$/;
/** 1.234 or 1,234: a little more than one, or than a thousand. */
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[-+−]?[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
/** As in #N/A, #DIV/0! and their translations. Taken for a comment, it would drop its row in silence. */
const FAILED_FORMULA = /#(?:N\/?[ADV]\b|[¡¿]?[\p{Lu}/0]+[!?])(?=\s*(?:[,;|\d+-]|$))/u;
const KEPT_OR_COMMENT = new RegExp(`"[^"]*"|${FAILED_FORMULA.source}|(${COMMENT.source})`, 'gsu');

/** Where a number has both marks, or repeats one, it says itself which groups its thousands. */
function valueOf(cell: string): number {
  const plain = parseNumber(cell);
  if (!Number.isNaN(plain)) return plain;
  const group = AMBIGUOUS.test(cell) ? undefined : GROUPED.exec(cell)?.[1];
  const digits = group ? cell.replaceAll(group, '') : cell;
  return parseNumber(digits.replace(',', '.').replace(/(?<=[\d.])f$/i, ''));
}

export const isNumeric = (cell: string | undefined): boolean => cell !== undefined && !Number.isNaN(valueOf(cell));

/** The marks that the unambiguous numbers use before their decimals, and between their thousands. */
function marksIn(cells: Iterable<string>): { decimal: Set<string>; thousands: Set<string> } {
  const marks = { decimal: new Set<string>(), thousands: new Set<string>() };
  for (const cell of cells) {
    if (AMBIGUOUS.test(cell) || !isNumeric(cell)) continue;
    const decimal = /([.,])[^.,]*$/.exec(cell)?.[1];
    const thousands = GROUPED.exec(cell)?.[1];
    if (decimal && !Number.isInteger(valueOf(cell))) marks.decimal.add(decimal);
    if (thousands) marks.thousands.add(thousands);
  }
  return marks;
}

/** Settles each ambiguous number by the decimal mark of the table's other cells. NaN for what is no number. */
export function cellReader(
  allCells: () => Iterable<string>,
): (cell: string, fail: (reason: string) => never) => number {
  let marks: ReturnType<typeof marksIn> | undefined;
  return (cell, fail) => {
    if (!AMBIGUOUS.test(cell)) return valueOf(cell);
    marks ??= marksIn(allCells());
    const mark = cell.at(-4)!;
    if (marks.decimal.has(mark)) return valueOf(cell);
    if (marks.thousands.has(mark)) return valueOf(cell.replace(mark, ''));
    return marks.decimal.size === 0
      ? valueOf(cell)
      : fail(`${quoted(cell)} has another decimal mark than the rest. Save the table without thousands separators`);
  };
}

/** By RFC 4180, except that blanks may stand before an opening quote, as people type them. */
function parseQuoted(record: string, separator: string): { cells: string[]; isOpen: boolean } {
  const tidy = separator === ' ' ? record.replace(/[^\S\n]+/g, ' ') : record.replace(/(^|[,;|\t]) +"/g, '$1"');
  const { data, errors } = papaparse.parse(tidy, { delimiter: separator, newline: '\r' });
  return { cells: data[0] ?? [], isOpen: errors.length === 1 && errors[0].code === 'MissingQuotes' };
}

function cellsOf(record: string, separator: string): string[] {
  const untrimmed = record.includes('"')
    ? parseQuoted(record, separator).cells
    : record.split(separator === ' ' ? /\s/ : separator);
  const cells = untrimmed.map((cell) => cell.trim());
  if (separator === ' ') return cells.filter(Boolean);
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** The separator that leaves the most rows of numbers, and the least else. A tie goes to the earlier. */
function separatorOf(sample: readonly string[]): string {
  const score = (separator: string): number =>
    sample.reduce((sum, line) => {
      const cells = cellsOf(line, separator).filter(Boolean);
      const numbers = cells.filter((cell) => isNumeric(cell) && (separator === ',' || !cell.endsWith(','))).length;
      const merged = cells.filter((cell) => !isNumeric(cell) && /\d[\s;|,]+[-+.]?\d/.test(cell)).length;
      return sum + (numbers < 2 ? 0 : 1 / (1 + merged));
    }, 0);
  return [';', '|', ',', '\t', ' '].reduce((best, next) => (score(next) > score(best) ? next : best));
}

/** Brackets around points become line breaks: `{{0, 1, 2}, {3, 4, 5}};` and `(0, 1) (2, 3)`. */
function unbracketed(line: string): string[] {
  // Brackets in a quoted label, beside the numbers of the row, are part of the label.
  const unquoted = line.replace(/"[^"]*"/g, '');
  if (unquoted !== line && /\d[^\d.]+[\d.]/.test(unquoted) && !/[[({]/.test(unquoted)) return [line];
  const groups = [...line.matchAll(/[[({]([^[\](){}]*)[\])}]/g)].map((match) => match[1]);
  const points = groups.filter((group) => /^[\d\s.,;+\-−edf]*$/i.test(group) && /[\d.f][\s,;]+[-+−.\d]/i.test(group));
  if (points.length > 0) return points;
  return /^[\s[\](){},;]*$/.test(line) ? [] : [line];
}

/** A line of several points, as in `0,1,2; 3,4,5`. Pairs would be numbers with decimal commas, so it takes triples. */
function unlisted(line: string): string[] {
  const groups = line.replace(/,\s+/g, ',').match(/[^\s;]+/g) ?? [];
  const isPoint = (group: string): boolean => {
    const cells = group.split(',');
    return cells.length >= 3 && !isNumeric(group) && cells.every(isNumeric);
  };
  return groups.length > 1 && groups.every(isPoint) ? groups : [line];
}

/** What a line holds once its comment is gone: mostly one record, but there may be several points. */
function recordsIn(line: string): string[] {
  if (PLAIN_LINE.test(line)) return line.includes(',') && /\s/.test(line) ? unlisted(line) : [line];
  if (line.startsWith('```')) return [];
  // Normalising turns full-width digits and unbreakable spaces into plain ones.
  const normal = line.normalize('NFKC');
  // A title row often starts with #, as a comment or as the name of the column that numbers the rows.
  const titled = /^\s*#[\s,;]*x\b/i.test(normal) ? normal.replace(/^\s*#\s*/, '') : normal;
  const bare = titled.replace(KEPT_OR_COMMENT, (match, comment) => (comment ? '' : match));
  return unbracketed(bare).flatMap(unlisted);
}

function* rowsSplitBy(text: string, separator: string, onUnclosedQuote?: (line: number) => never): Generator<Row> {
  const lines = linesOf(text);
  let number = 0;
  for (let line of lines) {
    number++;
    const first = number;
    const opensQuote = (): boolean =>
      line.includes('"') && !/^\s*(#|\/\/)/.test(line) && parseQuoted(line, separator).isOpen;
    while (opensQuote()) {
      const next = lines.next();
      if (next.done || number - first > MAX_LINES_IN_CELL) return onUnclosedQuote?.(first);
      line += `\n${next.value}`;
      number++;
    }
    for (const record of recordsIn(line)) {
      const cells = cellsOf(record, separator);
      if (cells.length > 0) yield { cells, line: first };
    }
  }
}

/** The first few of some items, with no work done for the rest. */
export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

function* recordsWithDigits(text: string): Generator<string> {
  for (const line of linesOf(text)) if (/\p{N}/u.test(line)) yield* recordsIn(line);
}

/** Programs that align columns pad a short cell with a second tab. A row that fills every column without its empty cells has been padded. */
function* withoutPadding(rows: Iterable<Row>, columnCount: number): Generator<Row> {
  for (const row of rows) {
    const filled = row.cells.length > columnCount ? row.cells.filter(Boolean) : undefined;
    yield filled?.length === columnCount ? { ...row, cells: filled } : row;
  }
}

/** Without blank lines and comments. Each call of the result reads the text anew, so no table is ever held whole. */
export function rowsOf(text: string, onUnclosedQuote?: (line: number) => never): () => Iterable<Row> {
  const separator = separatorOf(firstOf(recordsWithDigits(text), SAMPLE_LINES));
  const rows = (): Iterable<Row> => rowsSplitBy(text, separator, onUnclosedQuote);
  if (separator !== '\t') return rows;
  const columnCount = Math.max(...firstOf(rows(), SAMPLE_LINES).map(({ cells }) => cells.filter(Boolean).length));
  return () => withoutPadding(rows(), columnCount);
}
