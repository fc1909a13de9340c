// <stdio.h>
import { isNumber } from '../model/types.ts';
import { isUnary, withoutCasts } from '../parse/ast.ts';
import { assignText, isDiscarded, place } from './assignments.ts';
import { quoted } from './code.ts';
import { callRuntime, NOTHING, refuse, type RuntimeName } from './context.ts';
import { textOf } from './conversions.ts';
import { slotOf } from './forms.ts';
import { anyValue, assignedText, asTheyAre, onlyAsStatement, passed, type Library, type Translate } from './library.ts';
import { characterText, stringOf } from './literals.ts';
import { readBinary } from './memory.ts';
import { nonNull } from './nulls.ts';
import { indexText } from './operations.ts';
import { demandArray } from './pointers.ts';

const NO_SUCH_FILE = 'No such file or directory';

/** `[x, y] = scanf('%d %d', x, y)` */
function scan(name: RuntimeName, leading: number): Translate {
  return (context, values, call) => {
    const format = withoutCasts(values[leading - 1]);
    const conversions =
      format.kind === 'StringLiteral' ? stringOf(format).match(/%(?!\*)\d*[hlLz]*[a-zX[EG]/g) : undefined;
    // scanf_s has a size after each string.
    const pointers = values.slice(leading).filter((node) => !isNumber(context.typeOf(node)));
    const targets = pointers.map((argument, index) => {
      const node = withoutCasts(argument);
      const target = isUnary(node, '&') ? node.inner[0] : node;
      const isText = /[s[]$/.test(conversions?.[index] ?? '');
      if (isText && (context.typeOf(target).kind !== 'array' || context.facts.arrays.has(slotOf(context, target)))) {
        demandArray(context, target);
        return `${callRuntime(context, 'textRef', nonNull(context, target))}.value`;
      }
      if (isText || target !== node) return place(context, target);
      return place(context, { kind: 'UnaryOperator', opcode: '*', id: '', inner: [node] });
    });
    if (targets.some((target) => /\+\+|--/.test(target)))
      refuse('Reading into a place that is found with side effects');
    const scanned = callRuntime(
      context,
      name,
      ...values.slice(0, leading).map((node) => anyValue(context, node)),
      ...targets,
    );
    const assignment = targets.length > 0 ? `([${targets}] = ${scanned})` : scanned;
    return isDiscarded(call) ? assignment : `${assignment}.count`;
  };
}

const method =
  (member: string): Translate =>
  (context, [stream, ...rest]) =>
    `${nonNull(context, stream)}.${member}(${rest.map((node) => context.value(node))})`;
const printTo = (stream: string, text: string): string => `${stream}.print(${text})`;

const sprintf: Translate = (context, [target, ...rest], call) => {
  const size = isNumber(context.typeOf(rest[0])) ? rest.shift() : undefined;
  const text = passed(context, 'sprintf', rest);
  const code = assignText(context, target, size ? `${text}.slice(0, ${indexText(context, size)} - 1)` : text);
  return isDiscarded(call) ? code : `${assignedText(context, code)}.length`;
};

export const C_STDIO: Library = {
  ...asTheyAre('fopen', 'printf', 'fprintf'),
  sprintf,
  snprintf: sprintf,
  sprintf_s: sprintf,
  vprintf: (context, [format, list]) =>
    callRuntime(context, 'printf', textOf(context, format), `...${context.value(list)}`),
  vfprintf: (context, [stream, format, list]) =>
    callRuntime(context, 'fprintf', nonNull(context, stream), textOf(context, format), `...${context.value(list)}`),
  vsprintf: (context, values, call) =>
    onlyAsStatement(
      call,
      assignText(
        context,
        values[0],
        callRuntime(context, 'sprintf', textOf(context, values.at(-2)!), `...${context.value(values.at(-1)!)}`),
      ),
    ),
  puts: (context, [text]) =>
    printTo(
      context.runtime('stdout'),
      text.kind === 'StringLiteral' && !text.span!.begin.spelling
        ? quoted(`${stringOf(text)}\n`)
        : `${textOf(context, text)}, '\\n'`,
    ),
  perror: (context, [text]) => printTo(context.runtime('stderr'), `${textOf(context, text)}, ': ${NO_SUCH_FILE}\\n'`),
  strerror: () => quoted(NO_SUCH_FILE),
  fputs: (context, [text, stream]) => printTo(nonNull(context, stream), textOf(context, text)),
  putchar: (context, [character]) => printTo(context.runtime('stdout'), characterText(context, character)),
  fputc: (context, [character, stream]) => printTo(nonNull(context, stream), characterText(context, character)),
  scanf: scan('scanf', 1),
  fscanf: scan('fscanf', 2),
  sscanf: scan('sscanf', 2),
  getchar: (context) => `${context.runtime('stdin')}.get()`,
  fgetc: method('get'),
  fseek: method('seek'),
  fclose: method('close'),
  rewind: (context, [stream]) => `${nonNull(context, stream)}.seek(0)`,
  ftell: (context, [stream]) => `${nonNull(context, stream)}.position`,
  feof: (context, [stream]) => `Number(${nonNull(context, stream)}.eof)`,
  ferror: () => '0',
  ungetc: (context, [, stream]) => `${nonNull(context, stream)}.seek(-1, 1)`,
  fgets(context, [target, size, stream], call) {
    const code = assignText(
      context,
      target,
      callRuntime(context, 'fgets', context.value(size), nonNull(context, stream)),
    );
    return isDiscarded(call) ? code : `(${assignedText(context, code)} || null)`;
  },
  fread: (context, [target, size, count, stream]) =>
    readBinary(context, target, indexText(context, size), indexText(context, count), nonNull(context, stream)),
  // No file can have been opened for writing.
  fwrite: (_, __, call) => (isDiscarded(call) ? NOTHING : '0'),
};
