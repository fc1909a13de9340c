// The methods of C++'s containers. Sequences are arrays, and sets and maps keep theirs in `elements`.
import { isObject, type CType } from '../model/types.ts';
import { argumentsOf, hasEffects, libraryCallee, type Node } from '../parse/ast.ts';
import { matcher, orderOf } from './algorithms.ts';
import { isDiscarded } from './assignments.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { elementsGiven, emplaced, rangeOf, storedElement } from './elements.ts';
import { elementSlot, touch } from './forms.ts';
import { indexText, keyText, operationOf, withoutConversion } from './operations.ts';
import { addressIn, difference, pointerAt } from './pointers.ts';
import { refuseUnordered, zeroOf } from './values.ts';

function indexIn(context: Context, list: string, iterator: Node): string {
  const address = addressIn(context, iterator);
  return address.base === list ? address.index : callRuntime(context, 'distance', list, pointerAt(context, address));
}

function erase(context: Context, call: Node, list: string): string {
  const [first, last] = argumentsOf(call).map(withoutConversion);
  const removal = /^remove(?:_if)?$/.exec(libraryCallee(first) ?? '')?.[0];
  if (removal && last && rangeOf(context, first.inner[1], first.inner[2]).isWhole)
    return callRuntime(context, 'eraseIf', list, matcher(context, removal, first.inner[3]));
  if (
    libraryCallee(first) === 'unique' &&
    first.inner.length === 3 &&
    rangeOf(context, first.inner[1], first.inner[2]).isWhole
  ) {
    refuseUnordered(context, context.typeOf(first).of!);
    return callRuntime(context, 'eraseRepeats', list);
  }
  // After `erase(it++)` the next element has moved to where `it` was.
  const step = operationOf(context, first);
  const position = step?.opcode === '++' && step.operands.length > 1 ? step.operands[0] : first;
  const start = indexIn(context, list, position);
  const count = last ? difference(context, last, position) : '1';
  const code = count === `${list}.length` ? `(${count} = 0)` : `${list}.splice(${start}, ${count})`;
  return isDiscarded(call) ? code : `(${code}, ${context.value(position)})`;
}

function insert(context: Context, list: string, type: CType, [position, ...values]: readonly Node[]): string {
  const [first] = values;
  let inserted: string;
  if (values.length > 1) inserted = `...${elementsGiven(context, type, values)}`;
  else if (context.typeOf(first).name === type.of!.name) inserted = storedElement(context, first, type.of!);
  else inserted = elementsGiven(context, type, values).slice(1, -1);
  const index = indexIn(context, list, position);
  return index === `${list}.length` ? `${list}.push(${inserted})` : `${list}.splice(${index}, 0, ${inserted})`;
}

function insertedAt(context: Context, list: string, position: Node): string {
  const address = addressIn(context, position);
  return address.index.includes(`${list}.length`)
    ? refuse('Using the result of this insertion')
    : pointerAt(context, address);
}

export function listMethod(context: Context, call: Node, list: string, type: CType, name: string): string | undefined {
  const values = argumentsOf(call);
  const [first, second] = values;
  const of = type.of!;
  switch (name) {
    case 'push':
    case 'push_back':
      return `${list}.push(${storedElement(context, first, of)})`;
    case 'emplace':
    case 'emplace_back':
      return `${list}.push(${emplaced(context, of, values)})`;
    case 'push_front':
      return `${list}.unshift(${storedElement(context, first, of)})`;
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
      return `${list}[${keyText(context, first)}]`;
    case 'data':
      return list;
    case 'clear':
      return `(${list}.length = 0)`;
    case 'resize':
      return callRuntime(
        context,
        'resize',
        list,
        indexText(context, first),
        `() => (${second ? storedElement(context, second, of) : zeroOf(context, of, elementSlot(of))})`,
      );
    case 'assign':
      return callRuntime(context, 'replaceAll', list, elementsGiven(context, type, values));
    case 'fill':
      return isObject(of) ? undefined : `${list}.fill(${context.value(first)})`;
    case 'sort':
      return `${list}.sort(${orderOf(context, of, first)})`;
    case 'reverse':
      return `${list}.reverse()`;
    case 'remove':
    case 'remove_if':
      return callRuntime(context, 'eraseIf', list, matcher(context, name, first));
    case 'swap':
      touch(context, first);
      return callRuntime(context, 'swapContents', list, context.value(first));
    case 'erase':
      return erase(context, call, list);
    case 'insert':
      return isDiscarded(call)
        ? insert(context, list, type, values)
        : `(${insert(context, list, type, values)}, ${insertedAt(context, list, first)})`;
    default:
      return undefined;
  }
}

/** Of a set or a map. */
export function sortedMethod(
  context: Context,
  call: Node,
  sorted: string,
  type: CType,
  name: string,
): string | undefined {
  const values = argumentsOf(call);
  const [first] = values;
  switch (name) {
    case 'count':
      return `Number(${sorted}.has(${context.value(first)}))`;
    case 'at':
      return `${sorted}.get(${context.value(first)})`;
    case 'find':
      return pointerAt(context, { base: `${sorted}.elements`, index: `${sorted}.indexOf(${context.value(first)})` });
    case 'erase':
      return context.typeOf(first).isIterator
        ? erase(context, call, `${sorted}.elements`)
        : `${sorted}.delete(${context.value(first)})`;
    case 'insert':
    case 'emplace': {
      if (!isDiscarded(call)) return undefined;
      const isSeveral = name === 'insert' && (values.length > 1 || context.typeOf(first).kind === 'array');
      return `${sorted}.add(${isSeveral ? `...${elementsGiven(context, type, values)}` : emplaced(context, type.of!, values)})`;
    }
    case 'clear':
      return `${sorted}.clear()`;
    default:
      return undefined;
  }
}
