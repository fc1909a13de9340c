// C++'s containers, strings and algorithms, as arrays and strings.
import { isNumber, isObject, isPointerLike, type CType } from '../model/types.ts';
import { argumentsOf, hasEffects, libraryCallee, parametersOf, withoutCasts, type Node } from '../parse/ast.ts';
import { assignText, assignValue, isDiscarded, place } from './assignments.ts';
import { NOTHING } from './c-library.ts';
import { constructorsOf, instantiate } from './constructors.ts';
import { callRuntime, refuse, sum, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { elementSlot, slotOf, touch, unify } from './forms.ts';
import { characterText } from './literals.ts';
import { addressIn, indexText, pointerAt, receiverOf } from './pointers.ts';
import { getline, newStream, numberText, streamMethod } from './streams.ts';
import { copyOf, zeroElements, zeroOf } from './values.ts';

const READS_ONLY = /^(?:size|length|empty|c_str|count|find|substr|compare)$/;

const element = (context: Context, node: Node, type: CType): string => context.store(node, type, elementSlot(type));

/** A string, a C string or a character, as a string. */
export const stringOperand = (context: Context, node: Node): string =>
  isNumber(context.typeOf(node)) ? characterText(context, node) : textOf(context, node);

/** The elements between two iterators. It is the array itself if they are all of it. */
function rangeOf(
  context: Context,
  first: Node,
  last: Node,
): { array: string; elements: string; start: string; isWhole: boolean } {
  const [from, to] = [first, last].map((node) => addressIn(context, node.ctorType ? node.inner[0] : node));
  if (from.base !== to.base || from.isText) refuse('A range whose ends are not plainly in one array');
  const isWhole = from.index === '0' && to.index === `${from.base}.length`;
  return {
    array: from.base,
    elements: isWhole ? from.base : `${from.base}.slice(${from.index}, ${to.index})`,
    start: from.index,
    isWhole,
  };
}

/** The elements that a constructor, `assign` or `insert` is given, as a new array. */
function elementsGiven(context: Context, type: CType, [first, second]: readonly Node[]): string {
  const of = type.of!;
  if (!first) return zeroOf(context, type, elementSlot(type));
  const given = context.typeOf(first);
  if (given.kind === 'list' || first.kind === 'InitListExpr')
    return context.store(first, { ...type, length: undefined }, elementSlot(type));
  if (isPointerLike(given)) return copyOf(context, rangeOf(context, first, second).elements, type);
  if (!second) return zeroElements(context, of, indexText(context, first));
  return callRuntime(context, 'arrayOf', indexText(context, first), `() => ${element(context, second, of)}`);
}

export function constructLibraryType(context: Context, node: Node): string {
  const type = context.typeOf(node);
  const values = argumentsOf(node);
  const [first, second] = values;
  if (type.kind === 'stream') return newStream(context, node);
  if (type.kind === 'list') return elementsGiven(context, type, values);
  if (!first) return zeroOf(context, type, elementSlot(type));
  if (type.kind === 'string' && !second) return textOf(context, first);
  if (type.kind === 'string' && isNumber(context.typeOf(first)))
    return `${characterText(context, second)}.repeat(${indexText(context, first)})`;
  if (type.kind === 'pair')
    return second ? pairOf(context, type, values) : context.store(first, type, elementSlot(type));
  if (type.kind === 'pointer' && !second) return context.convert(first, type, elementSlot(type));
  return refuse(`Making a ${type.name}`);
}

function pairOf(context: Context, { parts }: CType, values: readonly Node[]): string {
  const [first, second] = values.map((node, index) => {
    const isTruncated = parts![index].kind === 'integer' && context.typeOf(node).kind === 'float';
    return isTruncated ? `Math.trunc(${context.value(node)})` : element(context, node, parts![index]);
  });
  return `({ first: ${first}, second: ${second} })`;
}

/** What `emplace_back` makes. The AST does not say which constructor, so there must be just one that fits. */
function emplaced(context: Context, type: CType, values: readonly Node[]): string {
  if (values.length === 1 && context.typeOf(values[0]).name === type.name) return element(context, values[0], type);
  if (type.kind === 'pair') return pairOf(context, type, values);
  const fitting = type.record
    ? constructorsOf(context, type.record).written.filter((each) => parametersOf(each).length === values.length)
    : [];
  if (fitting.length !== 1) refuse('This use of emplace');
  const codes = parametersOf(fitting[0]).map((parameter, index) => {
    const code = context.convert(values[index], context.typeOf(parameter), parameter);
    return context.typeOf(parameter).kind === 'integer' && context.typeOf(values[index]).kind === 'float'
      ? `Math.trunc(${code})`
      : code;
  });
  return instantiate(context, type.record!, fitting[0], codes);
}

function listMethod(context: Context, call: Node, list: string, type: CType, name: string): string | undefined {
  const values = argumentsOf(call);
  const [first, second] = values;
  const of = type.of!;
  const indexOf = (iterator: Node): string => {
    const { base, index } = addressIn(context, iterator.ctorType ? iterator.inner[0] : iterator);
    return base === list ? index : callRuntime(context, 'distance', list, pointerAt(context, { base, index }));
  };
  switch (name) {
    case 'push':
    case 'push_back':
      return `${list}.push(${element(context, first, of)})`;
    case 'emplace':
    case 'emplace_back':
      return `${list}.push(${emplaced(context, of, values)})`;
    case 'push_front':
      return `${list}.unshift(${element(context, first, of)})`;
    case 'pop':
    case 'pop_back':
    case 'pop_front':
      return `${list}.${name === 'pop_front' || type.name.startsWith('queue') ? 'shift' : 'pop'}()`;
    case 'front':
      return `${list}[0]`;
    case 'top':
    case 'back':
      return hasEffects(call.inner[0]) ? `${list}.at(-1)!` : `${list}[${list}.length - 1]`;
    case 'at':
      return `${list}[${indexText(context, first)}]`;
    case 'data':
      return list;
    case 'begin':
    case 'cbegin':
    case 'end':
    case 'cend':
      return pointerAt(context, addressIn(context, call));
    case 'clear':
      return `(${list}.length = 0)`;
    case 'reserve':
    case 'shrink_to_fit':
      return NOTHING;
    case 'resize':
      return callRuntime(
        context,
        'resize',
        list,
        indexText(context, first),
        `() => ${second ? element(context, second, of) : zeroOf(context, of, elementSlot(of))}`,
      );
    case 'assign':
      return callRuntime(context, 'replaceAll', list, elementsGiven(context, type, values));
    case 'erase': {
      const start = indexOf(first);
      const code = `${list}.splice(${start}, ${second ? `${indexOf(second)} - ${start}` : 1})`;
      return isDiscarded(call) ? code : `(${code}, ${context.value(first.ctorType ? first.inner[0] : first)})`;
    }
    case 'insert': {
      if (!isDiscarded(call)) return undefined;
      const isOne = values.length === 2 && context.typeOf(second).name === of.name;
      const given = isOne ? element(context, second, of) : elementsGiven(context, type, values.slice(1));
      const inserted = isOne ? given : second.kind === 'InitListExpr' ? given.slice(1, -1) : `...${given}`;
      return indexOf(first) === `${list}.length`
        ? `${list}.push(${inserted})`
        : `${list}.splice(${indexOf(first)}, 0, ${inserted})`;
    }
    default:
      return undefined;
  }
}

function stringMethod(context: Context, call: Node, text: string, name: string): string | undefined {
  const [first, second] = argumentsOf(call);
  const [target] = call.inner[0].inner;
  const finder = { find: 'indexOf', rfind: 'lastIndexOf' }[name];
  if (finder)
    return `(${text}.${finder}(${stringOperand(context, first)}${second ? `, ${indexText(context, second)}` : ''}) >>> 0)`;
  switch (name) {
    case 'c_str':
      return text;
    case 'substr':
      return `${text}.slice(${indexText(context, first)})${second ? `.slice(0, ${context.value(second)})` : ''}`;
    case 'at':
    case 'front':
    case 'back':
      return callRuntime(
        context,
        'codeAt',
        text,
        first ? indexText(context, first) : name === 'back' ? `${text}.length - 1` : 0,
      );
    case 'compare':
      return second ? undefined : callRuntime(context, 'strcmp', text, textOf(context, first));
    case 'append':
    case 'push_back':
      return second ? undefined : `(${place(context, target)} += ${stringOperand(context, first)})`;
    case 'erase':
    case 'insert': {
      if (!first || !isNumber(context.typeOf(first)) || argumentsOf(call).length > 2) return undefined;
      const at = indexText(context, first);
      const inserted = name === 'insert' ? ` + ${textOf(context, second)} + ${text}.slice(${at})` : '';
      const rest = name === 'erase' && second ? ` + ${text}.slice(${at} + ${indexText(context, second)})` : inserted;
      return assignText(context, target, `${text}.slice(0, ${at})${rest}`);
    }
    case 'pop_back':
      return assignText(context, target, `${text}.slice(0, -1)`);
    case 'clear':
      return assignText(context, target, "''");
    default:
      return undefined;
  }
}

function mapMethod(context: Context, call: Node, map: string, name: string): string | undefined {
  const key = (): string => context.value(argumentsOf(call)[0]);
  if (name === 'count') return `Number(${map}.has(${key()}))`;
  if (name === 'at') return `${map}.entry(${key()}).second`;
  if (name === 'erase' && !isPointerLike(context.typeOf(call))) return `${map}.delete(${key()})`;
  return name === 'clear' ? `${map}.clear()` : undefined;
}

export function libraryMethod(context: Context, call: Node, name: string): string | undefined {
  const [member] = call.inner;
  const holder = context.typeOf(member.inner[0]);
  const type = member.isArrow ? holder.of! : holder;
  const receiver = receiverOf(context, member);
  if (!READS_ONLY.test(name)) touch(context, member.inner[0]);
  if (type.kind === 'stream') return streamMethod(context, call, receiver, name);
  if (type.kind === 'bool' || member.inner[0].kind === 'LambdaExpr') return receiver;
  if (type.kind === 'pointer' && name === 'operator bool') return `Boolean(${receiver})`;
  if (!/^(?:list|string|map)$/.test(type.kind)) return undefined;
  const length = `${receiver}.${type.kind === 'map' ? 'size' : 'length'}`;
  if (name === 'size' || name === 'length') return length;
  if (name === 'empty') return `(${length} === 0)`;
  if (type.kind === 'map') return mapMethod(context, call, receiver, name);
  return type.kind === 'list'
    ? listMethod(context, call, receiver, type, name)
    : stringMethod(context, call, receiver, name);
}

function sorted(context: Context, [first, last, isLess]: readonly Node[]): string {
  const type = context.typeOf(first).of!;
  const { array, elements, start, isWhole } = rangeOf(context, first, last);
  const { declarations } = context;
  const isOrder = (each: Node): boolean =>
    each.name === 'operator<' && context.typeOf(each).parts![0].name.replace('&', '') === type.name;
  const own = [...declarations.owners.keys(), ...declarations.topLevel].find(isOrder);
  let order: string;
  if (isLess) order = callRuntime(context, 'byOrder', context.value(isLess));
  else if (isNumber(type)) order = '(a, b) => a - b';
  else if (own)
    order = callRuntime(
      context,
      'byOrder',
      declarations.owners.has(own) ? `(a, b) => a.${context.nameOf(own)}(b)` : context.mention(own),
    );
  else if (type.kind === 'pair' && type.parts!.every(isNumber))
    order = '(a, b) => a.first - b.first || a.second - b.second';
  else order = type.kind === 'string' ? '' : refuse('Sorting this type');
  const code = `${elements}.sort(${order})`;
  return isWhole ? code : callRuntime(context, 'copyInto', pointerAt(context, { base: array, index: start }), code);
}

/** The algorithms that only look at a range of numbers or strings. */
function search(context: Context, name: string, [first, last, given, other]: readonly Node[]): string | undefined {
  const type = context.typeOf(first).of;
  if (!type || isObject(type) || type.name === 'char' || other || (given && name.endsWith('_element')))
    return undefined;
  const { array, elements, start } = rangeOf(context, first, last);
  const value = given && context.value(given);
  if (name === 'count') return `${elements}.filter((each) => each === ${value}).length`;
  if (name === 'accumulate')
    return context.typeOf(given).kind === type.kind
      ? `${elements}.reduce((sum, each) => sum + each, ${value})`
      : undefined;
  // What is not found is at the end.
  const index =
    name === 'find'
      ? `[...${elements}, ${value}].indexOf(${value})`
      : `${elements}.indexOf(Math.${name.slice(0, 3)}(...${elements}))`;
  return pointerAt(context, { base: array, index: sum(start, index) });
}

function swap(context: Context, [a, b]: readonly Node[]): string {
  const type = context.typeOf(a);
  if (hasEffects(a) || hasEffects(b)) refuse('Swapping what is found with side effects');
  unify(context, type, slotOf(context, a), slotOf(context, b));
  const keepsIdentity = isObject(type) && [a, b].some((node) => !assignValue(context, node, '').startsWith('('));
  if (keepsIdentity) return callRuntime(context, 'swapContents', context.value(a), context.value(b));
  return `([${place(context, a)}, ${place(context, b)}] = [${context.value(b)}, ${context.value(a)}])`;
}

export function cppLibraryCall(context: Context, call: Node, name: string): string | undefined {
  const values = argumentsOf(call);
  const [first, second, third] = values;
  if (/sort|reverse|fill/.test(name)) touch(context, withoutCasts(first));
  switch (name) {
    case 'swap':
      return swap(context, values);
    case 'find':
    case 'count':
    case 'accumulate':
    case 'min_element':
    case 'max_element':
      return search(context, name, values);
    case 'move':
      return second ? undefined : context.value(first);
    case 'make_pair':
      return pairOf(context, context.typeOf(call), values);
    case 'to_string':
      return numberText(context, first);
    case 'getline':
      return getline(context, call, context.value(first), second, third);
    case 'sort':
    case 'stable_sort':
      return sorted(context, values);
    case 'reverse':
    case 'fill': {
      const { array, elements, start, isWhole } = rangeOf(context, first, second);
      if (third && isObject(context.typeOf(third))) return undefined;
      const code = `${elements}.${name}(${third ? context.value(third) : ''})`;
      return isWhole ? code : callRuntime(context, 'copyInto', pointerAt(context, { base: array, index: start }), code);
    }
    default:
      return libraryCallee(call) === 'clamp'
        ? `Math.min(Math.max(${context.value(first)}, ${context.value(second)}), ${context.value(third)})`
        : undefined;
  }
}
