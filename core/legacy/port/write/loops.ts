// Loops. Those over a container are written over its elements.
import { isObject } from '../model/types.ts';
import { contains, initializerOf, isAssignment, libraryCallee, type Node } from '../parse/ast.ts';
import { body } from './blocks.ts';
import { accumulatesFloat } from './conditions.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { elementSlot, isRefSlot, touch, unify } from './forms.ts';
import { dereferenced, operationOf, withoutConversion } from './operations.ts';
import { receiverOf } from './pointers.ts';
import { copyOf } from './values.ts';
import { binding, declarationAt, keywordOf } from './variables.ts';

/** `for (it = list.begin(); it != list.end(); ++it)`, where the body only looks at the element. Gives the list. */
function iteratedList(context: Context, loop: Node): { iterator: Node; list: string } | undefined {
  const [start, , test, step, body] = loop.inner;
  const [iterator, other] = start.kind === 'DeclStmt' ? start.inner : [];
  const initializer = iterator && !other ? initializerOf(iterator) : undefined;
  const begin = initializer && withoutConversion(initializer);
  const [comparison, increment] = [test, step].map((node) => operationOf(context, node));
  if (
    !begin ||
    !/^c?r?begin$/.test(libraryCallee(begin) ?? '') ||
    comparison?.opcode !== '!=' ||
    increment?.opcode !== '++'
  )
    return undefined;
  const [left, end] = comparison.operands.map(withoutConversion);
  if (
    left.target !== iterator ||
    increment.operands[0].target !== iterator ||
    !/^c?r?end$/.test(libraryCallee(end) ?? '')
  )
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
  const elements = isText ? `Array.from(${list}, ${context.runtime('code')})` : list;
  return { iterator, list: libraryCallee(begin)!.includes('r') ? `[...${elements}].reverse()` : elements };
}

const isPresent = (node?: Node): node is Node => Boolean(node?.kind);

export function loopCondition(context: Context, loop: Node, test: Node): string {
  if (test.kind === 'DeclStmt') refuse('A declaration in a condition');
  return accumulatesFloat(context, loop, test)
    ? context.rounding(() => context.condition(test))
    : context.condition(test);
}

export function forLoop(context: Context, node: Node): string {
  const [start, , test, step, repeated] = node.inner;
  const iterated = iteratedList(context, node);
  if (iterated) {
    context.facts.elements.add(iterated.iterator);
    return `for (const ${context.nameOf(iterated.iterator)} of ${iterated.list}) ${body(context, repeated)}`;
  }
  let first = ';';
  if (start.kind === 'DeclStmt') {
    const keyword = start.inner.some((variable) => keywordOf(context, variable) === 'let') ? 'let' : 'const';
    first = `${keyword} ${start.inner.map((variable) => binding(context, variable))};`;
  } else if (isPresent(start)) first = declarationAt(context, start) ?? `${context.value(start)};`;
  return `for (${first} ${isPresent(test) ? loopCondition(context, node, test) : ''}; ${isPresent(step) ? context.value(step) : ''}) ${body(context, repeated)}`;
}

export function rangeLoop(context: Context, node: Node): string {
  const range = initializerOf(node.inner[1].inner[0])!;
  const [variable] = node.inner[6].inner;
  const [type, declared] = [context.typeOf(range), context.typeOf(variable)];
  if (variable.kind !== 'VarDecl' || !/^(?:list|array|string|map|set)$/.test(type.kind))
    refuse('A loop over this range');
  const name = context.nameOf(variable);
  const isChanged = context.facts.mutated.has(variable);
  if (type.of) unify(context, type.of, variable, elementSlot(type.of));
  if (isChanged && declared.kind === 'reference') touch(context, range);
  const elements = context.value(range);
  const withFirst = (statement: string): string => `{\n${statement}\n${body(context, node.inner[7], true).slice(2)}`;
  if (isRefSlot(context, variable)) {
    touch(context, range);
    return `for (const ${name}Index of ${elements}.keys()) ${withFirst(`const ${name} = ${callRuntime(context, 'refTo', elements, `${name}Index`)};`)}`;
  }
  if (context.facts.boxed.has(variable)) refuse("The address of a loop's variable");
  if (declared.kind === 'integer' && type.of?.kind === 'float') refuse('A loop that converts its elements');
  const list =
    type.kind === 'string'
      ? `Array.from(${elements}, ${context.runtime('code')})`
      : isChanged && isObject(declared)
        ? copyOf(context, elements, type)
        : elements;
  return `for (${keywordOf(context, variable)} ${name} of ${list}) ${body(context, node.inner[7])}`;
}
