// C's strings are JavaScript's, unless the program writes to their characters. Then they are arrays of codes.
import { offset } from './pointers.ts';

/** `'a'` as the number that it is in C. */
export const code = (character: string): number => character.charCodeAt(0);

/** `text[index]`, which is 0 at the end. */
export const codeAt = (text: string, index = 0): number => text.charCodeAt(index) || 0;

/** The characters before the first 0. */
export function textOf(codes: readonly number[]): string {
  let text = '';
  for (let index = 0; codes[index]; index++)
    text += String.fromCharCode(codes[index] < 0 ? codes[index] & 0xff : codes[index]);
  return text;
}

/** `strcpy` into an array of codes. */
export function writeText(codes: number[], text: string): number[] {
  for (let index = 0; index <= text.length; index++) codes[index] = codeAt(text, index);
  return codes;
}

export const codesOf = (text: string, length = 0): number[] => writeText(Array<number>(length).fill(0), text);

export const strcmp = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The text from the first place that has `wanted`. Also serves as `strchr`. */
export function strstr(text: string, wanted: string): string | null {
  return text.includes(wanted) ? text.slice(text.indexOf(wanted)) : null;
}

/** The text from the last place that has `wanted`. */
export function strrchr(text: string, wanted: string): string | null {
  return text.includes(wanted) ? text.slice(text.lastIndexOf(wanted)) : null;
}

/** `strstr`, `strchr` or `strrchr` in an array of codes, which may then be written through the result. */
export function findCodes(codes: number[], wanted: string, isLast = false): number[] | null {
  const index = isLast ? textOf(codes).lastIndexOf(wanted) : textOf(codes).indexOf(wanted);
  return index < 0 ? null : offset(codes, index);
}

/** `std::string::npos`, which its searches give for what is not there. */
export const NPOS = 0xffffffff;

/** `find_first_of`, or with `isAmong` false `find_first_not_of`. */
export function findFirstOf(text: string, characters: string, isAmong = true, start = 0): number {
  for (let index = start; index < text.length; index++) if (characters.includes(text[index]) === isAmong) return index;
  return NPOS;
}

/** `find_last_of`, or with `isAmong` false `find_last_not_of`. */
export function findLastOf(text: string, characters: string, isAmong = true, start = NPOS): number {
  for (let index = Math.min(start, text.length - 1); index >= 0; index--)
    if (characters.includes(text[index]) === isAmong) return index;
  return NPOS;
}

let untokenized = '';

/** Unlike C's, it leaves the text whole. */
export function strtok(text: string | null, delimiters: string): string | null {
  const rest = text ?? untokenized;
  let start = 0;
  while (start < rest.length && delimiters.includes(rest[start])) start++;
  let end = start;
  while (end < rest.length && !delimiters.includes(rest[end])) end++;
  untokenized = rest.slice(end + 1);
  return rest.slice(start, end) || null;
}

export const atoi = (text: string): number => Number.parseInt(text, 10) || 0;
export const atof = (text: string): number => Number.parseFloat(text) || 0;

const matches = (pattern: RegExp, character: number): number => Number(pattern.test(String.fromCharCode(character)));
export const isdigit = (character: number): number => matches(/\d/, character);
export const isalpha = (character: number): number => matches(/[a-z]/i, character);
export const isalnum = (character: number): number => matches(/[a-z\d]/i, character);
export const isupper = (character: number): number => matches(/[A-Z]/, character);
export const islower = (character: number): number => matches(/[a-z]/, character);
export const isspace = (character: number): number => matches(/[ \t-\r]/, character);
export const ispunct = (character: number): number => matches(/[!-/:-@[-`{-~]/, character);
export const isxdigit = (character: number): number => matches(/[\da-f]/i, character);
export const isprint = (character: number): number => matches(/[ -~]/, character);
export const toupper = (character: number): number => character - 32 * islower(character);
export const tolower = (character: number): number => character + 32 * isupper(character);

/** An array of codes, for what reads into a string. */
export function textRef(codes: number[]): { value: string } {
  return {
    get value() {
      return textOf(codes);
    },
    set value(text) {
      writeText(codes, text);
    },
  };
}
