// The way from a call of the C library to the part that writes it.
import { argumentsOf, withoutCasts, type Node } from '../parse/ast.ts';
import { isDiscarded } from './assignments.ts';
import { C_MATH, mathCall } from './c-math.ts';
import { C_STDIO } from './c-stdio.ts';
import { C_STRINGS } from './c-strings.ts';
import { C_TIME } from './c-time.ts';
import { quoted } from './code.ts';
import { callRuntime, NOTHING, refuse, type Context } from './context.ts';
import { asTheyAre, type Library } from './library.ts';
import { stringOf } from './literals.ts';
import { qsort } from './memory.ts';

/** Memory is collected, output is not buffered, and a page neither waits nor has a shell. */
const WITHOUT_EFFECT =
  /^(?:free|fflush|setv?buf|setlocale|system|u?sleep|Sleep|glewInit|sync_with_stdio|sleep_for|nanosleep)$/;

const FUNCTIONS: Library = {
  ...C_MATH,
  ...C_STDIO,
  ...C_STRINGS,
  ...C_TIME,
  ...asTheyAre('exit'),
  // The number that the C library gives, since a page has no process.
  getpid: () => '42',
  qsort,
  atexit: (context, [handler]) => callRuntime(context, 'atexit', context.value(withoutCasts(handler))),
  getenv: () => '(null as string | null)',
  GetSystemMetrics(context, [what]) {
    const axis =
      /^SM_C([XY])SCREEN$/.exec(context.macros.textOf(what.span!.begin) ?? '')?.[1] ??
      refuse('This measure of the screen');
    return `${context.gl('glutGet')}(${context.gl(axis === 'X' ? 'GLUT_SCREEN_WIDTH' : 'GLUT_SCREEN_HEIGHT')})`;
  },
  abort: (context) => callRuntime(context, 'assert', 'false'),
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
  if (WITHOUT_EFFECT.test(name)) return isDiscarded(call) ? NOTHING : '0';
  return Object.hasOwn(FUNCTIONS, name)
    ? FUNCTIONS[name](context, argumentsOf(call), call)
    : mathCall(context, call, name);
}
