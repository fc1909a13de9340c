// Loops that TypeScript writes over the elements themselves.
import { isObject } from '../model/types.ts';
import { contains, initializerOf, isAssignment, libraryCallee, type Node } from '../parse/ast.ts';
import type { Context } from './context.ts';
import { dereferenced, operationOf, receiverOf } from './pointers.ts';

/** `for (it = list.begin(); it != list.end(); ++it)`, where the body only looks at the element. Gives the list. */
export function iteratedList(context: Context, loop: Node): { iterator: Node; list: string } | undefined {
  const [start, , test, step, body] = loop.inner;
  const [iterator, other] = start.kind === 'DeclStmt' ? start.inner : [];
  const begin = iterator && !other ? initializerOf(iterator) : undefined;
  const [comparison, increment] = [test, step].map((node) => operationOf(context, node));
  if (!begin || libraryCallee(begin) !== 'begin' || comparison?.opcode !== '!=' || increment?.opcode !== '++')
    return undefined;
  const [left, end] = comparison.operands;
  if (left.target !== iterator || increment.operands[0].target !== iterator || libraryCallee(end) !== 'end')
    return undefined;
  const list = receiverOf(context, begin.inner[0]);
  const isObjectList = isObject(context.typeOf(iterator).of ?? context.typeOf(iterator));
  function isOtherUse({ target, parent }: Node): boolean {
    if (target !== iterator) return false;
    const isFollowed = dereferenced(context, parent!) !== undefined || libraryCallee(parent!) === 'operator->';
    const user = parent!.parent!;
    const isChanged =
      (isAssignment(user) && user.inner[0] === parent) ||
      user.opcode === '&' ||
      (user.kind === 'CXXOperatorCallExpr' && libraryCallee(user)?.endsWith('='));
    return (
      !isFollowed ||
      isChanged ||
      (!isObjectList && user.kind.endsWith('CallExpr') && user.inner[0].target !== undefined)
    );
  }
  if (list !== receiverOf(context, end.inner[0]) || contains(body, isOtherUse)) return undefined;
  const isText = /string/.test(begin.inner[0].inner[0].type!.qualType) && context.typeOf(iterator).of?.name === 'char';
  return { iterator, list: isText ? `Array.from(${list}, ${context.runtime('code')})` : list };
}
