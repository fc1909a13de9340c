// <string.h> and <ctype.h>.
import type { Node } from '../parse/ast.ts';
import { assignText } from './assignments.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { asTheyAre, onlyAsStatement, passed, type Library, type Translate } from './library.ts';
import { characterText, isNull } from './literals.ts';
import { memcmp, memcpy, memset } from './memory.ts';
import { indexText } from './operations.ts';

const prefixOf = (context: Context, text: Node, count: Node): string =>
  `${textOf(context, text)}.slice(0, ${indexText(context, count)})`;

const strcpy: Translate = (context, values, call) =>
  onlyAsStatement(call, assignText(context, values[0], textOf(context, values.at(-1)!)));
const strcat: Translate = (context, values, call) =>
  onlyAsStatement(
    call,
    assignText(context, values[0], `${textOf(context, values[0])} + ${textOf(context, values.at(-1)!)}`),
  );

export const C_STRINGS: Library = {
  ...asTheyAre('atoi', 'atof', 'strcmp', 'strstr', 'toupper', 'tolower'),
  ...asTheyAre('isdigit', 'isxdigit', 'isalpha', 'isalnum', 'isupper', 'islower', 'isspace', 'isprint', 'ispunct'),
  strlen: (context, [text]) => `${textOf(context, text)}.length`,
  strcpy,
  strcpy_s: strcpy,
  strcat,
  strcat_s: strcat,
  strncpy: (context, [target, text, count], call) =>
    onlyAsStatement(call, assignText(context, target, prefixOf(context, text, count))),
  strncat: (context, [target, text, count], call) =>
    onlyAsStatement(
      call,
      assignText(context, target, `${textOf(context, target)} + ${prefixOf(context, text, count)}`),
    ),
  strncmp: (context, [a, b, count]) =>
    callRuntime(context, 'strcmp', prefixOf(context, a, count), prefixOf(context, b, count)),
  strcasecmp: (context, texts) =>
    callRuntime(context, 'strcmp', ...texts.map((text) => `${textOf(context, text)}.toLowerCase()`)),
  strchr: (context, [text, character]) =>
    callRuntime(context, 'strstr', textOf(context, text), characterText(context, character)),
  strrchr: (context, [text, character]) =>
    callRuntime(context, 'strrchr', textOf(context, text), characterText(context, character)),
  strcspn: (context, [text, stops]) =>
    `Math.min(${passed(context, 'findFirstOf', [text, stops])}, ${textOf(context, text)}.length)`,
  strtok: (context, [text, delimiters]) =>
    callRuntime(context, 'strtok', isNull(text) ? 'null' : textOf(context, text), textOf(context, delimiters)),
  strdup: (context, [text]) => textOf(context, text),
  strtol: (context, [text, end, radix]) =>
    isNull(end)
      ? `(Number.parseInt(${textOf(context, text)}, ${context.value(radix)}) || 0)`
      : refuse('strtol with an end pointer'),
  strtod: (context, [text, end]) =>
    isNull(end) ? passed(context, 'atof', [text]) : refuse('strtod with an end pointer'),
  itoa: (context, [value, target, radix], call) =>
    onlyAsStatement(call, assignText(context, target, `(${context.value(value)}).toString(${context.value(radix)})`)),
  memset: (context, values, call) => onlyAsStatement(call, memset(context, values)),
  memcpy: (context, values, call) => onlyAsStatement(call, memcpy(context, values)),
  memcmp,
};
