// Making an object of a class. Where one constructor cannot stand for all, each is a method that returns `this`.
import { initializerOf, parametersOf, type Node } from '../parse/ast.ts';
import { constructorsOf } from './constructors.ts';
import type { Context } from './context.ts';
import { overloadsOf } from './overload-tests.ts';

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
