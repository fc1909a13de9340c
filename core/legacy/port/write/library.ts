// What the parts that write calls of the C library share.
import { isNumber, isPointerLike } from '../model/types.ts';
import type { Node } from '../parse/ast.ts';
import { isDiscarded } from './assignments.ts';
import { callRuntime, refuse, type Context, type RuntimeName } from './context.ts';
import { textOf } from './conversions.ts';
import { isNull } from './literals.ts';
import { nonNull } from './nulls.ts';

export type Translate = (context: Context, values: Node[], call: Node) => string;
/** By the function's name. */
export type Library = Readonly<Record<string, Translate>>;

export function anyValue(context: Context, node: Node): string {
  const type = context.typeOf(node);
  if (isNumber(type)) return context.value(node);
  if (type.kind === 'string') return textOf(context, node);
  if (type.kind === 'stream' || type.of?.kind === 'stream') return nonNull(context, node);
  return isPointerLike(type) && (type.of!.bits === 8 || isNull(node))
    ? textOf(context, node)
    : refuse(`Printing or passing ${type.name}`);
}

export const passed = (context: Context, name: RuntimeName, values: readonly Node[]): string =>
  callRuntime(context, name, ...values.map((node) => anyValue(context, node)));

export function onlyAsStatement(call: Node, code: string): string {
  return isDiscarded(call) ? code : refuse('Using the result of this call');
}

/** The functions that the runtime has under the same names. */
export function asTheyAre(...names: RuntimeName[]): Library {
  const entries = names.map((name): [string, Translate] => [name, (context, values) => passed(context, name, values)]);
  return Object.fromEntries(entries);
}

/** The text that `assignText` leaves. */
export const assignedText = (context: Context, assignment: string): string =>
  assignment.startsWith('(') ? assignment : callRuntime(context, 'textOf', assignment);
