// A TypeScript class has one constructor. Where a C++ class needs more, each is a method that returns `this`.
import { bodyOf, childrenOf, initializerOf, isOperator, parametersOf, withoutCasts, type Node } from '../parse/ast.ts';
import type { Context } from './context.ts';
import { constantOf } from './literals.ts';

export interface Constructors {
  /** Those that are written. */
  readonly written: readonly Node[];
  /** The values that the default constructor gives, where it is just the other with default arguments. */
  readonly defaults?: readonly (Node | undefined)[];
}

export function isClass({ declarations }: Context, record: Node): boolean {
  const hasInitializers = childrenOf(record, 'FieldDecl').some(initializerOf);
  const isBase = declarations.topLevel.some((each) => each.bases && declarations.baseOf(each) === record);
  return record.bases !== undefined || isBase || hasInitializers || declarations.membersOf(record).length > 0;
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

/** A class's constructors call its base's, so a whole hierarchy has the one kind or the other. */
export function hasInitMethods(context: Context, record: Node): boolean {
  const { declarations } = context;
  const rootOf = (each: Node): Node => (declarations.baseOf(each) ? rootOf(declarations.baseOf(each)!) : each);
  const family = declarations.topLevel.filter((each) => each.completeDefinition && rootOf(each) === rootOf(record));
  return family.some((each) => constructorsOf(context, each).written.length > 1);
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
