// `sizeof`, and the functions that count in bytes. Here they count in elements.
import { isLocal } from '../model/declarations.ts';
import { layoutOf } from '../model/layout.ts';
import { INT, isCharacter, isNumber, isObject, leafOf, type CType } from '../model/types.ts';
import {
  argumentsOf,
  contains,
  descendants,
  isCall,
  isConstruction,
  isOperator,
  isUnary,
  libraryCallee,
  parametersOf,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { quoted } from './code.ts';
import { callRuntime, refuse, type Context, type Slot } from './context.ts';
import { elementSlot, formOf, touch, typeText } from './forms.ts';
import { constantOf } from './literals.ts';
import { nonNull } from './nulls.ts';
import { indexText } from './operations.ts';
import { addressIn, demandArray, naturalForm, pointee, pointerAt, refOf } from './pointers.ts';
import { copyOf, needsCopy, zeroElements, zeroOf } from './values.ts';

/** The type that a `sizeof` measures. */
export function measuredType(context: Context, node: Node): CType | undefined {
  if (node.kind !== 'UnaryExprOrTypeTraitExpr' || node.name !== 'sizeof') return undefined;
  return node.argType ? context.declarations.typeNamed(node.argType) : context.typeOf(node.inner[0]);
}

export const sizeOf = (context: Context, type: CType): number =>
  layoutOf(type, context.declarations)?.size ?? refuse(`The size of ${type.record?.name ?? type.name}`);

/** How many elements so many bytes hold. */
export function countOf(context: Context, bytes: Node, element: CType): string {
  function withoutSize(node: Node): string | undefined {
    const size = withoutCasts(node);
    const measured = measuredType(context, size);
    if (measured?.name === element.name) return '1';
    if (measured?.kind === 'array' && measured.of!.name === element.name) {
      const isList = size.inner[0] && naturalForm(context, size.inner[0]) === 'array';
      return isList ? `${context.value(size.inner[0])}.length` : String(measured.length);
    }
    if (!isOperator(size, '*') || size.inner.length < 2) return undefined;
    for (const [sized, factor] of [size.inner, size.inner.toReversed()]) {
      const count = withoutSize(sized);
      if (count) return count === '1' ? indexText(context, factor) : `(${count} * ${indexText(context, factor)})`;
    }
    return undefined;
  }
  const whole = measuredType(context, withoutCasts(bytes));
  if (whole && !withoutSize(bytes)) return String(Math.floor(sizeOf(context, whole) / sizeOf(context, element)));
  if (isCharacter(element)) return withoutSize(bytes) ?? indexText(context, bytes);
  return withoutSize(bytes) ?? `Math.floor(${indexText(context, bytes)} / ${sizeOf(context, element)})`;
}

const ALLOCATORS = /^(?:m|c|re)alloc$/;

/** The allocator that a function such as `xmalloc` hands its arguments to. All else that it does is to give up. */
export function wrappedAllocator(definition?: Node): string | undefined {
  if (definition?.kind !== 'FunctionDecl' || !definition.type!.qualType.startsWith('void *(')) return undefined;
  const complains = (call: Node): boolean =>
    /^(?:f?printf|f?puts|perror|exit|abort|__assert_fail)$/.test(libraryCallee(call) ?? '');
  const [call, other] = [...descendants(definition)].filter((node) => isCall(node) && !complains(node));
  const name = call && !other ? libraryCallee(call) : undefined;
  if (!name || !ALLOCATORS.test(name)) return undefined;
  const [given, parameters] = [argumentsOf(call), parametersOf(definition)];
  const passesOn =
    given.length === parameters.length && given.every((node, index) => withoutCasts(node).target === parameters[index]);
  const keepsCount = contains(definition, ({ target }) => target?.kind === 'VarDecl' && !isLocal(target));
  return passesOn && !keepsCount ? name : undefined;
}

const allocatorOf = (node: Node): string =>
  (isCall(node) && (libraryCallee(node) ?? wrappedAllocator(node.inner[0].target))) || '';

export const isAllocation = (node: Node): boolean => node.kind === 'CXXNewExpr' || ALLOCATORS.test(allocatorOf(node));

function construct(context: Context, node: Node, element: CType, slot: Slot): string {
  if (node.isPlacement) refuse('Placement new');
  const [count, initializer] = node.isArray ? node.inner : [undefined, node.inner[0]];
  const form = formOf(context, context.typeOf(node), slot);
  if (!count) {
    const value = initializer
      ? context.store(initializer, element, elementSlot(element))
      : zeroOf(context, element, elementSlot(element));
    return form === 'array' ? `[${value}]` : isObject(element) ? value : callRuntime(context, 'ref', value);
  }
  context.facts.arrays.add(slot);
  const length = indexText(context, count);
  if (!initializer || isConstruction(initializer) || initializer.inner.length === 0)
    return zeroElements(context, element, length);
  const values = initializer.inner.map((each) => context.store(each, element, elementSlot(element)));
  return callRuntime(
    context,
    'resize',
    `[${values}]`,
    length,
    `() => ${zeroOf(context, element, elementSlot(element))}`,
  );
}

/** `new` or `malloc`, for a pointer of this type. */
export function allocate(context: Context, node: Node, type: CType, slot: Slot): string {
  if (node.kind === 'CXXNewExpr') return construct(context, node, context.typeOf(node).of!, slot);
  const element = type.of!;
  if (element.kind === 'void') refuse('Memory of no type');
  const [first, second] = argumentsOf(node);
  const name = allocatorOf(node);
  let count = countOf(context, second ?? first, element);
  // `malloc(sizeof pointer)` asks for too little, and is given enough for one all the same.
  if (count === '0' && measuredType(context, withoutCasts(second ?? first))) count = '1';
  if (name === 'calloc')
    count = count === '1' ? indexText(context, first) : `(${indexText(context, first)} * ${count})`;
  const zero = (): string => zeroOf(context, element, elementSlot(element));
  if (count === '1' && formOf(context, type, slot) === 'object') return zero();
  context.facts.arrays.add(slot);
  if (name !== 'realloc') return zeroElements(context, element, count);
  demandArray(context, withoutCasts(first));
  return callRuntime(context, 'resize', `${context.value(withoutCasts(first))} ?? []`, count, `() => ${zero()}`);
}

function constantBytes(context: Context, bytes: Node): number | undefined {
  const node = withoutCasts(bytes);
  const measured = measuredType(context, node);
  if (measured) return layoutOf(measured, context.declarations)?.size;
  if (!isOperator(node, '*') || node.inner.length < 2) return constantOf(node);
  const [a, b] = node.inner.map((factor) => constantBytes(context, factor));
  return a === undefined || b === undefined ? undefined : a * b;
}

/** So many bytes from the start of a row may run on into the next ones, and then it stands for the array of rows. */
function reachOf(context: Context, start: Node, bytes: Node): Node {
  const isFirstOf = (node: Node): boolean => node.kind === 'ArraySubscriptExpr' && constantOf(node.inner[1]) === 0;
  const row = isUnary(start, '&') && isFirstOf(start.inner[0]) ? withoutCasts(start.inner[0].inner[0]) : start;
  if (row.kind !== 'ArraySubscriptExpr' || context.typeOf(row).kind !== 'array') return start;
  const count = constantBytes(context, bytes);
  if (count === undefined ? !isFirstOf(row) : count <= sizeOf(context, context.typeOf(row))) return start;
  if (!isFirstOf(row)) refuse('Running on from one row of an array into the next');
  return reachOf(context, withoutCasts(row.inner[0]), bytes);
}

/** The array that a `void *` argument was. `&array` is the array. */
function arrayArgument(context: Context, argument: Node, bytes?: Node): { array: string; element: CType } {
  let node = withoutCasts(argument);
  if (isUnary(node, '&') && context.typeOf(node.inner[0]).kind === 'array') node = node.inner[0];
  if (bytes) node = reachOf(context, node, bytes);
  demandArray(context, node);
  touch(context, isUnary(node, '&') ? node.inner[0] : node);
  return { array: pointerAt(context, addressIn(context, node)), element: context.typeOf(node).of! };
}

/** The one struct that an argument points to, if the size is of just that. */
function wholeRecord(context: Context, argument: Node, bytes: Node): string | undefined {
  const node = withoutCasts(argument);
  const type = context.typeOf(node).of;
  if (!type?.record || measuredType(context, withoutCasts(bytes))?.name !== type.name) return undefined;
  touch(context, isUnary(node, '&') ? node.inner[0] : node);
  return pointee(context, node);
}

export function memset(context: Context, [target, byte, bytes]: Node[]): string {
  const pointer = withoutCasts(target);
  const type = context.typeOf(pointer).of!;
  const value = constantOf(byte);
  const record = value === 0 && wholeRecord(context, target, bytes);
  if (record) return `Object.assign(${record}, ${zeroOf(context, type, elementSlot(type))})`;
  const { array, element } = arrayArgument(context, target, bytes);
  const leaf = leafOf(element);
  const isAllOnes = value === -1 && leaf.kind === 'integer' && !leaf.isUnsigned;
  if (value !== 0 && !isAllOnes && leaf.bits !== 8) refuse('Filling more than bytes with a byte');
  const count = countOf(context, bytes, element);
  const mayEndInRow =
    element.kind === 'array' && isNumber(leaf) && (constantBytes(context, bytes) ?? 1) % sizeOf(context, element) !== 0;
  if (isObject(element) && value === 0 && !mayEndInRow)
    return callRuntime(context, 'copyInto', array, zeroElements(context, element, count));
  let filler = value === 0 ? zeroOf(context, element, elementSlot(element)) : context.value(byte);
  if (leaf.kind === 'bool' && value !== 0) filler = `Boolean(${filler})`;
  if (isObject(element))
    return `${callRuntime(context, 'flat', array)}.fill(${context.value(byte)}, 0, ${countOf(context, bytes, leaf)})`;
  return count === `${array}.length` ? `${array}.fill(${filler})` : `${array}.fill(${filler}, 0, ${count})`;
}

export function memcpy(context: Context, [target, source, bytes]: Node[]): string {
  const [toRecord, fromRecord] = [target, source].map((each) => wholeRecord(context, each, bytes));
  if (toRecord && fromRecord)
    return `Object.assign(${toRecord}, ${copyOf(context, fromRecord, context.typeOf(withoutCasts(target)).of!)})`;
  const [to, from] = [target, source].map((each) => arrayArgument(context, each, bytes));
  const leaf = leafOf(to.element);
  if (leaf.name !== leafOf(from.element).name && !(isCharacter(leaf) && isCharacter(leafOf(from.element))))
    refuse('Copying bytes between different types');
  if (to.element.kind === 'array' || from.element.kind === 'array') {
    const [flatTo, flatFrom] = [to, from].map(({ array }) => callRuntime(context, 'flat', array));
    return callRuntime(
      context,
      'copyInto',
      flatTo,
      flatFrom,
      countOf(context, bytes, isNumber(leaf) ? leaf : refuse('Copying nested arrays of this type')),
    );
  }
  const list: CType = { kind: 'list', name: '', of: leaf };
  const values = needsCopy(context, leaf, elementSlot(leaf)) ? copyOf(context, from.array, list) : from.array;
  return callRuntime(context, 'copyInto', to.array, values, countOf(context, bytes, leaf));
}

/** The order of numbers is not that of their bytes, so they may only be tested for being the same. */
export function memcmp(context: Context, [a, b, bytes]: Node[], call: Node): string {
  const element = context.typeOf(withoutCasts(a)).of!;
  const isComparable = isCharacter(element) || (isNumber(element) && isOperator(call.parent!, '==', '!=', '!'));
  const rows = [a, b].map(withoutCasts).map((node) => {
    if (!isComparable || context.typeOf(node).of!.bits !== element.bits) refuse('Comparing this memory');
    const codes =
      node.kind === 'StringLiteral'
        ? callRuntime(context, 'codesOf', context.value(node))
        : arrayArgument(context, node).array;
    return `${codes}.slice(0, ${countOf(context, bytes, element)})`;
  });
  return callRuntime(context, 'compare', ...rows);
}

/** `fread`, and a stream's `read`. */
export function readBinary(context: Context, argument: Node, size: string, count: string, stream: string): string {
  const node = withoutCasts(argument);
  const type = context.typeOf(node).of!;
  const element = leafOf(type);
  const parts = layoutOf(element, context.declarations)?.parts?.() ?? refuse('Reading this type from a binary file');
  const layout = parts.map((part) => (typeof part === 'string' ? quoted(part) : part));
  let target: string;
  if (isUnary(node, '&') && naturalForm(context, node) === 'ref' && isNumber(type))
    target = refOf(context, node.inner[0]);
  else if (isUnary(node, '&') && naturalForm(context, node) === 'object') target = context.value(node.inner[0]);
  else target = arrayArgument(context, node).array;
  if (isUnary(node, '&')) touch(context, node.inner[0]);
  const numbers = isObject(type) ? callRuntime(context, 'flat', target) : target;
  return callRuntime(context, 'fread', numbers, layout.length > 1 ? `[${layout}]` : layout[0], size, count, stream);
}

export function qsort(context: Context, [array, count, , compare]: Node[]): string {
  const { array: code, element } = arrayArgument(context, array);
  const comparator = withoutCasts(compare);
  const parameter = context.typeOf(comparator.target?.inner[0] ?? comparator).of ?? INT;
  if (parameter.kind !== 'void') refuse('Sorting with this comparator');
  const type = typeText(context, element, elementSlot(element));
  const [a, b] = ['a', 'b'].map((name) => (element.record ? name : `[${name}]`));
  const sorted = `${code}.slice(0, ${indexText(context, count)}).sort((a: ${type}, b: ${type}) => ${nonNull(context, comparator)}(${a}, ${b}))`;
  return callRuntime(context, 'copyInto', code, sorted);
}
