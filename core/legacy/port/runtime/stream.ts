// One class serves as FILE and as all of C++'s streams.
import { sprintf } from './format.ts';
import { findFile, system } from './system.ts';

export const EOF = -1;

const SPACE = /\s*/y;
const INTEGER = /[+-]?\d+/y;
const FLOAT = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const WORD = /\S+/y;
const CHARACTER = /[^]/y;

export class Stream {
  /** A read has met the end. */
  eof = false;
  /** No read has failed. */
  ok = true;
  isOpen = true;
  position = 0;
  /** `gcount`: the bytes that the last `fread` took. */
  lastCount = 0;
  /** How `print` writes numbers: the digits, and printf's letter. */
  precision = 6;
  notation: 'g' | 'f' | 'e' = 'g';
  keepsZeros = false;
  /** How `pad` fills a field. */
  fill = ' ';
  align: 'left' | 'right' = 'right';
  /** `>>` passes over white space first. */
  skipsSpace = true;

  /** `contents` has one character for each byte of a file. A console has `device` in its place. */
  constructor(
    public contents = '',
    readonly device?: { read(): string; write(text: string): void },
  ) {}

  /** For reading only: a page has no files to write. */
  open(path: string, mode = 'r'): this {
    const bytes = /[wa+]/.test(mode) ? undefined : findFile(path);
    this.reset(Array.from(bytes ?? [], (byte) => String.fromCharCode(byte)).join(''));
    this.isOpen = bytes !== undefined;
    this.ok = this.isOpen;
    return this;
  }

  close(): void {
    this.isOpen = false;
  }

  reset(contents: string): void {
    this.contents = contents;
    this.seek(0);
  }

  clear(): void {
    this.ok = true;
    this.eof = false;
  }

  /** `origin` is 0 for the start, 1 for the position and 2 for the end. */
  seek(count: number, origin = 0): number {
    this.position = [0, this.position, this.contents.length][origin] + count;
    this.clear();
    return 0;
  }

  /** `<<`. A number is written as a `double` is. */
  print(...values: (string | number)[]): this {
    const text = values.map((value) => this.textOf(value)).join('');
    if (this.device) this.device.write(text);
    else this.contents += text;
    return this;
  }

  private textOf(value: string | number): string {
    return typeof value === 'string'
      ? value
      : sprintf(`%${this.keepsZeros ? '#' : ''}.${this.precision}${this.notation}`, value);
  }

  /** `<< setw(width) << value` */
  pad(value: string | number, width: number): this {
    const text = this.textOf(value);
    return this.print(this.align === 'left' ? text.padEnd(width, this.fill) : text.padStart(width, this.fill));
  }

  /** All that has not been read. */
  readRest(): string {
    return this.take(/[^]*/y) ?? '';
  }

  format(
    settings: Partial<Pick<Stream, 'precision' | 'notation' | 'keepsZeros' | 'fill' | 'align' | 'skipsSpace'>>,
  ): this {
    return Object.assign(this, settings);
  }

  /** The next character's code, which stays unread. */
  peek(): number {
    if (this.position >= this.contents.length) this.contents += this.device?.read() ?? '';
    if (this.position < this.contents.length) return this.contents.charCodeAt(this.position);
    this.eof = true;
    return EOF;
  }

  get(): number {
    const character = this.peek();
    if (character === EOF) this.ok = false;
    else this.position++;
    return character;
  }

  /** Reads what a sticky pattern matches, up to `limit` characters of it. */
  take(pattern: RegExp, limit = Infinity): string | undefined {
    this.peek();
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.contents)?.[0].slice(0, limit);
    this.position += text?.length ?? 0;
    return text;
  }

  skipSpace(): void {
    while (this.take(SPACE));
  }

  /** These four are `>>`. They give undefined where it leaves the variable as it was. */
  readInt(): number | undefined {
    return this.extract(INTEGER, Number);
  }

  readFloat(): number | undefined {
    return this.extract(FLOAT, Number);
  }

  readWord(): string | undefined {
    return this.extract(WORD, String);
  }

  readChar(): number | undefined {
    return this.extract(CHARACTER, (text) => text.charCodeAt(0));
  }

  /** `getline`, which reads the delimiter and leaves it out. */
  readLine(delimiter = '\n'): string {
    if (!this.ok || this.peek() === EOF) {
      this.ok = false;
      return '';
    }
    const end = this.contents.indexOf(delimiter, this.position);
    const line = this.contents.slice(this.position, end < 0 ? undefined : end);
    this.position += line.length + Number(end >= 0);
    this.eof = end < 0;
    return line;
  }

  ignore(count = 1, delimiter = EOF): this {
    for (let read = 0; read < count && this.peek() !== EOF; read++) if (this.get() === delimiter) break;
    return this;
  }

  private extract<T>(pattern: RegExp, parse: (text: string) => T): T | undefined {
    if (this.ok && this.skipsSpace) this.skipSpace();
    if (this.ok) this.peek();
    if (this.eof) this.ok = false;
    if (!this.ok) return undefined;
    const text = this.take(pattern);
    this.ok = text !== undefined;
    if (!this.device && pattern !== CHARACTER) this.peek();
    return parse(text ?? '');
  }
}

const terminal = { read: (): string => system.read(), write: (text: string): void => system.write(text) };
export const stdin = new Stream('', terminal);
export const stdout = new Stream('', terminal);
export const stderr = new Stream('', terminal);
