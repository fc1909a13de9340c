// The value of any expression.
import { isLocal } from '../model/declarations.ts';
import { isFloat32, isNumber, isObject, isPointerLike } from '../model/types.ts';
import {
  bodyOf,
  contains,
  descendants,
  isCall,
  isCast,
  isConstruction,
  isFunction,
  libraryCallee,
  parametersOf,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';
import { convertNumber, operate, wrap } from './arithmetic.ts';
import { assign, assignText, isDiscarded, place, update } from './assignments.ts';
import { NOTHING } from './c-library.ts';
import { call, construction, lambdaMethod } from './calls.ts';
import { boolean, compare, COMPARISONS, difference, isAccumulated, isLogical, negation } from './conditions.ts';
import { callRuntime, quoted, refuse, type Context } from './context.ts';
import { stringOperand } from './cpp-library.ts';
import { elementSlot, isRefSlot, slotOf, unify } from './forms.ts';
import { GL_FUNCTIONS } from './gl-calls.ts';
import { characterLiteral, constantOf, isNull, libraryConstant, numberLiteral, stringOf } from './literals.ts';
import { allocate, countOf, measuredType, sizeOf } from './memory.ts';
import {
  addressIn,
  addressOf,
  elementAt,
  naturalForm,
  nonNull,
  operationOf,
  pointee,
  pointerAt,
  receiverOf,
  subscript,
  subscriptOf,
} from './pointers.ts';
import { extraction, insertion, standardStream } from './streams.ts';
import { zeroOf } from './values.ts';

/** The macro that is written as a constant in place of this expression. Those `inside` are being defined. */
function constantMacro(context: Context, node: Node, inside?: Macro): Macro | undefined {
  const macros = context.macros.expandingTo(node);
  const macro = macros[inside ? macros.indexOf(inside) + 1 : 0];
  if (!macro || !(isNumber(context.typeOf(node)) || node.kind === 'StringLiteral') || node.kind === 'ImplicitCastExpr')
    return undefined;
  const isPure = (each: Node): boolean =>
    each.kind !== 'DeclRefExpr'
      ? !/Member|This/.test(each.kind)
      : each.target?.kind === 'EnumConstantDecl' ||
        (!each.target && /^(?:a?(?:sin|cos|tan)|sqrt|pow|exp|log)f?$/.test(each.referencedDecl!.name!));
  return [...descendants(node)].every(isPure) ? macro : undefined;
}

function variable(context: Context, node: Node): string {
  const { target } = node;
  const { facts } = context;
  if (!target) {
    const name = node.referencedDecl?.name ?? '';
    if (GL_FUNCTIONS.has(name)) return context.gl(name);
    return name === 'npos' ? '0xffffffff' : (standardStream(context, name) ?? refuse(name));
  }
  if (isFunction(target)) {
    // Whoever calls it through a pointer knows only its type.
    for (const parameter of parametersOf(target))
      unify(context, context.typeOf(parameter), parameter, elementSlot(context.typeOf(parameter)));
    if (context.declarations.owners.has(target) && !context.declarations.isStatic(target))
      refuse('A pointer to a method');
    return context.mention(target);
  }
  if (context.roundsFloats && isFloat32(context.typeOf(node))) facts.rounded.add(target);
  if (node.parent?.castKind === 'FloatingToIntegral' && isAccumulated(context, target)) facts.rounded.add(target);
  if (target.parent?.tagUsed === 'union') refuse('A union');
  const name =
    target.kind === 'FieldDecl'
      ? `${receiverOf(context, node)}.${context.nameOf(target)}`
      : isLocal(target)
        ? context.nameOf(target)
        : context.mention(target);
  return facts.boxed.has(target) || isRefSlot(context, target) ? `${name}.value` : name;
}

function cast(context: Context, node: Node): string {
  const [operand] = node.inner;
  const [from, to] = [context.typeOf(operand), context.typeOf(node)];
  if (node.castKind === 'ToVoid')
    return contains(operand, (each) => isCall(each) || each.opcode) ? context.value(operand) : NOTHING;
  if (node.castKind!.endsWith('ToBoolean')) return boolean(context, operand);
  if (to.kind === 'pointer' || to.kind === 'handle') {
    const isSameText = to.of?.bits === 8 && from.of?.bits === 8;
    return isSameText ? context.value(operand) : context.convert(node, to, slotOf(context, node));
  }
  if (!/^(?:Integral|Floating)(?:Cast|To(?:Integral|Floating))$/.test(node.castKind!)) refuse('This cast');
  return convertNumber(context, context.value(operand), from, to, operand);
}

function unary(context: Context, node: Node, opcode: string, operand: Node): string {
  const type = context.typeOf(node);
  switch (opcode) {
    case '*':
      return type.kind === 'function' ? nonNull(context, operand) : pointee(context, operand);
    case '&':
      return addressOf(context, operand, naturalForm(context, node));
    case '++':
    case '--':
      return update(context, node, opcode[0], operand);
    case '!':
      return negation(context, operand);
    case '+':
    case '->':
      return context.value(operand);
    case '-':
    case '~': {
      if (opcode === '~' && type.bits === 64) refuse('An operation on the bits of a 64-bit integer');
      const code = `(${opcode}${context.value(operand)})`;
      const wraps =
        type.isUnsigned || (context.isExact && type.kind === 'integer' && constantOf(operand) === undefined);
      return wraps ? wrap(context, code, type) : code;
    }
    default:
      return refuse(`The operator ${opcode}`);
  }
}

function binary(context: Context, node: Node, opcode: string, left: Node, right: Node): string {
  const type = context.typeOf(left);
  if (opcode === ',') return `(${context.value(left)}, ${context.value(right)})`;
  if (COMPARISONS.includes(opcode)) return compare(context, opcode, left, right);
  if (type.kind === 'stream')
    return opcode === '<<'
      ? insertion(context, node)
      : opcode === '>>'
        ? extraction(context, node)
        : refuse('Assigning a stream');
  if (type.kind === 'map' && opcode === '[]') return `${context.value(left)}.entry(${context.value(right)}).second`;
  if (context.typeOf(node).kind === 'string' && opcode !== '[]') {
    if (opcode === '=') return assignText(context, left, stringOperand(context, right));
    return `(${opcode === '+=' ? place(context, left) : stringOperand(context, left)} ${opcode} ${stringOperand(context, right)})`;
  }
  if (opcode === '[]') return elementAt(context, subscript(context, subscriptOf(context, node)!));
  if (opcode === '=') return left.referencedDecl?.name === 'glewExperimental' ? NOTHING : assign(context, left, right);
  if (opcode.endsWith('=')) return update(context, node, opcode.slice(0, -1), left, right);
  if (opcode === '++' || opcode === '--') return update(context, node, opcode[0], left);
  if (isPointerLike(context.typeOf(node))) return pointerAt(context, addressIn(context, node));
  if (isPointerLike(type)) return difference(context, left, right);
  const element = opcode === '/' && measuredType(context, withoutCasts(right));
  if (element && measuredType(context, withoutCasts(left))?.of?.name === element.name)
    return countOf(context, left, element);
  return operate(context, opcode, [context.value(left), context.value(right)], context.typeOf(node), [left, right]);
}

function conditional(context: Context, node: Node): string {
  const [test, whenTrue, whenFalse] = node.inner;
  const type = context.typeOf(node);
  const isMixed =
    type.kind === 'pointer' &&
    (isNull(whenTrue) || isNull(whenFalse) || naturalForm(context, whenTrue) !== naturalForm(context, whenFalse));
  if (isMixed) return context.convert(node, type, slotOf(context, node));
  return `(${context.condition(test)} ? ${context.value(whenTrue)} : ${context.value(whenFalse)})`;
}

/** A destructor is kept only if it does more than give memory back. */
export function hasDisposal(context: Context, destructor: Node): boolean {
  const matters = (each: Node): boolean =>
    (isCall(each) &&
      !/^(?:free|clear|size|begin|end|close|operator(?:\[\]|[*!=+]+))$/.test(libraryCallee(each) ?? '')) ||
    (each.kind === 'DeclRefExpr' &&
      each.target?.kind === 'VarDecl' &&
      !isLocal(each.target) &&
      !context.typeOf(each).isConst);
  return destructor.kind === 'CXXDestructorDecl' && contains(bodyOf(destructor) ?? destructor, matters);
}

export function disposalOf(context: Context, record?: Node): Node | undefined {
  if (!record) return undefined;
  const { declarations } = context;
  return (
    declarations.membersOf(record).find((member) => hasDisposal(context, member)) ??
    disposalOf(context, declarations.baseOf(record))
  );
}

function deletion(context: Context, node: Node): string {
  const [pointer] = node.inner;
  const destructor = disposalOf(context, context.typeOf(pointer).of?.record);
  if (!destructor) return NOTHING;
  if (node.isArray) return `${context.value(pointer)}?.forEach((each) => each.${context.nameOf(destructor)}())`;
  return `${pointee(context, pointer).replace(/!$/, '?')}.${context.nameOf(destructor)}()`;
}

export function value(context: Context, node: Node, inside?: Macro): string {
  const type = context.typeOf(node);
  const macro = constantMacro(context, node, inside);
  if (macro) {
    if (!context.facts.macroValues.has(macro)) context.facts.macroValues.set(macro, node);
    const isRounded = isFloat32(type) && context.roundsFloats && !context.isExact;
    return isRounded ? `Math.fround(${context.mention(macro)})` : context.mention(macro);
  }
  const constant = libraryConstant(context, node);
  if (constant) return constant;
  if (isNull(node)) return 'null';
  if (isLogical(node)) return type.kind === 'bool' ? boolean(context, node) : `Number(${boolean(context, node)})`;
  if (isCast(node)) return cast(context, node);
  if (isConstruction(node)) return construction(context, node);
  const operation = operationOf(context, node);
  if (operation && operation.opcode !== '()') {
    const [first, second] = operation.operands;
    return second
      ? binary(context, node, operation.opcode, first, second)
      : unary(context, node, operation.opcode, first);
  }
  if (isCall(node)) return call(context, node);
  switch (node.kind) {
    case 'IntegerLiteral':
    case 'FloatingLiteral':
      return numberLiteral(context, node);
    case 'CharacterLiteral':
      return characterLiteral(context, node);
    case 'StringLiteral':
      return quoted(stringOf(node).split('\0')[0]);
    case 'CXXBoolLiteralExpr':
      return String(node.value);
    case 'CXXThisExpr':
      return 'this';
    case 'DeclRefExpr':
      return variable(context, node);
    case 'MemberExpr':
      if (node.target) return variable(context, node);
      return /^(?:first|second)$/.test(node.name!)
        ? `${receiverOf(context, node)}.${node.name}`
        : refuse(`The library's member ${node.name}`);
    case 'ConditionalOperator':
      return conditional(context, node);
    case 'UnaryExprOrTypeTraitExpr':
      return String(sizeOf(context, measuredType(context, node) ?? refuse(node.name!)));
    case 'InitListExpr':
      return context.convert(node, type, elementSlot(type));
    case 'ImplicitValueInitExpr':
    case 'CXXScalarValueInitExpr':
      return zeroOf(context, type, elementSlot(type));
    case 'CXXNewExpr':
      return allocate(context, node, type, node.isArray || isObject(type.of!) ? node : elementSlot(type));
    case 'CXXDeleteExpr':
      return isDiscarded(node) ? deletion(context, node) : refuse('This delete');
    case 'LambdaExpr':
      return `(${context.functionText(lambdaMethod(node), true)})`;
    case 'CXXThrowExpr':
      return callRuntime(context, 'assert', 'false');
    default:
      return refuse(`This expression (${node.kind})`);
  }
}
