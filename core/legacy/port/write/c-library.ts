// Calls of the C library.
import { isNumber, isPointerLike } from '../model/types.ts';
import { argumentsOf, hasEffects, isUnary, withoutCasts, type Node } from '../parse/ast.ts';
import { rounded } from './arithmetic.ts';
import { assignText, isDiscarded, place } from './assignments.ts';
import { quoted } from './code.ts';
import { callRuntime, NOTHING, refuse, type Context, type RuntimeName } from './context.ts';
import { textOf } from './conversions.ts';
import { slotOf } from './forms.ts';
import { characterText, constantOf, isNull, stringOf } from './literals.ts';
import { memcmp, memcpy, memset, qsort, readBinary } from './memory.ts';
import { demandArray, indexText, nonNull, pointee } from './pointers.ts';

type Translate = (context: Context, values: Node[], call: Node) => string;

const MATH =
  /^(?:__builtin_)?(a?(?:sin|cos|tan)h?|atan2|sqrt|cbrt|exp|log|log2|log10|pow|floor|ceil|trunc|hypot|f?min|f?max|f?abs|l?labs|l?round|fmod)[fl]?$/;
const AS_THEY_ARE =
  /^(?:rand|srand|[sd]rand48|s?random|clock|exit|ato[if]|strcmp|strstr|is(?:digit|alpha|alnum|upper|lower|space|print|punct|xdigit)|to(?:upp|low)er|fopen)$/;
/** Memory is collected, output is not buffered, and a page neither waits nor has a shell. */
const WITHOUT_EFFECT =
  /^(?:free|fflush|setv?buf|setlocale|system|u?sleep|Sleep|glewInit|sync_with_stdio|sleep_for|nanosleep)$/;

function mathCall(context: Context, call: Node, name: string): string {
  const values = argumentsOf(call).map((node) => context.value(node));
  if (name === 'fmod') return `(${values.join(' % ')})`;
  if (name.endsWith('round')) return callRuntime(context, 'round', ...values);
  const isExactAnyway = /min|max|abs|floor|ceil|trunc/.test(name);
  const code = `Math.${name.replace(/^(?:f|l+)(?=min|max|abs)/, '')}(${values.map((value) => (value.startsWith('[') && value.endsWith(']') ? `...${value}` : value))})`;
  return isExactAnyway ? code : rounded(context, code, context.typeOf(call));
}

function anyValue(context: Context, node: Node): string {
  const type = context.typeOf(node);
  if (isNumber(type)) return context.value(node);
  if (type.kind === 'stream' || type.of?.kind === 'stream') return nonNull(context, node);
  return isPointerLike(type) && type.of!.bits === 8
    ? textOf(context, node)
    : refuse(`Printing or passing ${type.name}`);
}

const passed = (context: Context, name: RuntimeName, values: readonly Node[]): string =>
  callRuntime(context, name, ...values.map((node) => anyValue(context, node)));

function onlyAsStatement(call: Node, code: string): string {
  return isDiscarded(call) ? code : refuse('Using the result of this call');
}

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
const prefixOf = (context: Context, text: Node, count: Node): string =>
  `${textOf(context, text)}.slice(0, ${indexText(context, count)})`;

const sprintf: Translate = (context, [target, ...rest], call) => {
  const text = passed(context, 'sprintf', isNumber(context.typeOf(rest[0])) ? rest.slice(1) : rest);
  const code = assignText(
    context,
    target,
    isNumber(context.typeOf(rest[0])) ? `${text}.slice(0, ${indexText(context, rest[0])} - 1)` : text,
  );
  if (isDiscarded(call)) return code;
  return `${code.startsWith('(') ? code : callRuntime(context, 'textOf', code)}.length`;
};
const strcpy: Translate = (context, values, call) =>
  onlyAsStatement(call, assignText(context, values[0], textOf(context, values.at(-1)!)));
const strcat: Translate = (context, values, call) =>
  onlyAsStatement(
    call,
    assignText(context, values[0], `${textOf(context, values[0])} + ${textOf(context, values.at(-1)!)}`),
  );

const FUNCTIONS: Readonly<Record<string, Translate>> = {
  printf: (context, values) => passed(context, 'printf', values),
  fprintf: (context, values) => passed(context, 'fprintf', values),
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
  perror: (context, [text]) =>
    printTo(context.runtime('stderr'), `${textOf(context, text)}, ': No such file or directory\\n'`),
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
  // The number that the C library gives, since a page has no process.
  getpid: () => '42',
  strerror: () => quoted('No such file or directory'),
  lrand48: (context) => `Math.floor(${callRuntime(context, 'drand48')} * 2 ** 31)`,
  ferror: () => '0',
  ungetc: (context, [, stream]) => `${nonNull(context, stream)}.seek(-1, 1)`,
  fgets(context, [target, size, stream], call) {
    const code = assignText(
      context,
      target,
      callRuntime(context, 'fgets', context.value(size), nonNull(context, stream)),
    );
    return isDiscarded(call) ? code : `(${code.startsWith('(') ? code : callRuntime(context, 'textOf', code)} || null)`;
  },
  fread: (context, [target, size, count, stream]) =>
    readBinary(context, target, indexText(context, size), indexText(context, count), nonNull(context, stream)),
  strlen: (context, [text]) => `${textOf(context, text)}.length`,
  strcpy,
  strcpy_s: strcpy,
  strcat,
  strcat_s: strcat,
  strncpy: (context, [target, text, count], call) =>
    onlyAsStatement(call, assignText(context, target, prefixOf(context, text, count))),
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
  strncat: (context, [target, text, count], call) =>
    onlyAsStatement(
      call,
      assignText(context, target, `${textOf(context, target)} + ${prefixOf(context, text, count)}`),
    ),
  strtol: (context, [text, end, radix]) =>
    isNull(end)
      ? `(Number.parseInt(${textOf(context, text)}, ${context.value(radix)}) || 0)`
      : refuse('strtol with an end pointer'),
  strtok: (context, [text, delimiters]) =>
    callRuntime(context, 'strtok', isNull(text) ? 'null' : textOf(context, text), textOf(context, delimiters)),
  strdup: (context, [text]) => textOf(context, text),
  strtod: (context, [text, end]) =>
    isNull(end) ? passed(context, 'atof', [text]) : refuse('strtod with an end pointer'),
  itoa: (context, [value, target, radix], call) =>
    onlyAsStatement(call, assignText(context, target, `(${context.value(value)}).toString(${context.value(radix)})`)),
  memset: (context, values, call) => onlyAsStatement(call, memset(context, values)),
  memcpy: (context, values, call) => onlyAsStatement(call, memcpy(context, values)),
  memcmp,
  qsort,
  time(context, [result]) {
    const now = callRuntime(context, 'time');
    if (isNull(result) || constantOf(result) === 0) return now;
    return isUnary(result, '&') ? `(${place(context, result.inner[0])} = ${now})` : refuse('time with a pointer');
  },
  localtime: (context, [seconds]) => callRuntime(context, 'localtime', pointee(context, seconds)),
  gmtime: (context, [seconds]) => callRuntime(context, 'gmtime', pointee(context, seconds)),
  asctime: (context, [date]) => callRuntime(context, 'asctime', pointee(context, date)),
  ctime: (context, [seconds]) =>
    callRuntime(context, 'asctime', callRuntime(context, 'localtime', pointee(context, seconds))),
  strftime(context, [target, , format, date], call) {
    if (format.kind === 'StringLiteral' && /%[^aAbBdeHImMpSTXyY%]/.test(stringOf(format)))
      refuse('This format of a time');
    return onlyAsStatement(
      call,
      assignText(context, target, callRuntime(context, 'strftime', textOf(context, format), pointee(context, date))),
    );
  },
  gettimeofday: (context, [value]) => callRuntime(context, 'gettimeofday', pointee(context, value)),
  atexit: (context, [handler]) => callRuntime(context, 'atexit', context.value(withoutCasts(handler))),
  // A page has no environment, and no file that could have been opened for writing.
  getenv: () => '(null as string | null)',
  fwrite: (_, __, call) => (isDiscarded(call) ? NOTHING : '0'),
  modf(context, [value, whole]) {
    if (hasEffects(value) || !isUnary(whole, '&')) refuse('This use of modf');
    const [code, target] = [context.value(value), place(context, whole.inner[0])];
    return `[${code} % 1, (${target} = Math.trunc(${code}))][0]`;
  },
  rint: (context, values) => passed(context, 'rint', values),
  exp2: (context, [power]) => `(2 ** ${context.value(power)})`,
  GetSystemMetrics(context, [what]) {
    const axis =
      /^SM_C([XY])SCREEN$/.exec(context.macros.textOf(what.span!.begin) ?? '')?.[1] ??
      refuse('This measure of the screen');
    return `${context.gl('glutGet')}(${context.gl(axis === 'X' ? 'GLUT_SCREEN_WIDTH' : 'GLUT_SCREEN_HEIGHT')})`;
  },
  copysign: (context, [size, sign]) => `(Math.abs(${context.value(size)}) * (${context.value(sign)} < 0 ? -1 : 1))`,
  isinf: (context, [value]) => `(Math.abs(${context.value(value)}) === Infinity)`,
  difftime: (context, [end, start]) => `(${context.value(end)} - ${context.value(start)})`,
  abort: (context) => callRuntime(context, 'assert', 'false'),
  isnan: (context, [value]) => `Number.isNaN(${context.value(value)})`,
  isfinite: (context, [value]) => `Number.isFinite(${context.value(value)})`,
  __builtin_inff: () => 'Infinity',
  __builtin_nanf: () => 'NaN',
  glewGetErrorString: () => quoted('No error'),
  evalmesh_stop: () => refuse('Code that needs a library which EvalMesh does not have'),
  evalmesh_unsupported: (_, [, , name]) => refuse(`${stringOf(name)}, which EvalMesh does not have,`),
};

const SYNONYMS: Readonly<Record<string, string>> = {
  getc: 'fgetc',
  putc: 'fputc',
  memmove: 'memcpy',
  vsnprintf: 'vsprintf',
  atol: 'atoi',
  _exit: 'exit',
  stoi: 'atoi',
  stof: 'atof',
  stod: 'atof',
  strtof: 'strtod',
  strtoul: 'strtol',
  stol: 'atoi',
  modff: 'modf',
  rintf: 'rint',
  lrint: 'rint',
  lrintf: 'rint',
  nearbyint: 'rint',
  exp2f: 'exp2',
  copysignf: 'copysign',
};

export function cLibraryCall(context: Context, call: Node, given: string): string | undefined {
  const name = Object.hasOwn(SYNONYMS, given) ? SYNONYMS[given] : given;
  const values = argumentsOf(call);
  const math = MATH.exec(name)?.[1];
  if (math && isNumber(context.typeOf(call))) return mathCall(context, call, math);
  if (WITHOUT_EFFECT.test(name)) return isDiscarded(call) ? NOTHING : '0';
  if (name === 'srand') return callRuntime(context, name, indexText(context, values[0]));
  if (AS_THEY_ARE.test(name)) {
    return callRuntime(
      context,
      name as RuntimeName,
      ...values.map((node) => (isNumber(context.typeOf(node)) ? context.value(node) : textOf(context, node))),
    );
  }
  return Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name](context, values, call) : undefined;
}
