// Comparisons and truth. C's are numbers, and TypeScript's are booleans.
import { isNumber, isPointerLike } from '../model/types.ts';
import {
  COMPARISONS,
  contains,
  initializerOf,
  isAssignment,
  isCall,
  isCast,
  isLogical,
  isOperator,
  libraryCallee,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { membership } from './algorithms.ts';
import { argumentsIn, quoted } from './code.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { slotOf } from './forms.ts';
import { asCharacter, characterOf, constantOf, isNull } from './literals.ts';
import { nonNull } from './nulls.ts';
import { withoutConversion } from './operations.ts';
import { addressIn, difference, naturalForm, pointee, pointerAt } from './pointers.ts';
import { streamState } from './streams.ts';
import { stringOperand } from './strings.ts';
import { refuseUnordered } from './values.ts';

/** `Number(a < b)` is `a < b`. */
const truthOf = (code: string): string | undefined => argumentsIn(code, 'Number') && code.slice('Number'.length);

/** An empty string is false in JavaScript, and a pointer to one is true in C. */
function pointerTruth(context: Context, node: Node, isNegated: boolean): string {
  const type = context.typeOf(node);
  if (!isCall(node) && type.kind !== 'array' && !isCast(node)) context.facts.nullable.add(slotOf(context, node));
  const isText = isPointerLike(type) && naturalForm(context, node) === 'text';
  if (isText) return `(${context.value(node)} ${isNegated ? '===' : '!=='} null)`;
  return isNegated ? `(!${context.value(node)})` : context.value(node);
}

function comparePointers(context: Context, opcode: string, left: Node, right: Node): string {
  const operator = opcode.replace(/^[=!]=$/, '$&=');
  const other = isNull(right) ? left : isNull(left) ? right : undefined;
  if (other) {
    const code = pointerTruth(context, other.castKind === 'BitCast' ? other.inner[0] : other, opcode === '==');
    return opcode === '==' || code.endsWith(' null)') ? code : `(${code} !== null)`;
  }
  const forms = [left, right].map((node) =>
    context.typeOf(node).kind === 'handle' ? 'object' : naturalForm(context, node),
  );
  if (forms.includes('text')) {
    if (operator !== opcode) refuse('Comparing the addresses of strings');
    return `(${nonNull(context, right)}.length ${operator} ${nonNull(context, left)}.length)`;
  }
  if (operator !== opcode && forms.includes('object') && forms.includes('array'))
    return `(${pointee(context, left)} ${operator} ${pointee(context, right)})`;
  if (operator !== opcode && !forms.includes('array'))
    return `(${context.value(left)} ${operator} ${context.value(right)})`;
  // A pointer's length is that of what lies from it on.
  if (operator !== opcode && /^c?end$/.test(libraryCallee(withoutConversion(right)) ?? ''))
    return `(${pointerAt(context, addressIn(context, left))}.length ${operator} 0)`;
  return `(${difference(context, left, right)} ${operator} 0)`;
}

/** TypeScript refuses to compare what it knows to be two different numbers. */
export function isKnownToTypeScript(context: Context, node: Node): boolean {
  const { target } = withoutCasts(node);
  if (target?.kind !== 'VarDecl') return constantOf(node) !== undefined;
  const { reassigned, boxed } = context.facts;
  const initializer = initializerOf(target);
  const isConstant = !reassigned.has(target) && !boxed.has(target) && isNumber(context.typeOf(target));
  return (
    isConstant &&
    (initializer
      ? isKnownToTypeScript(context, initializer)
      : !context.declarations.uses.get(target)!.some(({ parent }) => isOperator(parent!, '=')))
  );
}

export function compare(context: Context, opcode: string, left: Node, right: Node): string {
  const operator = opcode.replace(/^[=!]=$/, '$&=');
  const isFound = operator !== opcode && membership(context, withoutConversion(left), withoutConversion(right));
  if (isFound) return opcode === '!=' ? isFound : `(!${isFound})`;
  const types = [left, right].map((node) => context.typeOf(node));
  if (types[0].kind === 'pair' || types[0].kind === 'list') {
    refuseUnordered(context, types[0]);
    return `(${callRuntime(context, 'compare', context.value(left), context.value(right))} ${operator} 0)`;
  }
  if (types.some(({ kind }) => kind === 'string'))
    return `(${stringOperand(context, left)} ${operator} ${stringOperand(context, right)})`;
  if (types.every((type) => isPointerLike(type) || type.kind === 'handle') || isNull(left) || isNull(right))
    return comparePointers(context, opcode, left, right);
  if (!types.every((type) => isNumber(type) || type.kind === 'bool')) refuse(`Comparing ${types[0].name}`);
  if (right.referencedDecl?.name === 'npos' && left.castKind === 'IntegralCast')
    return `(${context.value(left.inner[0])} ${operator} -1)`;
  const [a, b] = [left, right].map((node) => context.value(node));
  const truth = truthOf(a);
  const constant = constantOf(right);
  if (truth && operator !== opcode && (constant === 0 || constant === 1))
    return (constant === 1) === (opcode === '==') ? truth : `(!${truth})`;
  const character = characterOf(context, right);
  if (character && character !== '\0' && operator !== opcode)
    return `(${asCharacter(context, a)} ${operator} ${quoted(character)})`;
  const isWidened = operator !== opcode && [left, right].every((node) => isKnownToTypeScript(context, node));
  return `(${isWidened ? `(${a} as number)` : a} ${operator} ${b})`;
}

/** An expression of type `boolean`. */
export function boolean(context: Context, node: Node): string {
  const [left, right] = node.inner;
  if (isOperator(node, ...COMPARISONS)) return compare(context, node.opcode!, left, right);
  if (isOperator(node, '&&', '||')) return `(${context.boolean(left)} ${node.opcode} ${context.boolean(right)})`;
  if (isOperator(node, '!')) return negation(context, left);
  if (node.castKind?.endsWith('ToBoolean')) return context.boolean(left);
  const type = context.typeOf(node);
  if (type.kind === 'bool') return context.value(node);
  const constant =
    node.span?.begin.spelling && !/^(?:TRUE|FALSE|GL_)/i.test(context.macros.textOf(node.span.begin) ?? '')
      ? undefined
      : constantOf(node);
  if (constant !== undefined) return String(constant !== 0);
  const code = condition(context, node);
  if (type.kind === 'pointer' || type.kind === 'handle') return code.endsWith(' null)') ? code : `(${code} !== null)`;
  if (!isNumber(type) || isKnownToTypeScript(context, node)) return `Boolean(${code})`;
  return truthOf(context.value(node)) ?? `(${code} !== 0)`;
}

export function negation(context: Context, operand: Node): string {
  const node = operand.castKind === 'PointerToBoolean' ? operand.inner[0] : operand;
  const { kind } = context.typeOf(node);
  if (kind === 'stream') return `(!${streamState(context.value(node))})`;
  if (kind === 'pointer' || kind === 'handle') return pointerTruth(context, node, true);
  const code = context.condition(node);
  return libraryCallee(node) === 'empty' ? code.replace(/=== 0\)$/, '> 0)') : `(!${code})`;
}

export function condition(context: Context, node: Node): string {
  const [left, right] = node.inner;
  if (isOperator(node, '&&', '||')) return `(${context.condition(left)} ${node.opcode} ${context.condition(right)})`;
  if (isOperator(node, '!=') && isNull(right))
    return pointerTruth(context, left.castKind === 'BitCast' ? left.inner[0] : left, false);
  if (isLogical(node)) return boolean(context, node);
  if (node.castKind?.endsWith('ToBoolean')) return context.condition(left);
  const { kind } = context.typeOf(node);
  if (kind === 'pointer' || kind === 'handle') return pointerTruth(context, node, false);
  if (node.kind === 'IntegerLiteral' && !node.span?.begin.spelling) return String(node.value !== '0');
  const code = context.value(node);
  return truthOf(code) ?? (argumentsIn(code, 'Boolean') ? code.slice('Boolean'.length) : code);
}

const isExactStep = (node?: Node): boolean => !node || Number.isInteger((constantOf(node) ?? NaN) * 1024);

/** Whether it is a float that is added up, so that its rounding adds up too. */
export function isAccumulated(context: Context, variable: Node): boolean {
  const addsUp = (use: Node): boolean =>
    isOperator(use.parent!, '+=', '-=') && use.parent!.inner[0] === use && !isExactStep(use.parent!.inner[1]);
  const addsToItself = (use: Node): boolean =>
    isOperator(use.parent!, '+', '-') &&
    isOperator(use.parent!.parent!, '=') &&
    use.parent!.parent!.inner[0].target === variable;
  return (
    context.typeOf(variable).name === 'float' &&
    context.declarations.uses.get(variable)!.some((use) => addsUp(use) || addsToItself(use))
  );
}

/** Whether a loop's count depends on how a float is rounded as it is added up. */
export function accumulatesFloat(context: Context, loop: Node, test: Node): boolean {
  return contains(test, ({ target }) => {
    if (!target || context.typeOf(target).name !== 'float') return false;
    return contains(
      loop,
      (each) =>
        isAssignment(each) && each !== loop.inner[0] && each.inner[0].target === target && !isExactStep(each.inner[1]),
    );
  });
}
