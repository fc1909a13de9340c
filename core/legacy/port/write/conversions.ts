// Gives a value the form that the place it goes to holds.
import { isLocal } from '../model/declarations.ts';
import { fieldsOf } from '../model/fields.ts';
import { isFloat32, isNumber, isObject, isPointerLike, type CType } from '../model/types.ts';
import {
  argumentsOf,
  contains,
  isCast,
  isConstruction,
  isUnary,
  libraryCallee,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { quoted } from './code.ts';
import { callRuntime, refuse, type Context, type Slot } from './context.ts';
import { formOf, isRefSlot, mayBeTriple, slotOf, touch, typeText, unify } from './forms.ts';
import { initializerList } from './initializer-lists.ts';
import { characterText, isNull, libraryConstant, stringOf } from './literals.ts';
import { allocate, isAllocation } from './memory.ts';
import { mayBeNull, mayGiveNull, nonNull } from './nulls.ts';
import { dereferenced } from './operations.ts';
import { addressIn, addressOf, demandArray, naturalForm, pointee, pointerAt, refOf } from './pointers.ts';
import { copyOf, zeroOf } from './values.ts';

/** A C string or a `std::string`, as a string. */
export function textOf(context: Context, argument: Node): string {
  if (isNull(argument)) return "''";
  const node = argument.castKind === 'BitCast' ? withoutCasts(argument) : argument;
  const form = naturalForm(context, node);
  if (form === 'opaque') return `(${context.value(node)} as string)`;
  return form === 'text'
    ? nonNull(context, node)
    : callRuntime(context, 'textOf', pointerAt(context, addressIn(context, node)));
}

/** The length of a parameter such as `float m[rows][columns]` is whatever it is given. */
function isSameShape(a: CType, b: CType): boolean {
  if (a.kind !== 'array' || b.kind !== 'array')
    return a.name === b.name || (a.kind === 'integer' && b.kind === 'integer' && a.bits === b.bits);
  const isFixed = typeof a.length === 'number' && typeof b.length === 'number';
  return (!isFixed || a.length === b.length) && isSameShape(a.of!, b.of!);
}

/** A cast between pointers to different things. Undefined if it changes nothing here. */
function reinterpret(context: Context, node: Node, type: CType, slot: Slot): string | undefined {
  const [source] = node.inner;
  const [from, to] = [context.typeOf(source).of, context.typeOf(node).of];
  if (context.typeOf(source).kind === 'function' || to?.kind === 'void') return undefined;
  if (node.castKind === 'Dynamic' && to?.record) {
    context.facts.nullable.add(slot);
    return callRuntime(context, 'dynamicCast', context.value(source), context.mention(to.record));
  }
  if (from?.kind === 'void' || from?.kind === 'function' || node.castKind === 'BaseToDerived') {
    if (context.facts.arrays.has(slot)) demandArray(context, source);
    if (to && !isObject(to) && to.kind !== 'function') context.facts.arrays.add(slot);
    const text = typeText(context, type, slot);
    return `(${context.value(source)} as ${mayBeNull(context, source) ? text : text.replace(/ \| null$/, '')})`;
  }
  if (!from || !to || node.castKind !== 'BitCast') refuse('This cast of a pointer');
  if (isSameShape(from, to)) return undefined;
  const holdsOnly = (each: CType): boolean =>
    each.record
      ? fieldsOf(each.record).every((field) => holdsOnly(context.typeOf(field)))
      : each.kind === 'array'
        ? holdsOnly(each.of!)
        : each.name === to.name;
  if (!isNumber(to) || !holdsOnly(from)) refuse('Reading memory as another type');
  context.facts.arrays.add(slot);
  touch(context, isUnary(source, '&') ? source.inner[0] : source);
  const whole =
    naturalForm(context, source) === 'array'
      ? pointerAt(context, addressIn(context, source))
      : pointee(context, source);
  return from.kind === 'array' && isUnary(source, '&') && from.of!.name === to.name
    ? context.value(source.inner[0])
    : callRuntime(context, 'flat', whole);
}

function convertPointer(context: Context, node: Node, type: CType, slot: Slot): string {
  const { facts } = context;
  const font = libraryConstant(context, withoutCasts(node));
  if (font || facts.fonts.has(slotOf(context, node))) facts.fonts.add(slot);
  if (font) return font;
  if (mayBeTriple(context, node)) facts.triples.add(slot);
  if (isNull(node) || (isConstruction(node) && argumentsOf(node).every(isNull))) {
    facts.nullable.add(slot);
    return 'null';
  }
  if (node.kind === 'ConditionalOperator') {
    const [whenTrue, whenFalse] = node.inner.slice(1).map((branch) => convertPointer(context, branch, type, slot));
    return `(${context.condition(node.inner[0])} ? ${whenTrue} : ${whenFalse})`;
  }
  const bare = withoutCasts(node);
  if (isAllocation(bare))
    return allocate(context, bare, context.typeOf(node).of?.kind === 'void' ? type : context.typeOf(node), slot);
  if (node.castKind === 'IntegralToPointer') {
    // Programs keep a font in an integer, and fonts are numbers here.
    const isFont = ({ target }: Node): boolean =>
      target !== undefined && contains(target, (each) => each.castKind === 'PointerToIntegral');
    if (!isFont(withoutCasts(node))) refuse('A number as a pointer');
    facts.fonts.add(slot);
    return context.value(withoutCasts(node));
  }
  if (isCast(node)) return reinterpret(context, node, type, slot) ?? convertPointer(context, node.inner[0], type, slot);
  if (mayGiveNull(node)) facts.nullable.add(slot);
  const plain = (): string => context.value(node) + (mayBeNull(context, node) && !facts.nullable.has(slot) ? '!' : '');
  if (type.kind === 'handle' || context.typeOf(node).kind === 'handle' || isConstruction(node)) return plain();

  const form = formOf(context, type, slot);
  if (form === 'function') return plain();
  const natural = naturalForm(context, node);
  const isParameter = typeof slot !== 'string' && slot.kind === 'ParmVarDecl';
  if (!type.of!.isConst) touch(context, node);
  if (form === 'text' && natural === 'array' && isParameter) return textOf(context, node);
  const search = /^str(?:str|r?chr)$/.exec(libraryCallee(node) ?? '')?.[0];
  if (search && form === 'array') {
    const [text, wanted] = argumentsOf(node);
    demandArray(context, text);
    const codes =
      naturalForm(context, text) === 'text'
        ? callRuntime(context, 'codesOf', nonNull(context, text))
        : pointerAt(context, addressIn(context, text));
    const sought = search === 'strstr' ? textOf(context, wanted) : characterText(context, wanted);
    return callRuntime(context, 'findCodes', codes, sought, search === 'strrchr' ? 'true' : '');
  }
  if (natural === 'text' && form !== 'text' && form !== 'opaque') {
    if (form === 'ref') facts.texts.add(slot);
    else demandArray(context, node);
    return callRuntime(context, 'codesOf', nonNull(context, node));
  }
  if (form === 'text' && natural !== 'text') facts.arrays.add(slot);
  // `*matrix` is how C passes all of a matrix as one row of numbers.
  const rows = form === 'array' && isNumber(type.of!) ? dereferenced(context, node) : undefined;
  if (rows && context.typeOf(rows).kind === 'array' && context.typeOf(node).kind === 'array' && natural === 'array')
    return callRuntime(context, 'flat', context.value(rows));
  if (isUnary(node, '&')) return addressOf(context, node.inner[0], form);
  if (form === 'opaque' && facts.arrays.has(slot)) demandArray(context, node);
  if (form === natural || form === 'opaque') return plain();
  if (form === 'array') return pointerAt(context, addressIn(context, node));
  if (form === 'object') {
    facts.pointedTo.add(type.of!.name);
    return pointee(context, node);
  }
  facts.arrays.add(slot);
  return plain();
}

export function convert(context: Context, node: Node, type: CType, slot: Slot): string {
  if (type.kind === 'reference') {
    if (typeof slot === 'string' || !isRefSlot(context, slot)) {
      if (!type.of!.isConst) touch(context, node);
      if (
        isObject(type.of!) &&
        typeof slot !== 'string' &&
        slot.kind !== 'ParmVarDecl' &&
        node.valueCategory === 'lvalue'
      )
        context.facts.pointedTo.add(type.of!.name);
      if (type.of!.kind === 'array') unify(context, type, slot, slotOf(context, node));
      return convert(context, node, type.of!, slot);
    }
    unify(context, type, slot, slotOf(context, node));
    return refOf(context, node);
  }
  if (node.kind === 'InitListExpr') return initializerList(context, node, type, slot);
  if (node.kind === 'ImplicitValueInitExpr') return zeroOf(context, type, slot);
  if (type.kind === 'array' && node.kind === 'StringLiteral') {
    const text = quoted(stringOf(node));
    return formOf(context, type, slot) === 'text' ? text : callRuntime(context, 'codesOf', text, type.length ?? 0);
  }
  if ((type.kind === 'pointer' || type.kind === 'handle') && node.kind !== 'LambdaExpr')
    return convertPointer(context, node, type, slot);
  const isRounded = isFloat32(type) && context.facts.rounded.has(slot);
  return isRounded ? context.rounding(() => context.value(node)) : context.value(node);
}

/** Whether something else holds the object that an expression gives. */
function isShared(node: Node): boolean {
  if (node.kind === 'ConditionalOperator') return node.inner.slice(1).some((branch) => isShared(branch));
  if (node.opcode === '=' || node.kind === 'MemberExpr') return true;
  return node.valueCategory !== 'prvalue' && node.kind !== 'StringLiteral' && node.kind !== 'InitListExpr';
}

export function store(context: Context, node: Node, type: CType, slot: Slot): string {
  const code = convert(context, node, type, slot);
  if (isPointerLike(type) && type.kind !== 'array') return code;
  const variable = node.kind === 'DeclRefExpr' ? node.target : undefined;
  const isLastUse =
    node.parent?.kind === 'ReturnStmt' &&
    variable &&
    (variable.kind === 'VarDecl' || context.facts.mutated.has(variable)) &&
    isLocal(variable) &&
    context.typeOf(variable).kind !== 'reference';
  return isShared(node) && !isLastUse ? copyOf(context, code, type, slot) : code;
}
