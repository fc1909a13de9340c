// The way from a use of the C++ library to the part that writes it, and the small parts of that library.
import { isNumber, isSorted, type CType } from '../model/types.ts';
import { argumentsOf, libraryCallee, type Node } from '../parse/ast.ts';
import { algorithm } from './algorithms.ts';
import { assign, assignValue, place } from './assignments.ts';
import { listMethod, sortedMethod } from './containers.ts';
import { callRuntime, NOTHING, refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { elementsGiven, emplaced, pairText } from './elements.ts';
import { elementSlot, slotOf, touch, typeText } from './forms.ts';
import { nonNull } from './nulls.ts';
import { addressIn, difference, pointerAt, receiverOf } from './pointers.ts';
import { getline, newStream, numberText, streamMethod } from './streams.ts';
import { stringAlgorithm, stringMethod, textGiven } from './strings.ts';
import { zeroOf } from './values.ts';

const READS_ONLY = /^(?:size|length|empty|c_str|count|r?find\w*|substr|compare|what)$/;

const scaled = (code: string, factor: number): string => {
  if (factor === 1) return code;
  return factor > 1 ? `(${code} * ${factor})` : `(${code} / ${Math.round(1 / factor)})`;
};

export function constructLibraryType(context: Context, node: Node): string {
  const type = context.typeOf(node);
  const values = argumentsOf(node);
  const [first, second] = values;
  if (type.kind === 'stream') return newStream(context, node);
  if (type.kind === 'list') return elementsGiven(context, type, values);
  if (!first) return zeroOf(context, type, elementSlot(type));
  if (type.period)
    return context.typeOf(first).period ? context.value(first) : scaled(context.value(first), type.period);
  if (isSorted(type)) {
    const elements = elementsGiven(context, type, values);
    return `${zeroOf(context, type, elementSlot(type))}.add(${first.kind === 'InitListExpr' ? elements.slice(1, -1) : `...${elements}`})`;
  }
  if (type.kind === 'string') return textGiven(context, values);
  if (type.kind === 'pair') return pairText(context, type, values);
  if (type.kind === 'pointer' && !second) return context.convert(first, type, elementSlot(type));
  if (type.kind !== 'library') refuse(`Making a ${type.name}`);
  const codes = values.map((value) =>
    isNumber(context.typeOf(value)) ? context.value(value) : textOf(context, value),
  );
  return `new ${typeText(context, type, elementSlot(type))}(${codes})`;
}

/** `duration.count()` */
function ticksOf(context: Context, duration: Node): string {
  const { period, of: count } = context.typeOf(duration);
  const isCast = libraryCallee(duration) === 'duration_cast';
  const ticks = scaled(context.value(isCast ? duration.inner[1] : duration), 1 / period!);
  return count?.kind === 'integer' ? `Math.${isCast ? 'trunc' : 'round'}(${ticks})` : ticks;
}

function smartPointerMethod(context: Context, call: Node, name: string): string | undefined {
  const [[pointer], [given]] = [call.inner[0].inner, argumentsOf(call)];
  if (name === 'operator bool') return `Boolean(${context.condition(pointer)})`;
  if (name === 'get') return context.convert(pointer, context.typeOf(pointer), slotOf(context, call));
  if (name !== 'reset') return undefined;
  if (given) return assign(context, pointer, given);
  return assignValue(context, pointer, zeroOf(context, context.typeOf(pointer), slotOf(context, pointer)));
}

export function libraryMethod(context: Context, call: Node, name: string): string | undefined {
  const [member] = call.inner;
  const [object] = member.inner;
  const type = member.isArrow ? context.typeOf(object).of! : context.typeOf(object);
  const receiver = receiverOf(context, member);
  if (!READS_ONLY.test(name)) touch(context, object);
  if (type.kind === 'stream') return streamMethod(context, call, receiver, name);
  if (
    type.kind === 'bool' ||
    object.kind === 'LambdaExpr' ||
    name === 'time_since_epoch' ||
    name === 'operator long long'
  )
    return receiver;
  if (type.period) return name === 'count' ? ticksOf(context, object) : undefined;
  if (type.kind === 'pointer') return smartPointerMethod(context, call, name);
  if (name === 'what' || name === 'seed')
    return `${receiver}.${name}(${argumentsOf(call).map((node) => context.value(node))})`;
  if (type.kind !== 'list' && type.kind !== 'string' && !isSorted(type)) return undefined;

  const length = `${receiver}.${isSorted(type) ? 'size' : 'length'}`;
  if (name === 'size' || name === 'length') return length;
  if (name === 'empty') return `(${length} === 0)`;
  if (name === 'reserve' || name === 'shrink_to_fit') return NOTHING;
  if (/^c?(?:begin|end)$/.test(name)) return pointerAt(context, addressIn(context, call));
  if (type.kind === 'string') return stringMethod(context, call, receiver, name);
  return (isSorted(type) ? sortedMethod : listMethod)(context, call, receiver, type, name);
}

/** Of `std::numeric_limits`. */
function limitOf(context: Context, { kind, bits, isUnsigned }: CType, name: string): string | undefined {
  if (kind === 'integer') {
    const max = bits === 64 ? Number.MAX_SAFE_INTEGER : 2 ** (isUnsigned ? bits! : bits! - 1) - 1;
    if (name !== 'max') return isUnsigned ? '0' : `(${-max - 1})`;
    return bits === 32 && !isUnsigned ? context.runtime('INT_MAX') : String(max);
  }
  const [max, min, epsilon] =
    bits === 32
      ? (['FLT_MAX', 'FLT_MIN', 'FLT_EPSILON'] as const).map((each) => context.runtime(each))
      : ['Number.MAX_VALUE', '(2 ** -1022)', 'Number.EPSILON'];
  return { max, min, epsilon, lowest: `(-${max})`, infinity: 'Infinity', quiet_NaN: 'NaN' }[name];
}

export function cppLibraryCall(context: Context, call: Node, name: string): string | undefined {
  const values = argumentsOf(call);
  const [first, second, third] = values;
  const type = context.typeOf(call);
  if (!first && /^(?:max|min|epsilon|lowest|infinity|quiet_NaN)$/.test(name) && isNumber(type))
    return limitOf(context, type, name);
  switch (name) {
    case 'move':
      return second ? undefined : context.convert(first, context.typeOf(first), slotOf(context, call));
    case 'make_pair':
      return pairText(context, type, values);
    case 'make_unique':
    case 'make_shared':
      return type.of?.record ? emplaced(context, type.of, values) : undefined;
    case 'to_string':
      return numberText(context, first);
    case 'getline':
      return getline(context, call, context.value(first), second, third);
    case 'clamp':
      return `Math.min(Math.max(${context.value(first)}, ${context.value(second)}), ${context.value(third)})`;
    case 'begin':
    case 'end':
    case 'next':
    case 'prev':
      return pointerAt(context, addressIn(context, call));
    case 'distance':
      return difference(context, second, first);
    case 'advance':
      return `(${place(context, first)} = ${callRuntime(context, 'offset', nonNull(context, first), context.value(second))})`;
    case 'now':
      return callRuntime(context, 'now');
    case 'duration_cast':
      return scaled(ticksOf(context, call), type.period!);
    default:
      return stringAlgorithm(context, call, name) ?? algorithm(context, call, name);
  }
}
