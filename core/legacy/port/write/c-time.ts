// <time.h>
import { isUnary } from '../parse/ast.ts';
import { assignText, place } from './assignments.ts';
import { callRuntime, refuse } from './context.ts';
import { textOf } from './conversions.ts';
import { asTheyAre, onlyAsStatement, type Library } from './library.ts';
import { constantOf, isNull, stringOf } from './literals.ts';
import { pointee } from './pointers.ts';

export const C_TIME: Library = {
  ...asTheyAre('clock'),
  time(context, [result]) {
    const now = callRuntime(context, 'time');
    if (isNull(result) || constantOf(result) === 0) return now;
    return isUnary(result, '&') ? `(${place(context, result.inner[0])} = ${now})` : refuse('time with a pointer');
  },
  difftime: (context, [end, start]) => `(${context.value(end)} - ${context.value(start)})`,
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
};
