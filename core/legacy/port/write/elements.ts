// The elements that C++'s containers are given, and ranges of them.
import { isNumber, isObject, isPointerLike, withoutReference, type CType } from '../model/types.ts';
import { argumentsOf, initializerOf, libraryCallee, parametersOf, type Node } from '../parse/ast.ts';
import { convertNumber } from './arithmetic.ts';
import { constructorsOf } from './constructors.ts';
import { callRuntime, refuse, type Context, type Slot } from './context.ts';
import { textOf } from './conversions.ts';
import { elementSlot } from './forms.ts';
import { instantiate } from './instances.ts';
import { indexText } from './operations.ts';
import { addressIn, type Address } from './pointers.ts';
import { copyOf, zeroElements, zeroOf } from './values.ts';

export interface Range {
  /** Where it starts. */
  readonly start: Address;
  /** The array itself if the range is all of it, or else a copy of that part. */
  readonly elements: string;
  readonly isWhole: boolean;
}

export const storedElement = (context: Context, node: Node, type: CType): string =>
  context.store(node, type, elementSlot(type));

export function rangeOf(context: Context, first: Node, last: Node): Range {
  const [start, end] = [first, last].map((node) => addressIn(context, node));
  if (start.base !== end.base || start.isText) refuse('A range whose ends are not plainly in one array');
  const isWhole = start.index === '0' && end.index === `${start.base}.length`;
  return { start, elements: isWhole ? start.base : `${start.base}.slice(${start.index}, ${end.index})`, isWhole };
}

/** The elements that a constructor, `assign` or `insert` is given, as a new array. */
export function elementsGiven(context: Context, type: CType, [first, second]: readonly Node[]): string {
  const of = type.of!;
  if (!first) return zeroOf(context, type, elementSlot(type));
  const given = context.typeOf(first);
  const list: CType = { kind: 'list', name: type.name, of };
  if (given.kind === 'list' || first.kind === 'InitListExpr') return storedElement(context, first, list);
  if (isPointerLike(given)) return copyOf(context, rangeOf(context, first, second).elements, list);
  if (!second) return zeroElements(context, of, indexText(context, first));
  return callRuntime(context, 'arrayOf', indexText(context, first), `() => (${storedElement(context, second, of)})`);
}

/** An argument that the library passes on. The AST does not have its conversion. */
function forwarded(context: Context, node: Node, type: CType, slot: Slot): string {
  const [from, to] = [context.typeOf(node), withoutReference(type)];
  if (to.kind === 'string') return textOf(context, node);
  const isScalar = (each: CType): boolean => isNumber(each) || each.kind === 'bool';
  if (isScalar(from) && isScalar(to) && from.name !== to.name)
    return convertNumber(context, context.value(node), from, to, node);
  return typeof slot === 'string' ? context.store(node, type, slot) : context.convert(node, type, slot);
}

export function pairText(context: Context, { parts }: CType, values: readonly Node[]): string {
  if (values.length === 1 && libraryCallee(values[0]) === 'make_pair') values = argumentsOf(values[0]);
  if (values.length === 1) return storedElement(context, values[0], context.typeOf(values[0]));
  const [first, second] = values.map((node, index) =>
    forwarded(context, node, parts![index], elementSlot(parts![index])),
  );
  return `({ first: ${first}, second: ${second} })`;
}

/** What `emplace_back` and `make_unique` make. The AST does not say by which constructor, so just one must fit. */
export function emplaced(context: Context, type: CType, values: readonly Node[]): string {
  const [first] = values;
  if (!first) return zeroOf(context, type, elementSlot(type));
  if (values.length === 1 && (context.typeOf(first).name === type.name || !isObject(type)))
    return forwarded(context, first, type, elementSlot(type));
  if (type.kind === 'pair') return pairText(context, type, values);
  const takes = (parameter: Node, index: number): boolean =>
    index < values.length
      ? isNumber(withoutReference(context.typeOf(parameter))) === isNumber(context.typeOf(values[index]))
      : initializerOf(parameter) !== undefined;
  const written = type.record ? constructorsOf(context, type.record).written : [];
  const longEnough = written.filter((each) => parametersOf(each).length >= values.length);
  const [constructor, other] =
    longEnough.length > 1 ? longEnough.filter((each) => parametersOf(each).every(takes)) : longEnough;
  if (!constructor || other) refuse('Making an object in place, with several constructors to choose from,');
  const parameters = parametersOf(constructor);
  const codes = values.map((node, index) =>
    forwarded(context, node, context.typeOf(parameters[index]), parameters[index]),
  );
  return instantiate(context, type.record!, constructor, codes);
}
