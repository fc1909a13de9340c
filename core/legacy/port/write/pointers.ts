// Pointers: following them, moving them, and taking addresses.
import { fieldsOf } from '../model/fields.ts';
import { binaryTypeOf } from '../model/layout.ts';
import { isCharacter, isNumber, isObject, isSorted, leafOf, pointerTo, type CType } from '../model/types.ts';
import { isCall, isCast, isUnary, libraryCallee, withoutCasts, type Node } from '../parse/ast.ts';
import { argumentsIn, product, quoted, sum } from './code.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { elementSlot, formOf, isRefSlot, slotOf, touch, unify, type Form } from './forms.ts';
import { constantOf } from './literals.ts';
import { nonNull } from './nulls.ts';
import { dereferenced, entryOf, keyText, movedPointer, subscriptOf, withoutConversion } from './operations.ts';

/** An element of an array, or a character of a string. */
export interface Address {
  readonly base: string;
  readonly index: string;
  readonly isText?: boolean;
}

const isStringData = (context: Context, call: Node): boolean =>
  libraryCallee(call) === 'data' && context.typeOf(call.inner[0].inner[0]).kind === 'string';

/** The form that `context.value` gives a pointer in. */
export function naturalForm(context: Context, node: Node): Form {
  const type = context.typeOf(node);
  if (node.kind === 'StringLiteral' || type.kind === 'string') return 'text';
  if (type.kind === 'function') return 'function';
  if (type.kind === 'list') return 'array';
  if (!type.of) refuse(`A pointer of type ${type.name}`);
  if (node.kind === 'CXXThisExpr') return 'object';
  if (node.kind === 'CXXNewExpr') return node.isArray ? 'array' : isObject(type.of) ? 'object' : 'ref';
  if (node.kind === 'ConditionalOperator') return naturalForm(context, node.inner[1]);
  if (libraryCallee(node) === 'operator->') return naturalForm(context, node.inner[1]);
  const target = isUnary(node, '&') ? node.inner[0] : undefined;
  const whole = target ? subscriptOf(context, target)?.[0] : movedPointer(context, node)?.pointer;
  if (whole) return naturalForm(context, whole) === 'text' ? 'text' : 'array';
  if (target)
    return type.of.kind === 'function' ? 'function' : isObject(type.of) && type.of.kind !== 'array' ? 'object' : 'ref';
  const operand = node.inner[0];
  if (node.castKind === 'BitCast' && isCharacter(type.of) && isCharacter(context.typeOf(operand).of ?? type))
    return naturalForm(context, operand);
  if (
    libraryCallee(node) &&
    isCharacter(type.of) &&
    (isStringData(context, node) || !/^(?:data|begin|end|operator.*|front|back|at)$/.test(libraryCallee(node)!))
  )
    return 'text';
  if (/^(?:data|c?begin|c?end)$/.test(libraryCallee(node) ?? '')) return 'array';
  return formOf(context, type, slotOf(context, node));
}

/** The next pass will find it an array. */
export function demandArray(context: Context, node: Node): void {
  const target = isUnary(node, '&') ? subscriptOf(context, node.inner[0])?.[0] : movedPointer(context, node)?.pointer;
  if (target || node.castKind === 'BitCast') demandArray(context, target ?? node.inner[0]);
  if (node.kind === 'ConditionalOperator') for (const branch of node.inner.slice(1)) demandArray(context, branch);
  const isHeld =
    !/^(?:StringLiteral|CXXThisExpr|CXXNewExpr|ConditionalOperator)$/.test(node.kind) && !isUnary(node, '&');
  const isCharacterCast = isCast(node) && isCharacter(context.typeOf(node).of ?? context.typeOf(node));
  if (isHeld && !target && !isCharacterCast && !/^c_str$|^gl/.test(libraryCallee(node) ?? ''))
    context.facts.arrays.add(slotOf(context, node));
}

/** Where a pointer points, without making a view of the array for it. */
export function addressIn(context: Context, given: Node): Address {
  const pointer = withoutConversion(given);
  const subscript = isUnary(pointer, '&') ? subscriptOf(context, pointer.inner[0]) : undefined;
  const moved = subscript
    ? { pointer: subscript[0], count: keyText(context, subscript[1]) }
    : movedPointer(context, pointer);
  if (moved) {
    const address = addressIn(context, moved.pointer);
    return { ...address, index: sum(address.index, moved.count) };
  }
  const end = /^c?(begin|end)$/.exec(libraryCallee(pointer) ?? '')?.[1];
  if (end) {
    const [callee, argument] = pointer.inner;
    const holder = context.typeOf(argument ?? callee.inner[0]);
    const type = callee.isArrow ? holder.of! : holder;
    const base =
      (argument ? context.value(argument) : receiverOf(context, callee)) + (isSorted(type) ? '.elements' : '');
    return { base, index: end === 'end' ? `${base}.length` : '0', isText: type.kind === 'string' };
  }
  const form = naturalForm(context, pointer);
  if (form === 'text') return { base: nonNull(context, pointer), index: '0', isText: true };
  if (form === 'array') {
    const code = nonNull(context, pointer);
    const [base = code, index = '0'] = argumentsIn(code, context.freeName('offset')) ?? [];
    return { base, index };
  }
  if (isUnary(pointer, '&')) return { base: addressOf(context, pointer.inner[0], 'array'), index: '0' };
  demandArray(context, pointer);
  return {
    base:
      form === 'object' ? `[${nonNull(context, pointer)}]` : callRuntime(context, 'asArray', nonNull(context, pointer)),
    index: '0',
  };
}

export function pointerAt(context: Context, { base, index, isText }: Address): string {
  if (index === '0') return base;
  if (isText && index.startsWith('(-')) refuse('Moving backwards in a string');
  return isText ? `${base}.slice(${index})` : callRuntime(context, 'offset', base, index);
}

export function elementAt(context: Context, { base, index, isText }: Address): string {
  if (!isText) return `${base}[${index}]`;
  return index === '0' ? callRuntime(context, 'codeAt', base) : callRuntime(context, 'codeAt', base, index);
}

export function subscript(context: Context, [array, index]: [Node, Node]): Address {
  const address = addressIn(context, array);
  return { ...address, index: sum(address.index, keyText(context, index)) };
}

/** `*pointer` */
export function pointee(context: Context, pointer: Node): string {
  if (isUnary(pointer, '&')) return context.value(pointer.inner[0]);
  if (libraryCallee(pointer) === 'operator->') return pointee(context, pointer.inner[1]);
  if (pointer.target && context.facts.elements.has(pointer.target)) return context.nameOf(pointer.target);
  const [type, source] = [context.typeOf(pointer).of!, withoutCasts(pointer)];
  if (isCast(pointer) && isNumber(type) && type.bits! > 8 && isCharacter(context.typeOf(source).of ?? type)) {
    demandArray(context, source);
    const { base, index } = addressIn(context, source);
    return callRuntime(context, 'readAs', quoted(binaryTypeOf(type)), base, index);
  }
  const held = isUnary(source, '&') ? context.typeOf(source.inner[0]) : undefined;
  if (held && isNumber(held) && isNumber(type) && held.bits === 32 && type.bits === 32 && held.kind !== type.kind)
    return callRuntime(
      context,
      'bitCast',
      quoted(binaryTypeOf(held)),
      quoted(binaryTypeOf(type)),
      context.value(source.inner[0]),
    );
  const form = naturalForm(context, pointer);
  if (form === 'array' || form === 'text') return elementAt(context, addressIn(context, pointer));
  return nonNull(context, pointer) + (form === 'ref' ? '.value' : '');
}

/** What stands before the dot of a member. */
export const receiverOf = (context: Context, member: Node): string =>
  member.isArrow ? pointee(context, member.inner[0]) : context.value(member.inner[0]);

/** A `Ref` to what an expression names. */
export function refOf(context: Context, node: Node): string {
  const { facts } = context;
  if (node.kind === 'ConditionalOperator') {
    const [test, whenTrue, whenFalse] = node.inner;
    for (const branch of [whenTrue, whenFalse])
      unify(context, context.typeOf(node), slotOf(context, node), slotOf(context, branch));
    return `(${context.condition(test)} ? ${refOf(context, whenTrue)} : ${refOf(context, whenFalse)})`;
  }
  const holder = isCall(node) ? node.inner[0].target : node.target;
  touch(context, node);
  if (holder && (isCall(node) || context.typeOf(holder).kind === 'reference')) facts.reassigned.add(holder);
  else if (holder && holder.kind !== 'FieldDecl') facts.boxed.add(holder);
  if (holder && (isRefSlot(context, holder) || facts.boxed.has(holder)))
    return context.value(node).replace(/\.value$/, '');
  if (holder) facts.exposed.add(holder);
  if (node.kind === 'MemberExpr')
    return callRuntime(
      context,
      'refTo',
      receiverOf(context, node),
      quoted(holder ? context.nameOf(holder) : node.name!),
    );
  const entry = entryOf(context, node);
  if (entry) return callRuntime(context, 'refTo', `${entry.map}.entry(${entry.key})`, "'second'");
  const [pointer, element] = [dereferenced(context, node), subscriptOf(context, node)];
  if (pointer && naturalForm(context, pointer) === 'ref') return nonNull(context, pointer);
  if (!pointer && !element)
    return node.valueCategory === 'lvalue'
      ? refuse('A reference to this')
      : callRuntime(context, 'ref', context.value(node));
  demandArray(context, pointer ?? element![0]);
  const { base, index } = pointer ? addressIn(context, pointer) : subscript(context, element!);
  return callRuntime(context, 'refTo', base, index);
}

function numbersIn(context: Context, type: CType): number {
  if (type.kind === 'array' && typeof type.length === 'number') return type.length * numbersIn(context, type.of!);
  if (type.record)
    return fieldsOf(type.record).reduce((count, field) => count + numbersIn(context, context.typeOf(field)), 0);
  return isNumber(type) ? 1 : refuse('Reading this as a row of numbers');
}

/** Where an element or a field lies among the numbers of what it is part of. `climbs` says how far out to go. */
export function flatAddress(context: Context, node: Node, climbs: (whole: Node) => boolean): Address {
  const element = subscriptOf(context, node);
  const [whole] = element ?? node.inner;
  const isPart = element ? context.typeOf(whole).kind === 'array' : !node.isArrow;
  let index: string;
  if (element) index = product(keyText(context, element[1]), numbersIn(context, context.typeOf(node)));
  else {
    const fields = fieldsOf(node.target?.parent ?? refuse('Reading this as a row of numbers'));
    const before = fields.slice(0, fields.indexOf(node.target!));
    index = String(before.reduce((count, field) => count + numbersIn(context, context.typeOf(field)), 0));
  }
  if (isPart && (subscriptOf(context, whole) || whole.kind === 'MemberExpr') && climbs(whole)) {
    const outer = flatAddress(context, whole, climbs);
    return { base: outer.base, index: sum(outer.index, index) };
  }
  const base = element ? pointerAt(context, addressIn(context, whole)) : receiverOf(context, node);
  return { base: callRuntime(context, 'flat', base), index };
}

/** `&node` */
export function addressOf(context: Context, node: Node, form: Form): string {
  const type = context.typeOf(node);
  if (type.kind === 'function') return context.value(node);
  touch(context, node);
  const [pointer, element] = [dereferenced(context, node), subscriptOf(context, node)];
  if (pointer)
    return context.convert(
      pointer,
      pointerTo(type),
      form === 'array' ? elementSlot(pointerTo(type)) : slotOf(context, pointer),
    );
  if (!element) unify(context, type, slotOf(context, node), elementSlot(type));
  if (isObject(type)) context.facts.pointedTo.add(type.name);
  if (form === 'object' || (form === 'opaque' && isObject(type))) return context.value(node);
  if (form === 'ref' || (form === 'opaque' && !element)) return refOf(context, node);
  if (element) {
    const row = subscriptOf(context, element[0]);
    const isFirstOfAll =
      row &&
      context.typeOf(element[0]).kind === 'array' &&
      isNumber(type) &&
      !isCharacter(type) &&
      constantOf(row[1]) === 0;
    return pointerAt(
      context,
      isFirstOfAll ? flatAddress(context, node, (whole) => whole.kind !== 'MemberExpr') : subscript(context, element),
    );
  }
  if (isObject(type)) return `[${context.value(node)}]`;
  if (
    node.kind === 'MemberExpr' &&
    isNumber(type) &&
    node.target &&
    fieldsOf(node.target.parent!).every((field) => isNumber(leafOf(context.typeOf(field))))
  ) {
    return pointerAt(
      context,
      flatAddress(context, node, () => false),
    );
  }
  return callRuntime(context, 'asArray', refOf(context, node));
}

/** `left - right`, of pointers. */
export function difference(context: Context, left: Node, right: Node): string {
  const [to, from] = [left, right].map((node) => addressIn(context, node));
  if (to.base === from.base) return from.index === '0' ? to.index : `(${to.index} - ${from.index})`;
  if (to.isText) {
    const start = from.isText ? pointerAt(context, from) : callRuntime(context, 'textOf', pointerAt(context, from));
    return `(${start}.length - ${pointerAt(context, to)}.length)`;
  }
  return callRuntime(context, 'distance', pointerAt(context, from), pointerAt(context, to));
}
