// A TypeScript class has one constructor. It stands for several by default arguments, or by looking at what it is given.
// Where neither serves, each is a method that returns `this`.
import { aliasesOf, fieldsOf, unnamedRecordOf } from '../model/fields.ts';
import { isNumber, withoutReference, type CType } from '../model/types.ts';
import {
  argumentsOf,
  bodyOf,
  childrenOf,
  contains,
  initializerOf,
  isConstruction,
  isOperator,
  parametersOf,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import type { Context } from './context.ts';
import { constantOf } from './literals.ts';

export interface Constructors {
  /** Those that are written. */
  readonly written: readonly Node[];
  /** The values that the default constructor gives, where it is just the other with default arguments. */
  readonly defaults?: readonly (Node | undefined)[];
}

export function isClass({ declarations }: Context, record: Node): boolean {
  const needsCode =
    fieldsOf(record).some(initializerOf) || aliasesOf(record).length > 0 || record.inner.some(unnamedRecordOf);
  const isBase = declarations.topLevel.some((each) => declarations.basesOf(each).includes(record));
  return record.bases !== undefined || isBase || needsCode || declarations.membersOf(record).length > 0;
}

/** The value that each field is given, if the constructor does nothing else. */
function assignmentsOf(constructor: Node): Map<Node | undefined, Node> | undefined {
  const pairs = childrenOf(constructor, 'CXXCtorInitializer').map(
    (each) => [each.target, withoutCasts(each.inner[0])] as const,
  );
  for (const statement of bodyOf(constructor)!.inner) {
    const [field, value] = statement.inner;
    if (!isOperator(statement, '=') || field.inner[0]?.kind !== 'CXXThisExpr') return undefined;
    let last = withoutCasts(value);
    const chain = [field];
    for (; isOperator(last, '=') && last.inner[0].inner[0]?.kind === 'CXXThisExpr'; last = last.inner[1])
      chain.push(last.inner[0]);
    pairs.push(...chain.map(({ target }) => [target, withoutCasts(last)] as const));
  }
  return new Map(pairs);
}

/** `Point() : x(0), y(0)` beside `Point(x, y) : x(x), y(y)`. */
function defaultsOf(context: Context, empty: Node, full: Node): (Node | undefined)[] | undefined {
  const [delegation] = childrenOf(empty, 'CXXCtorInitializer');
  if (delegation?.delegatingInit)
    return bodyOf(empty)!.inner.length === 0 && argumentsOf(delegation.inner[0]).length === parametersOf(full).length
      ? argumentsOf(delegation.inner[0])
      : undefined;
  const [constants, fromParameters] = [assignmentsOf(empty), assignmentsOf(full)];
  const parameters = parametersOf(full);
  if (!constants || fromParameters?.size !== parameters.length) return undefined;
  if (!parameters.every((parameter) => context.typeOf(parameter).kind.match(/integer|float/))) return undefined;
  const fields = parameters.map(
    (parameter) => [...fromParameters].find(([, value]) => value.target === parameter)?.[0],
  );
  const isCovered = [...constants].every(([field, value]) => fields.includes(field) && constantOf(value) !== undefined);
  return isCovered && fields.every(Boolean) ? fields.map((field) => constants.get(field)) : undefined;
}

export function isCopyConstructor(context: Context, member: Node): boolean {
  const { parts = [] } = context.typeOf(member);
  return (
    member.kind === 'CXXConstructorDecl' &&
    parts.length === 1 &&
    parts[0].kind === 'reference' &&
    parts[0].of!.record === context.declarations.owners.get(member)
  );
}

/** It does what a copy does without it. */
function copiesEachField(context: Context, constructor: Node): boolean {
  const assignments = isCopyConstructor(context, constructor) ? assignmentsOf(constructor) : undefined;
  const fields = childrenOf(context.declarations.owners.get(constructor)!, 'FieldDecl');
  return (
    assignments?.size === fields.length && [...assignments].every(([field, value]) => field && value.target === field)
  );
}

export function constructorsOf(context: Context, record: Node): Constructors {
  const all = context.declarations
    .membersOf(record)
    .filter((member) => member.kind === 'CXXConstructorDecl' && bodyOf(member) && !copiesEachField(context, member));
  const empty = all.find((each) => parametersOf(each).length === 0);
  const full = all.find((each) => each !== empty);
  const defaults = all.length === 2 && empty && full && defaultsOf(context, empty, full);
  return defaults ? { written: [full], defaults } : { written: all };
}

export interface Overload {
  readonly definition: Node;
  /** The argument whose type tells it from the later ones that take as many. */
  readonly telling?: { readonly index: number; readonly type: CType };
}

/** Whether JavaScript can tell a value of the one type from any of the other. */
function isDistinct(context: Context, type: CType, other: CType): boolean {
  if (isNumber(type)) return !isNumber(other);
  if (type.kind === 'bool') return other.kind !== 'bool';
  if (type.kind === 'string') return other.kind !== 'string' && other.of?.bits !== 8;
  const rival = other.record ?? other.of?.record;
  return type.record !== undefined && isClass(context, type.record) && rival !== type.record && !rival?.bases;
}

/** What a constructor gives to its base's. */
export function baseCallOf({ declarations }: Context, constructor: Node): Node | undefined {
  const base = declarations.baseOf(declarations.owners.get(constructor)!);
  return constructor.inner.find(({ baseInit }) => baseInit && declarations.typeNamed(baseInit).record === base)
    ?.inner[0];
}

/** Whether it hands just its own arguments to its base's constructor. */
export function passesAllOn(context: Context, constructor: Node): boolean {
  const call = baseCallOf(context, constructor);
  const [given, parameters] = [call ? argumentsOf(call) : [], parametersOf(constructor)];
  return (
    given.length === parameters.length &&
    parameters.every((each, at) => given[at].target === each && !initializerOf(each))
  );
}

/** `super` must be called once, before the constructors part ways. */
function shareBaseCall(context: Context, constructors: readonly Node[]): boolean {
  const calls = constructors.flatMap((each) => baseCallOf(context, each) ?? []);
  if (!calls.every(isConstruction)) return false;
  const isPlain = (value: Node): boolean =>
    !contains(
      value,
      ({ target }) => target?.kind === 'ParmVarDecl' && (target !== value.target || initializerOf(target)),
    );
  const counts = constructors.map((each) => parametersOf(each).length);
  const isAlike = (call: Node): boolean =>
    call.ctorType!.qualType === calls[0].ctorType!.qualType &&
    argumentsOf(call).length === argumentsOf(calls[0]).length;
  return (
    calls.every((call) => argumentsOf(call).length === 0) ||
    constructors.every((each) => passesAllOn(context, each)) ||
    (new Set(counts).size === counts.length && calls.every((call) => isAlike(call) && argumentsOf(call).every(isPlain)))
  );
}

/** The constructors in the order that they are tested for. Undefined if their arguments cannot tell them apart. */
export function overloadsOf(context: Context, record: Node): Overload[] | undefined {
  const { written } = constructorsOf(context, record);
  const delegates = written.some(({ inner }) => inner.some(({ delegatingInit }) => delegatingInit));
  if (delegates || !shareBaseCall(context, written)) return undefined;
  const typesOf = (each: Node): CType[] =>
    parametersOf(each).map((parameter) => withoutReference(context.typeOf(parameter)));
  const mayTake = (each: Node, count: number): boolean =>
    count <= parametersOf(each).length && parametersOf(each).slice(count).every(initializerOf);
  const overloads: Overload[] = [];
  let left = written.toSorted((a, b) => parametersOf(a).length - parametersOf(b).length);
  function testFor(definition: Node): Overload | undefined {
    const types = typesOf(definition);
    if (parametersOf(definition).some(initializerOf)) return undefined;
    const rivals = left.filter((each) => each !== definition && mayTake(each, types.length));
    if (rivals.length === 0) return { definition };
    const index = types.findIndex((type, at) => rivals.every((rival) => isDistinct(context, type, typesOf(rival)[at])));
    return index < 0 ? undefined : { definition, telling: { index, type: types[index] } };
  }
  while (left.length > 1) {
    const next = left.map(testFor).find(Boolean);
    if (!next) return undefined;
    overloads.push(next);
    left = left.filter((each) => each !== next.definition);
  }
  return [...overloads, { definition: left[0] }];
}

/** A class's constructors call its base's, so a whole hierarchy has the one kind or the other. */
export function hasInitMethods(context: Context, record: Node): boolean {
  const { declarations } = context;
  const rootOf = (each: Node): Node => (declarations.baseOf(each) ? rootOf(declarations.baseOf(each)!) : each);
  const family = declarations.topLevel.filter((each) => each.completeDefinition && rootOf(each) === rootOf(record));
  return family.some((each) => constructorsOf(context, each).written.length > 1 && !overloadsOf(context, each));
}

/** The constructor that takes no arguments, of the class or of the nearest base that has any. */
export function defaultConstructorOf(context: Context, record: Node): Node | undefined {
  const { written, defaults } = constructorsOf(context, record);
  const base = context.declarations.baseOf(record);
  if (written.length === 0) return base && defaultConstructorOf(context, base);
  return defaults ? written[0] : written.find((each) => parametersOf(each).every(initializerOf));
}

/** `new`, with the arguments as they are written. */
export function instantiate(
  context: Context,
  record: Node,
  constructor: Node | undefined,
  values: readonly string[],
): string {
  const name = context.mention(record);
  if (!constructor || !hasInitMethods(context, record)) return `new ${name}(${values})`;
  return `new ${name}().${context.nameOf(constructor)}(${values})`;
}

export const lacksDefaultConstructor = (context: Context, record: Node): boolean =>
  constructorsOf(context, record).written.length > 0 && !defaultConstructorOf(context, record);
