// How one constructor can tell, by its arguments, which of a class's several is meant.
import { isNumber, withoutReference, type CType } from '../model/types.ts';
import { argumentsOf, contains, initializerOf, isConstruction, parametersOf, type Node } from '../parse/ast.ts';
import { constructorsOf, isClass } from './constructors.ts';
import type { Context } from './context.ts';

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
