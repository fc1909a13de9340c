// What a C type becomes. A pointer's form depends on how the program uses the slot that holds it.
import { isLocal } from '../model/declarations.ts';
import { isCharacter, isObject, isPointerLike, withoutReference, type CType } from '../model/types.ts';
import { contains, isAssignment, isCall, isCast, isFunction, isOperator, type Node } from '../parse/ast.ts';
import { refuse, type Context, type RuntimeName, type Slot } from './context.ts';

/** `object` is the one object that it points to, `ref` a `Ref` to one number, and `opaque` whatever a `void *` was given. */
export type Form = 'array' | 'object' | 'ref' | 'text' | 'function' | 'opaque';

export const elementSlot = (type: CType): Slot => type.name;

export function slotOf(context: Context, node: Node): Slot {
  if (node.target) return node.target;
  const callee = isCall(node) ? node.inner[0].target : undefined;
  if (callee && isFunction(callee)) return callee;
  if (isAssignment(node)) return slotOf(context, node.inner[0]);
  if (isOperator(node, ',')) return slotOf(context, node.inner[1]);
  return elementSlot(context.typeOf(node));
}

export function formOf({ facts }: Context, type: CType, slot: Slot): Form {
  const target = type.of!;
  if (target.kind === 'function') return 'function';
  if (target.kind === 'void' || target.kind === 'unknown') return 'opaque';
  if ((target.kind === 'stream' || target.kind === 'library') && type.kind === 'pointer') return 'object';
  if (facts.arrays.has(slot) || type.isIterator) return 'array';
  if (target.name === 'char' || (isCharacter(target) && facts.texts.has(slot))) return 'text';
  if (type.kind === 'array' || target.kind === 'array') return 'array';
  if (isObject(target)) return 'object';
  return typeof slot === 'string' ? 'array' : 'ref';
}

/** Whether a reference is a `Ref`. One that is only read is just the value, and one to an object is the object. */
export function isRefSlot(context: Context, declaration: Node): boolean {
  const declared = context.typeOf(declaration);
  const type = isFunction(declaration) ? declared.of! : declared;
  if (type?.kind !== 'reference' || isObject(type.of!) || type.of!.isConst) return false;
  const isAlias =
    declaration.kind === 'VarDecl' && isLocal(declaration) && declaration.parent!.parent!.kind !== 'CXXForRangeStmt';
  return isAlias || declaration.kind === 'FieldDecl' || context.facts.reassigned.has(declaration);
}

function plainTypeText(context: Context, type: CType, slot: Slot): string {
  const elements = (of: CType): string => typeText(context, of, elementSlot(of));
  switch (type.kind) {
    case 'void':
    case 'string':
    case 'unknown':
      return type.kind;
    case 'bool':
      return 'boolean';
    case 'integer':
    case 'float':
      return 'number';
    case 'record':
      return context.mention(type.record!);
    case 'stream':
      return context.runtime('Stream');
    case 'library':
    case 'handle':
      return context.runtime(type.name as RuntimeName);
    case 'list':
      return `(${elements(type.of!)})[]`;
    case 'pair':
      return `${context.runtime('Pair')}<${type.parts!.map(elements)}>`;
    case 'set':
    case 'map':
      return `${context.runtime(type.kind === 'map' ? 'SortedMap' : 'SortedSet')}<${type.parts!.map(elements)}>`;
    case 'function':
      return `((${type.parts!.map((part, index) => `a${index}: ${elements(part)}`)}) => ${elements(type.of!)})`;
    case 'reference': {
      const text = typeText(context, type.of!, slot);
      return typeof slot !== 'string' && isRefSlot(context, slot) ? `${context.runtime('Ref')}<${text}>` : text;
    }
    default:
      return pointerTypeText(context, type, slot);
  }
}

function pointerTypeText(context: Context, type: CType, slot: Slot): string {
  const form = formOf(context, type, slot);
  if (form === 'text') return 'string';
  if (form === 'opaque') return context.facts.fonts.has(slot) ? 'number' : 'unknown';
  const target = typeText(context, type.of!, elementSlot(type.of!));
  if (form === 'array') return `(${target})[]`;
  return form === 'ref' ? `${context.runtime('Ref')}<${target}>` : target;
}

export const mayHoldNull = ({ kind }: CType): boolean => kind === 'pointer' || kind === 'handle';

export function typeText(context: Context, type: CType, slot: Slot): string {
  const text = plainTypeText(context, type, slot);
  return mayHoldNull(type) && context.facts.nullable.has(slot) && text !== 'unknown' ? `${text} | null` : text;
}

/** Makes two slots that hold the same pointer agree on its form. */
export function unify({ facts }: Context, type: CType, a: Slot, b: Slot): void {
  const held = withoutReference(type);
  if (!isPointerLike(held) && held.kind !== 'handle') return;
  const isScalarElement =
    [a, b].some((slot) => typeof slot === 'string') && held.of && !isObject(held.of) && held.of.name !== 'char';
  if (isScalarElement) facts.arrays.add(a).add(b);
  for (const set of [facts.arrays, facts.texts, facts.fonts, facts.nullable])
    if (set.has(a) || set.has(b)) set.add(a).add(b);
}

/** The variable or field that an expression is a part of, without following a pointer. */
export function rootOf(context: Context, node: Node): Node | undefined {
  if (node.kind === 'DeclRefExpr') return node.target;
  const [whole, receiver] = node.inner;
  if (node.kind === 'MemberExpr' && !node.isArrow) return rootOf(context, whole);
  if (node.kind === 'ArraySubscriptExpr' && context.typeOf(whole).kind === 'array') return rootOf(context, whole);
  if (node.kind === 'CXXOperatorCallExpr') return rootOf(context, receiver);
  return node.kind === 'CXXMemberCallExpr' || isCast(node) ? rootOf(context, whole) : undefined;
}

/** Notes that the expression may be changed. */
export function touch(context: Context, node: Node): void {
  const root = rootOf(context, node);
  if (root) context.facts.mutated.add(root);
}

export const lambdaMethod = (lambda: Node): Node =>
  lambda.inner[0].inner.find(({ kind, name }) => kind === 'CXXMethodDecl' && name === 'operator()') ??
  refuse('A generic lambda');

/** What a function gives. Undefined if nothing, which in old C may also be an `int` that is never returned. */
export function resultOf(context: Context, definition: Node): CType | undefined {
  const result = context.typeOf(definition).of;
  const isOwn = (node: Node): boolean => node.kind === 'ReturnStmt' && node.inner.length > 0;
  const isUsed = (use: Node): boolean => !use.parent!.parent?.kind.endsWith('Stmt') && use.parent!.inner[0] === use;
  // Nobody reads the status of a page.
  if (definition.name === 'main' && !context.declarations.uses.has(definition)) return undefined;
  const gives =
    definition.pure || contains(definition, isOwn) || context.declarations.uses.get(definition)?.some(isUsed);
  return result && result.kind !== 'void' && gives ? result : undefined;
}

export const mayBeTriple = (context: Context, node: Node): boolean =>
  context.typeOf(node).length === 3 || context.facts.triples.has(slotOf(context, node));
