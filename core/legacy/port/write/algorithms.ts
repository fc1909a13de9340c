// <algorithm> and <numeric>, as the methods of arrays.
import { isNumber, isObject, withoutReference, type CType } from '../model/types.ts';
import { argumentsOf, hasEffects, libraryCallee, parametersOf, type Node } from '../parse/ast.ts';
import { assignValue, isDiscarded, place } from './assignments.ts';
import { sum } from './code.ts';
import { callRuntime, refuse, type Context, type RuntimeName } from './context.ts';
import { rangeOf, storedElement } from './elements.ts';
import { isRefSlot, lambdaMethod, slotOf, touch, unify } from './forms.ts';
import { addressIn, pointerAt, receiverOf } from './pointers.ts';
import { stringOperand } from './strings.ts';
import { copyOf, refuseUnordered } from './values.ts';

const PREDICATE_METHODS: Readonly<Record<string, string>> = { any_of: 'some', all_of: 'every', for_each: 'forEach' };

/** A function, a lambda or an object with `operator()`, as a function that is given elements. */
function callable(context: Context, node: Node): string {
  const isLambda = node.kind === 'LambdaExpr';
  const { record } = context.typeOf(node);
  const method =
    record && !isLambda && context.declarations.membersOf(record).find(({ name }) => name === 'operator()');
  const lambda = isLambda ? node : node.target?.inner.find(({ kind }) => kind === 'LambdaExpr');
  const definition = lambda ? lambdaMethod(lambda) : method || node.target;
  const parameters = definition ? parametersOf(definition) : [];
  if (parameters.some((parameter) => isRefSlot(context, parameter)))
    refuse('An algorithm that changes numbers in place');
  if (!method || lambda) return context.value(node);
  const names = ['a', 'b'].slice(0, parameters.length).map((name) => context.freeName(name));
  return `(${names}) => ${context.value(node)}.${context.nameOf(method)}(${names})`;
}

/** A comparator for `Array.sort`. */
export function orderOf(context: Context, type: CType, isLess?: Node): string {
  const standard = /^(?:std::)?(less|greater)</.exec(isLess?.type?.qualType ?? '')?.[1];
  if (isLess && !standard) return callRuntime(context, 'byOrder', callable(context, isLess));
  const [a, b] = standard === 'greater' ? ['b', 'a'] : ['a', 'b'];
  if (isNumber(type)) return `(a, b) => ${a} - ${b}`;
  const own = context.declarations.topLevel.find(
    (each) => each.name === 'operator<' && withoutReference(context.typeOf(each).parts![0]).name === type.name,
  );
  if (own && !standard) return callRuntime(context, 'byOrder', context.mention(own));
  refuseUnordered(context, type);
  return a === 'a' ? context.runtime('compare') : `(a, b) => ${callRuntime(context, 'compare', a, b)}`;
}

/** The function that tells which elements `find`, `count` and `remove`, or their `_if` forms, are after. */
export function matcher(context: Context, name: string, given: Node): string {
  if (name.endsWith('_if')) return callable(context, given);
  const type = context.typeOf(given);
  const equals = type.record && context.declarations.membersOf(type.record).find((each) => each.name === 'operator==');
  if (equals) return `(each) => each.${context.nameOf(equals)}(${context.value(given)})`;
  if (!isObject(type)) return `(each) => each === ${context.value(given)}`;
  if (type.record) refuse('Searching for an object whose class has no operator==');
  refuseUnordered(context, type);
  return `(each) => ${callRuntime(context, 'compare', 'each', context.value(given))} === 0`;
}

/** `find(…) != end`, as a question. */
export function membership(context: Context, search: Node, end: Node): string | undefined {
  const name = libraryCallee(search) ?? '';
  const [first, last, given] = argumentsOf(search);
  if (!/^find(?:_if)?$/.test(name)) return undefined;
  if (search.kind === 'CXXMemberCallExpr') {
    const receiver = receiverOf(context, search.inner[0]);
    if (end.referencedDecl?.name === 'npos' && !last) return `${receiver}.includes(${stringOperand(context, first)})`;
    return libraryCallee(end) === 'end' ? `${receiver}.has(${context.value(first)})` : undefined;
  }
  if (context.value(last) !== context.value(end)) return undefined;
  const { elements } = rangeOf(context, first, last);
  return name === 'find' && !isObject(context.typeOf(given))
    ? `${elements}.includes(${context.value(given)})`
    : `${elements}.some(${matcher(context, name, given)})`;
}

/** The algorithms that only look at a range. */
function survey(context: Context, name: string, [first, last, given, other]: readonly Node[]): string | undefined {
  const type = context.typeOf(first).of!;
  const { elements, start } = rangeOf(context, first, last);
  const at = (finder: RuntimeName, rule: string): string =>
    pointerAt(context, { ...start, index: sum(start.index, callRuntime(context, finder, elements, rule)) });
  switch (name) {
    case 'find':
    case 'find_if':
      return at('findIf', matcher(context, name, given));
    case 'min_element':
      return at('indexOfLeast', orderOf(context, type, given));
    case 'max_element':
      return at('indexOfGreatest', orderOf(context, type, given));
    case 'count':
    case 'count_if':
      return `${elements}.filter(${matcher(context, name, given)}).length`;
    case 'none_of':
      return `(!${elements}.some(${callable(context, given)}))`;
    case 'accumulate':
      if (other) return `${elements}.reduce(${callable(context, other)}, ${context.value(given)})`;
      if (isObject(type) || context.typeOf(given).kind !== type.kind) return undefined;
      return `${elements}.reduce((sum, each) => sum + each, ${context.value(given)})`;
    default:
      return `${elements}.${PREDICATE_METHODS[name]}(${callable(context, given)})`;
  }
}

/** The algorithms that change a range. */
function rearrange(context: Context, name: string, [first, last, given]: readonly Node[]): string {
  const type = context.typeOf(first).of!;
  const { elements, start, isWhole } = rangeOf(context, first, last);
  touch(context, first);
  let code = `${elements}.reverse()`;
  if (name.endsWith('shuffle')) {
    if (!isWhole || (given && name !== 'shuffle')) refuse('This way of shuffling');
    return callRuntime(context, 'shuffle', elements, given ? context.value(given) : '');
  }
  if (name.endsWith('sort')) code = `${elements}.sort(${orderOf(context, type, given)})`;
  if (name === 'fill') code = `${elements}.fill(${context.value(given)})`;
  if (name === 'iota') code = `${elements}.map((_, each) => ${sum(context.value(given), 'each')})`;
  if (name === 'fill' && isObject(type)) code = `${elements}.map(() => (${storedElement(context, given, type)}))`;
  const isInPlace = isWhole && !code.startsWith(`${elements}.map(`);
  return isInPlace ? code : callRuntime(context, 'copyInto', pointerAt(context, start), code);
}

function copy(context: Context, [first, last, target]: readonly Node[]): string {
  const list: CType = { kind: 'list', name: '', of: context.typeOf(first).of };
  const { elements } = rangeOf(context, first, last);
  const copies = isObject(list.of!) ? copyOf(context, elements, list) : elements;
  const appended = libraryCallee(target) === 'back_inserter' ? target.inner[1] : undefined;
  touch(context, appended ?? target);
  if (appended) return `${context.value(appended)}.push(...${copies})`;
  return callRuntime(context, 'copyInto', pointerAt(context, addressIn(context, target)), copies);
}

function swap(context: Context, [a, b]: readonly Node[]): string {
  const type = context.typeOf(a);
  if (hasEffects(a) || hasEffects(b)) refuse('Swapping what is found with side effects');
  unify(context, type, slotOf(context, a), slotOf(context, b));
  const keepsIdentity = isObject(type) && [a, b].some((node) => !assignValue(context, node, '').startsWith('('));
  if (keepsIdentity) return callRuntime(context, 'swapContents', context.value(a), context.value(b));
  return `([${place(context, a)}, ${place(context, b)}] = [${context.value(b)}, ${context.value(a)}])`;
}

export function algorithm(context: Context, call: Node, name: string): string | undefined {
  const values = argumentsOf(call);
  if (name === 'swap') return swap(context, values);
  if (/^(?:(?:find|count)(?:_if)?|m(?:in|ax)_element|(?:any|all|none)_of|for_each|accumulate)$/.test(name))
    return survey(context, name, values);
  if (!isDiscarded(call)) return undefined;
  if (name === 'copy') return copy(context, values);
  return /^(?:(?:stable_)?sort|reverse|fill|iota|(?:random_)?shuffle)$/.test(name)
    ? rearrange(context, name, values)
    : undefined;
}
