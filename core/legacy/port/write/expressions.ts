// The value of any expression.
import { isLocal } from '../model/declarations.ts';
import { isFloat32, isNumber, isObject, isPointerLike } from '../model/types.ts';
import {
  COMPARISONS,
  contains,
  initializerOf,
  isCall,
  isCast,
  isConstruction,
  isFunction,
  isLogical,
  parametersOf,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';
import { convertNumber, operate, wrap } from './arithmetic.ts';
import { assign, assignText, isDiscarded, place, update } from './assignments.ts';
import { call, construction } from './calls.ts';
import { quoted } from './code.ts';
import { compare, isAccumulated, negation } from './conditions.ts';
import { NOTHING, refuse, type Context } from './context.ts';
import { deletion } from './destructors.ts';
import { elementSlot, isRefSlot, lambdaMethod, slotOf, unify } from './forms.ts';
import { GL_FUNCTIONS } from './gl-calls.ts';
import { characterLiteral, constantOf, isNull, libraryConstant, numberLiteral, stringOf } from './literals.ts';
import { constantMacro } from './macros.ts';
import { allocate, countOf, measuredType, sizeOf } from './memory.ts';
import { nonNull } from './nulls.ts';
import { entryOf, operationOf, subscriptOf } from './operations.ts';
import {
  addressIn,
  addressOf,
  difference,
  elementAt,
  naturalForm,
  pointee,
  pointerAt,
  receiverOf,
  subscript,
} from './pointers.ts';
import { extraction, insertion, streamVariable } from './streams.ts';
import { stringOperand } from './strings.ts';
import { refuseMixedUnion, zeroOf } from './values.ts';

function variable(context: Context, node: Node): string {
  const { target } = node;
  const { facts } = context;
  if (!target) {
    const name = node.referencedDecl?.name ?? '';
    if (GL_FUNCTIONS.has(name)) return context.gl(name);
    if (name === 'errno') return context.runtime(name);
    return name === 'npos' ? context.runtime('NPOS') : (streamVariable(context, name) ?? refuse(name));
  }
  if (isFunction(target)) {
    // Whoever calls it through a pointer knows only its type.
    for (const parameter of parametersOf(target))
      unify(context, context.typeOf(parameter), parameter, elementSlot(context.typeOf(parameter)));
    if (context.declarations.owners.has(target) && !context.declarations.isStatic(target))
      refuse('A pointer to a method');
    return context.mention(target);
  }
  // Its name would be that of whatever JavaScript has.
  if (target.storageClass === 'extern' && !initializerOf(target)) refuse(`${target.name}, which has no definition,`);
  if (context.roundsFloats && isFloat32(context.typeOf(node))) facts.rounded.add(target);
  if (node.parent?.castKind === 'FloatingToIntegral' && isAccumulated(context, target)) facts.rounded.add(target);
  if (target.kind === 'FieldDecl') refuseMixedUnion(context, target.parent!);
  // The members of a struct or union with no name are those of the record around it.
  if (target.kind === 'FieldDecl' && !target.name) return receiverOf(context, node);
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
  if (node.castKind!.endsWith('ToBoolean')) return context.boolean(operand);
  if (to.kind === 'pointer' || to.kind === 'handle') {
    const isSameText = to.of?.bits === 8 && from.of?.bits === 8;
    return isSameText ? context.value(operand) : context.convert(node, to, slotOf(context, node));
  }
  const font = node.castKind === 'PointerToIntegral' && libraryConstant(context, withoutCasts(operand));
  if (font) return font;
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
  const entry = entryOf(context, node);
  if (entry) return `${entry.map}.get(${entry.key})`;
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
  if (isLogical(node)) return type.kind === 'bool' ? context.boolean(node) : `Number(${context.boolean(node)})`;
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
      return /^(?:first|second|tm_(?:sec|min|hour|[mwy]day|mon|year)|tv_[un]?sec)$/.test(node.name!)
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
    case 'VAArgExpr':
      if (isNumber(type)) return `Number(${context.value(node.inner[0])}.shift())`;
      return type.of?.name === 'char'
        ? `String(${context.value(node.inner[0])}.shift())`
        : refuse('An argument of this type');
    case 'CXXThrowExpr':
      return refuse('A throw inside an expression');
    default:
      return refuse(`This expression (${node.kind})`);
  }
}
