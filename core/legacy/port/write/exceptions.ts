// `try`, `catch` and `throw`. JavaScript has one handler, which tests the type itself.
import { isObject, withoutReference } from '../model/types.ts';
import { childrenOf, enclosing, type Node } from '../parse/ast.ts';
import { blockContents } from './blocks.ts';
import { isClass } from './constructors.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { typeText } from './forms.ts';

const variableOf = (handler: Node): Node | undefined => childrenOf(handler, 'VarDecl')[0];

/** A lone handler gives its own name to what is caught. */
function caughtName(context: Context, statement: Node): string {
  const [handler, other] = childrenOf(statement, 'CXXCatchStmt');
  const variable = variableOf(handler);
  return variable?.name && !other ? context.nameOf(variable) : context.freeName('error');
}

function isTakenBy(context: Context, handler: Node, error: string): string {
  const variable = variableOf(handler);
  if (!variable) return callRuntime(context, 'isThrown', error);
  const type = withoutReference(context.typeOf(variable));
  const held = type.kind === 'pointer' && isObject(type.of!) ? type.of! : type;
  const text = typeText(context, held, variable);
  if (/^(?:number|string|boolean)$/.test(text)) return `(typeof ${error} === '${text}')`;
  const isInstance = held.kind === 'library' || (held.record && isClass(context, held.record));
  return isInstance ? `(${error} instanceof ${text})` : refuse('Catching this type');
}

export function tryStatement(context: Context, node: Node): string {
  const [tried, ...handlers] = node.inner;
  const error = caughtName(context, node);
  const head = `try ${context.statement(tried)} catch (${error}) {\n`;
  const contentsOf = (handler: Node): string => blockContents(context, handler.inner.at(-1)!);
  if (handlers.length === 1)
    return `${head}if (!${isTakenBy(context, handlers[0], error)}) throw ${error};\n${contentsOf(handlers[0])}}`;
  const branches = handlers.map((handler) => {
    const variable = variableOf(handler);
    const isUsed = variable && context.declarations.uses.has(variable);
    const named = isUsed ? `const ${context.nameOf(variable)} = ${error};\n` : '';
    return `if (${isTakenBy(context, handler, error)}) {\n${named}${contentsOf(handler)}} else `;
  });
  return `${head}${branches.join('')}throw ${error};\n}`;
}

export function throwStatement(context: Context, node: Node): string {
  const [thrown] = node.inner;
  if (thrown) return `throw (${context.value(thrown)});`;
  const handler = enclosing(node, ({ kind }) => kind === 'CXXCatchStmt') ?? refuse('Throwing again outside a handler');
  return `throw ${caughtName(context, handler.parent!)};`;
}
