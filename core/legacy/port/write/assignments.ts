// `=`, `+=` and `++`, for every kind of value.
import { isLocal } from '../model/declarations.ts';
import { INT, isFloat32, isObject, type CType } from '../model/types.ts';
import { contains, enclosing, hasEffects, isCall, isOperator, type Node } from '../parse/ast.ts';
import { convertNumber, operate } from './arithmetic.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { slotOf, touch } from './forms.ts';
import { constantOf } from './literals.ts';
import { nonNull } from './nulls.ts';
import { dereferenced, entryOf, indexText, subscriptOf } from './operations.ts';
import { addressIn, demandArray, naturalForm, pointerAt } from './pointers.ts';
import { objectFieldsOf } from './values.ts';

const ONE: Node = { kind: 'IntegerLiteral', id: '', inner: [], value: '1' };

/** Whether nothing uses the expression's value. */
export function isDiscarded(node: Node): boolean {
  const parent = node.parent!;
  const index = parent.inner.indexOf(node);
  if (isOperator(parent, ',')) return index === 0 || isDiscarded(parent);
  if (parent.kind === 'ForStmt') return index !== 2;
  if (parent.kind === 'DoStmt') return index === 0;
  if (/^(?:If|While|Switch|Case)Stmt$/.test(parent.kind)) return index > 0;
  return parent.castKind === 'ToVoid' || (parent.kind.endsWith('Stmt') && parent.kind !== 'ReturnStmt');
}

/** The expression as what stands left of `=`. */
export function place(context: Context, target: Node): string {
  const { facts } = context;
  const holder = isCall(target) ? target.inner[0].target : target.target;
  if (holder) facts.reassigned.add(holder);
  // What a module imports, it cannot assign.
  if (holder?.kind === 'VarDecl' && !context.isInThisModule(holder)) facts.boxed.add(holder);
  if (target.kind !== 'DeclRefExpr') touch(context, target);
  const entry = entryOf(context, target);
  if (entry) return `${entry.map}.entry(${entry.key}).second`;
  const array = dereferenced(context, target) ?? subscriptOf(context, target)?.[0];
  if (array && naturalForm(context, array) === 'text') demandArray(context, array);
  const code = context.value(target);
  return code.endsWith(')') ? refuse('Assigning to this') : code;
}

/** Gives a variable that may be a `std::string`, an array of characters or a pointer to one, another text. */
export function assignText(context: Context, target: Node, text: string): string {
  const { kind } = context.typeOf(target);
  if (kind === 'string' && entryOf(context, target)) return assignValue(context, target, text);
  if (kind === 'string' || (kind === 'array' && naturalForm(context, target) === 'text'))
    return `(${place(context, target)} = ${text})`;
  demandArray(context, target);
  touch(context, target);
  return callRuntime(context, 'writeText', pointerAt(context, addressIn(context, target)), text);
}

/** Others may hold the object that is assigned to, and must see the change. */
function keepsIdentity(context: Context, target: Node, type: CType): boolean {
  if (context.facts.pointedTo.has(type.name) || dereferenced(context, target)) return true;
  if (target.target) return context.typeOf(target.target).kind === 'reference';
  return target.kind !== 'MemberExpr' && !subscriptOf(context, target);
}

/** A bit field keeps only so many bits. */
function fitted(context: Context, field: Node | undefined, code: string): string {
  if (!field?.isBitfield || context.typeOf(field).kind === 'bool') return code;
  const width = constantOf(field.inner[0]) ?? refuse('A bit field of this width');
  if (context.typeOf(field).bits! > 32) refuse('A bit field of more than 32 bits');
  if (width === 32) return code;
  const isUnsigned = context.typeOf(field).isUnsigned || context.typeOf(field).name === 'enum';
  return isUnsigned ? `(${code} & ${2 ** width - 1})` : `((${code} << ${32 - width}) >> ${32 - width})`;
}

export function assignValue(context: Context, target: Node, given: string): string {
  const [type, code] = [context.typeOf(target), fitted(context, target.target, given)];
  const [text, index] = subscriptOf(context, target) ?? [];
  if (text && index && context.typeOf(text).kind === 'string') {
    const [old, at] = [place(context, text), indexText(context, index)];
    return `(${old} = ${old}.slice(0, ${at}) + String.fromCharCode(${code}) + ${old}.slice(${at} + 1))`;
  }
  const entry = entryOf(context, target);
  if (entry && !context.facts.pointedTo.has(type.name)) {
    touch(context, target);
    return `${entry.map}.set(${entry.key}, ${code})`;
  }
  if (!isObject(type) || !keepsIdentity(context, target, type)) return `(${place(context, target)} = ${code})`;
  touch(context, target);
  return type.kind === 'list'
    ? callRuntime(context, 'replaceAll', context.value(target), code)
    : `Object.assign(${context.value(target)}, ${code})`;
}

export function assign(context: Context, target: Node, source: Node): string {
  const type = context.typeOf(target);
  const slot = slotOf(context, target);
  const isCopiedAnyway =
    type.record &&
    !entryOf(context, target) &&
    keepsIdentity(context, target, type) &&
    objectFieldsOf(context, type.record).length === 0;
  return assignValue(
    context,
    target,
    isCopiedAnyway ? context.convert(source, type, slot) : context.store(source, type, slot),
  );
}

/** Whether the step of `p++` may come after its statement: it is sure to happen, and nothing else there sees `p`. */
function canWait(step: Node, pointer: Node): boolean {
  const isConditional = (node: Node): boolean =>
    node.kind === 'ConditionalOperator' || isOperator(node, '&&', '||', ',');
  const around = enclosing(step, (node) => isConditional(node) || node.parent!.kind.endsWith('Stmt'))!;
  const isOwn = pointer.kind === 'DeclRefExpr' && isLocal(pointer.target!);
  return (
    isOwn &&
    !isConditional(around) &&
    isDiscarded(around) &&
    !contains(around, (node) => node !== pointer && node.target === pointer.target)
  );
}

function movePointer(
  context: Context,
  node: Node,
  target: Node,
  opcode: string,
  step: string,
  isPostfix: boolean,
): string {
  if (hasEffects(target)) refuse('Moving a pointer that is found with side effects');
  const isText = naturalForm(context, target) === 'text';
  if (!isText || opcode === '-') demandArray(context, target);
  const count = opcode === '-' ? `(-${step})` : step;
  const [pointer, old] = [place(context, target), nonNull(context, target)];
  const moved = `(${pointer} = ${isText ? `${old}.slice(${count})` : callRuntime(context, 'offset', old, count)})`;
  if (!isPostfix || isDiscarded(node)) return moved;
  if (!context.following || !canWait(node, target)) return `[${old}, ${moved}][0]`;
  if (!context.following.includes(moved)) context.following.push(moved);
  return old;
}

/** `target += operand`, or with no operand `target++`. */
export function update(context: Context, node: Node, opcode: string, target: Node, operand?: Node): string {
  const type = context.typeOf(target);
  const isPostfix = node.isPostfix ?? (!operand && node.inner.length > 2);
  if (type.kind === 'pointer')
    return movePointer(context, node, target, opcode, operand ? indexText(context, operand) : '1', isPostfix);
  if (isFloat32(type) && !context.roundsFloats && context.facts.rounded.has(slotOf(context, target))) {
    return context.rounding(() => update(context, node, opcode, target, operand));
  }
  const promoted = type.bits! < 32 ? INT : type;
  const computed = node.computeResultType ? context.declarations.typeNamed(node.computeResultType) : promoted;
  const [old, right] = [place(context, target), operand ? context.value(operand) : '1'];
  const result = operate(context, opcode, [convertNumber(context, old, type, computed), right], computed, [
    target,
    operand ?? ONE,
  ]);
  const stored = convertNumber(context, result, computed, type);
  if (stored === `(${old} ${opcode} ${right})` && !target.target?.isBitfield) {
    if (operand) return `(${old} ${opcode}= ${right})`;
    return isPostfix ? `(${old}${opcode}${opcode})` : `(${opcode}${opcode}${old})`;
  }
  if (hasEffects(target)) refuse('Changing a value that is found with side effects');
  const assignment = assignValue(context, target, stored);
  return isPostfix && !isDiscarded(node) ? `[${old}, ${assignment}][0]` : assignment;
}
