// The methods of `std::string`.
import { isNumber } from '../model/types.ts';
import { argumentsOf, hasEffects, libraryCallee, withoutCasts, type Node } from '../parse/ast.ts';
import { assignText, place } from './assignments.ts';
import { sum } from './code.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { characterText } from './literals.ts';
import { indexText, withoutConversion } from './operations.ts';
import { addressIn } from './pointers.ts';

/** A string, a C string or a character, as a string. */
export const stringOperand = (context: Context, node: Node): string =>
  isNumber(context.typeOf(node)) ? characterText(context, node) : textOf(context, node);

/** What a constructor, `assign` or `append` is given. */
export function textGiven(context: Context, [first, second, third]: readonly Node[]): string {
  if (!second) return stringOperand(context, first);
  if (isNumber(context.typeOf(first))) return `${characterText(context, second)}.repeat(${indexText(context, first)})`;
  if (!isNumber(context.typeOf(second))) refuse('A string made of a range');
  if (context.typeOf(first).kind === 'string') return substring(context, context.value(first), second, third);
  return `${textOf(context, first)}.slice(0, ${indexText(context, second)})`;
}

function substring(context: Context, text: string, start?: Node, count?: Node): string {
  const from = start ? indexText(context, start) : '0';
  if (!count) return `${text}.slice(${from})`;
  return start && hasEffects(start)
    ? `${text}.slice(${from}).slice(0, ${context.value(count)})`
    : `${text}.slice(${from}, ${sum(from, context.value(count))})`;
}

function search(context: Context, text: string, name: string, [wanted, start]: readonly Node[]): string {
  const [characters, from] = [stringOperand(context, wanted), start ? indexText(context, start) : ''];
  if (name.endsWith('find'))
    return `(${text}.${name === 'find' ? 'indexOf' : 'lastIndexOf'}(${characters}, ${from}) >>> 0)`;
  const isAmong = !name.includes('not');
  const rest = start || !isAmong ? [String(isAmong), from] : [];
  return callRuntime(context, name.includes('first') ? 'findFirstOf' : 'findLastOf', text, characters, ...rest);
}

/** The string whose `begin()` and `end()` are a call's first arguments. */
function wholeString(context: Context, call: Node): Node | undefined {
  const [first, last] = argumentsOf(call);
  if (!last || libraryCallee(first) !== 'begin' || libraryCallee(last) !== 'end') return undefined;
  const [text] = first.inner[0].inner;
  return text && context.typeOf(text).kind === 'string' ? text : undefined;
}

/** The algorithms that are run over a whole string, to change it. */
export function stringAlgorithm(context: Context, call: Node, name: string): string | undefined {
  const target = wholeString(context, call);
  if (!target) return undefined;
  const [text, [first, , third, fourth]] = [context.value(target), argumentsOf(call)];
  if (name === 'reverse') return assignText(context, target, `[...${text}].reverse().join('')`);
  if (name === 'replace')
    return assignText(
      context,
      target,
      `${text}.replaceAll(${characterText(context, third)}, ${characterText(context, fourth)})`,
    );
  const change =
    name === 'transform' && !withoutCasts(fourth).target ? withoutCasts(fourth).referencedDecl?.name : undefined;
  const method = change === 'toupper' ? 'toUpperCase' : change === 'tolower' ? 'toLowerCase' : undefined;
  return method && context.value(third) === context.value(first)
    ? assignText(context, target, `${text}.${method}()`)
    : undefined;
}

/** The text that a method leaves in the string. */
function changed(context: Context, text: string, name: string, values: readonly Node[]): string | undefined {
  const [first, second] = values;
  if (name === 'clear') return "''";
  if (name === 'pop_back') return `${text}.slice(0, -1)`;
  if (name === 'resize')
    return `${text}.slice(0, ${indexText(context, first)}).padEnd(${indexText(context, first)}, ${second ? characterText(context, second) : "'\\0'"})`;
  const removal = first && withoutConversion(first);
  if (name === 'erase' && removal && libraryCallee(removal) === 'remove' && wholeString(context, removal))
    return `${text}.replaceAll(${characterText(context, removal.inner[3])}, '')`;
  if (name === 'assign') return textGiven(context, values);
  if (!/^(?:erase|insert|replace)$/.test(name) || !first) return undefined;
  const isIndex = isNumber(context.typeOf(first));
  if (!isIndex && (second || addressIn(context, first).base !== text)) return undefined;
  const at = isIndex ? indexText(context, first) : addressIn(context, first).index;
  const head = `${text}.slice(0, ${at})`;
  if (name === 'insert') return `${head} + ${textGiven(context, values.slice(1))} + ${text}.slice(${at})`;
  if (isIndex && !second) return head;
  const tail = `${text}.slice(${sum(at, second ? indexText(context, second) : '1')})`;
  return name === 'erase' ? `${head} + ${tail}` : `${head} + ${textGiven(context, values.slice(2))} + ${tail}`;
}

export function stringMethod(context: Context, call: Node, text: string, name: string): string | undefined {
  const values = argumentsOf(call);
  const [first, second, third] = values;
  const [target] = call.inner[0].inner;
  if (/^(?:r?find|find_\w+_of)$/.test(name)) return search(context, text, name, values);
  switch (name) {
    case 'c_str':
    case 'data':
      return text;
    case 'substr':
      return substring(context, text, first, second);
    case 'at':
      return callRuntime(context, 'codeAt', text, indexText(context, first));
    case 'front':
      return callRuntime(context, 'codeAt', text);
    case 'back':
      return callRuntime(context, 'codeAt', text, `${text}.length - 1`);
    case 'compare':
      if (values.length > 3) return undefined;
      return callRuntime(
        context,
        'strcmp',
        third ? substring(context, text, first, second) : text,
        textOf(context, third ?? first),
      );
    case 'append':
    case 'push_back':
      return `(${place(context, target)} += ${textGiven(context, values)})`;
    default: {
      const result = changed(context, text, name, values);
      return result && assignText(context, target, result);
    }
  }
}
