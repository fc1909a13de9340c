// The list of a program's calls.
import type { Place } from '../../errors.ts';
import { type Argument, argumentsOf, argumentText } from './arguments.ts';

export interface Call extends Place {
  readonly name: string;
  /** Absent for what a display list plays back. */
  readonly arguments?: readonly Argument[];
}

export const MAX_LOGGED_CALLS = 1_000_000;

export const callOf = (name: string, values: readonly unknown[], { file, line }: Place): Call => ({
  name,
  arguments: argumentsOf(name, values),
  file,
  line,
});

/** Arrays are cut short after `most` numbers. */
export const callText = (call: Call, most?: number): string =>
  `${call.name}(${call.arguments?.map((value) => argumentText(value, most)).join(', ') ?? '…'})`;

const CLOSERS: Readonly<Record<string, string>> = {
  glBegin: 'glEnd',
  glNewList: 'glEndList',
  glPushMatrix: 'glPopMatrix',
  gluBeginCurve: 'gluEndCurve',
  gluBeginSurface: 'gluEndSurface',
  gluBeginTrim: 'gluEndTrim',
};

export interface CallGroups {
  /** How many groups hold each call. A group's first call stands outside it. */
  readonly depths: Uint16Array;
  /** The last call of the group that each call opens, or else the call itself. */
  readonly ends: Uint32Array;
}

/** Groups by glBegin, display list and matrix push. A call that is never closed opens no group. */
export function groupCalls(calls: readonly Call[]): CallGroups {
  const ends = Uint32Array.from(calls.keys());
  const open: number[] = [];
  let caller = 0;
  calls.forEach((call, index) => {
    if (!call.arguments) {
      ends[caller] = index;
      return;
    }
    caller = index;
    if (Object.hasOwn(CLOSERS, call.name)) return void open.push(index);
    if (!/End|Pop/.test(call.name)) return;
    const depth = open.findLastIndex((opener) => CLOSERS[calls[opener].name] === call.name);
    if (depth >= 0) ends[open.splice(depth)[0]] = index;
  });
  const depths = new Uint16Array(calls.length);
  const enclosing: number[] = [];
  ends.forEach((end, index) => {
    while (enclosing.length > 0 && enclosing.at(-1)! < index) enclosing.pop();
    depths[index] = enclosing.length;
    if (end > index) enclosing.push(end);
  });
  return { depths, ends };
}
