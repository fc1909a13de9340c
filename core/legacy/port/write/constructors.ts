// Which records are classes, and which of their constructors are written. Default arguments may stand for one.
import { aliasesOf, fieldsOf, unnamedRecordOf } from '../model/fields.ts';
import {
  argumentsOf,
  bodyOf,
  childrenOf,
  initializerOf,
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
