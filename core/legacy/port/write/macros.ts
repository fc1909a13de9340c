// A macro becomes a constant or a function wherever that means the same. Any other use of it is expanded.
import { isLocal } from '../model/declarations.ts';
import type { MacroCall } from '../model/macros.ts';
import { isNumber, isPointerLike } from '../model/types.ts';
import {
  contains,
  descendants,
  enclosing,
  hasEffects,
  isAssignment,
  isCall,
  isLogical,
  isUnary,
  parametersOf,
  type Node,
} from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';
import type { Context } from './context.ts';
import { isRefSlot, slotOf, typeText } from './forms.ts';
import { isReserved } from './names.ts';

/** The macro that is written as a constant in place of this expression. Those `inside` are being defined. */
export function constantMacro(context: Context, node: Node, inside?: Macro): Macro | undefined {
  const macros = context.macros.expandingTo(node);
  const macro = macros[inside ? macros.indexOf(inside) + 1 : 0];
  if (!macro || !(isNumber(context.typeOf(node)) || node.kind === 'StringLiteral') || node.kind === 'ImplicitCastExpr')
    return undefined;
  const isPure = (each: Node): boolean =>
    each.kind !== 'DeclRefExpr'
      ? !/Member|This/.test(each.kind)
      : each.target?.kind === 'EnumConstantDecl' ||
        (!each.target && /^(?:a?(?:sin|cos|tan)|sqrt|pow|exp|log)f?$/.test(each.referencedDecl!.name!));
  return [...descendants(node)].every(isPure) ? macro : undefined;
}

const isLoop = ({ kind }: Node): boolean => /^(?:For|While|Do|Switch)Stmt$/.test(kind);

/** A function takes its arguments by value, once, and sees none of its caller's variables. */
function meansTheSame(context: Context, root: Node, { macro, values }: MacroCall): boolean {
  const given = values.flat();
  const inArguments = new Set(given.flatMap((node) => [...descendants(node)]));
  const own = new Set([...descendants(root)].filter((node) => !inArguments.has(node)));
  const reachesOut = (node: Node): boolean => {
    if (/^(?:Break|Continue)Stmt$/.test(node.kind)) return !own.has(enclosing(node, isLoop)!);
    if (/^(?:Return|Goto)Stmt$|This/.test(node.kind)) return true;
    const target = node.kind === 'DeclRefExpr' ? node.target : undefined;
    return target !== undefined && !own.has(target) && (isLocal(target) || macro.parameters!.includes(target.name!));
  };
  const changes = (node: Node): boolean => isAssignment(node) || (isCall(node) && node.inner[0].target !== undefined);
  const changesData = [...own].some(changes);
  const isPassable = (node: Node): boolean => {
    const [type, user] = [context.typeOf(node), node.parent!];
    const isChanged = (isAssignment(user) && user.inner[0] === node) || isUnary(user, '&');
    if (
      isChanged ||
      hasEffects(node) ||
      (changes(user) && isCall(user) && node.valueCategory === 'lvalue' && takesReference(context, user))
    )
      return false;
    if (type.record || (isPointerLike(type) && type.of!.bits !== 8))
      return !node.opcode && !context.facts.nullable.has(slotOf(context, node));
    const mayChange = (part: Node): boolean =>
      /Member|Subscript/.test(part.kind) ||
      isUnary(part, '*') ||
      (part.target?.kind === 'VarDecl' && !isLocal(part.target));
    return isNumber(type) && !(changesData && contains(node, mayChange));
  };
  return ![...own].some(reachesOut) && given.every(isPassable);
}

const takesReference = (context: Context, call: Node): boolean =>
  parametersOf(call.inner[0].target!).some((parameter) => isRefSlot(context, parameter));

function bodyText(context: Context, root: Node): string {
  const code = context.statement(root).replace(/\n\s*\n/g, '\n');
  return code.startsWith('{') ? code : `{\n${code}\n}`;
}

/** The function that this use of a macro calls for, without its name. */
export function macroFunction(context: Context, root: Node): string | undefined {
  const call = context.macros.callAt(root);
  if (!call || !meansTheSame(context, root, call)) return undefined;
  const type = context.typeOf(root);
  const isStatement = !root.valueCategory || type.kind === 'void';
  if (!isStatement && !isNumber(type) && type.kind !== 'bool') return undefined;

  const names = call.macro.parameters!.map((name) => (isReserved(name) ? `${name}_` : name));
  const parameters = call.values.map(
    ([node], index) => `${names[index]}: ${typeText(context, context.typeOf(node), slotOf(context, node))}`,
  );
  const substitutes = new Map(
    call.values.flatMap((nodes, index) => nodes.map((node) => [node, names[index]] as const)),
  );
  const expansion = { root, substitutes, substituted: new Set<Node>() };
  const code = context.within(expansion, () => {
    if (isStatement) return `void ${bodyText(context, root)}`;
    return isLogical(root) || type.kind === 'bool'
      ? `boolean => ${context.boolean(root)}`
      : `number => ${context.value(root)}`;
  });
  return expansion.substituted.size === substitutes.size ? `(${parameters}): ${code}` : undefined;
}

/** A call of the macro's function, if this use would be written just as the one that defines it. */
export function macroCall(context: Context, node: Node): string | undefined {
  const call = node !== context.expansion?.root && context.macros.callAt(node);
  const text = call && macroFunction(context, node);
  if (!call || !text) return undefined;
  const { macroValues } = context.facts;
  if (!macroValues.has(call.macro)) macroValues.set(call.macro, node);
  if (macroFunction(context, macroValues.get(call.macro)!) !== text) return undefined;
  const values = call.values.map((nodes) => nodes.map((each) => context.value(each))[0]);
  return `${context.mention(call.macro)}(${values})`;
}
