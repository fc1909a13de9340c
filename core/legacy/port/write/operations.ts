// Subscripts, dereferences and steps, whether they are C's own or operators of the C++ library.
import { isSurelyNumber } from '../model/type-confusion.ts';
import { isNumber, isPointerLike } from '../model/types.ts';
import { argumentsOf, isConstruction, libraryCallee, type Node } from '../parse/ast.ts';
import type { Context } from './context.ts';
import { elementSlot } from './forms.ts';

/** The library's iterators have operators, and are pointers here. */
export function operationOf(context: Context, node: Node): { opcode: string; operands: Node[] } | undefined {
  if (node.kind === 'ArraySubscriptExpr') {
    return { opcode: '[]', operands: isNumber(context.typeOf(node.inner[0])) ? node.inner.toReversed() : node.inner };
  }
  if (node.opcode) return { opcode: node.opcode, operands: node.inner };
  const name = node.kind === 'CXXOperatorCallExpr' ? libraryCallee(node) : undefined;
  return name ? { opcode: name.slice('operator'.length), operands: node.inner.slice(1) } : undefined;
}

/** The array and the index of `a[i]`. */
export function subscriptOf(context: Context, node: Node): [Node, Node] | undefined {
  const { opcode, operands = [] } = operationOf(context, node) ?? {};
  if (opcode === '[]' && context.typeOf(operands[0]).kind !== 'map') return [operands[0], operands[1]];
  const receiver = node.kind === 'CXXMemberCallExpr' && libraryCallee(node) === 'at' ? node.inner[0] : undefined;
  return receiver && !receiver.isArrow && context.typeOf(receiver.inner[0]).kind !== 'map'
    ? [receiver.inner[0], node.inner[1]]
    : undefined;
}

/** The map and the key of `map[key]`. */
export function entryOf(context: Context, node: Node): { map: string; key: string } | undefined {
  const name = libraryCallee(node);
  const [map, key] =
    name === 'at' && !node.inner[0].isArrow ? [node.inner[0].inner[0], node.inner[1]] : node.inner.slice(1);
  if ((name !== 'at' && name !== 'operator[]') || !key || context.typeOf(map).kind !== 'map') return undefined;
  const [keyType] = context.typeOf(map).parts!;
  return { map: context.value(map), key: context.store(key, keyType, elementSlot(keyType)) };
}

/** The pointer of `*p`. */
export function dereferenced(context: Context, node: Node): Node | undefined {
  const { opcode, operands = [] } = operationOf(context, node) ?? {};
  return opcode === '*' && operands.length === 1 ? operands[0] : undefined;
}

/** An index need not be converted to `size_t`. */
export function indexText(context: Context, node: Node): string {
  const isWidened =
    node.kind === 'ImplicitCastExpr' &&
    node.castKind === 'IntegralCast' &&
    context.typeOf(node.inner[0]).kind !== 'bool';
  return context.value(isWidened ? node.inner[0] : node);
}

/** The same, for between brackets, where it must be a number whatever the program has done. */
export function keyText(context: Context, node: Node): string {
  const code = indexText(context, node);
  return context.mayConfuseText && !isSurelyNumber(node, context.declarations) ? `Number(${code})` : code;
}

/** An iterator is converted to a constant one by a constructor. */
export const withoutConversion = (iterator: Node): Node =>
  isConstruction(iterator) && iterator.inner.length === 1 && /iter/.test(iterator.type!.qualType)
    ? iterator.inner[0]
    : iterator;

export function movedPointer(context: Context, node: Node): { pointer: Node; count: string } | undefined {
  const stepper = libraryCallee(node);
  if (stepper === 'next' || stepper === 'prev') {
    const [pointer, steps] = argumentsOf(node);
    const count = steps ? keyText(context, steps) : '1';
    return { pointer, count: stepper === 'prev' ? `(-${count})` : count };
  }
  const { opcode = '', operands = [] } = operationOf(context, node) ?? {};
  if (!/^[+-]$/.test(opcode) || operands.length !== 2 || !isPointerLike(context.typeOf(node))) return undefined;
  const [pointer, count] = isPointerLike(context.typeOf(operands[0])) ? operands : operands.toReversed();
  return { pointer, count: opcode === '-' ? `(-${keyText(context, count)})` : keyText(context, count) };
}
