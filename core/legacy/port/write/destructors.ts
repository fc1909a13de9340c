// Memory is collected, so a destructor is a `dispose` method, and only if it does more than give memory back.
import { isLocal } from '../model/declarations.ts';
import { bodyOf, childrenOf, contains, enclosing, isCall, isFunction, libraryCallee, type Node } from '../parse/ast.ts';
import { NOTHING, type Context } from './context.ts';
import { pointee } from './pointers.ts';

export function hasDisposal(context: Context, destructor: Node): boolean {
  const matters = (each: Node): boolean =>
    (isCall(each) &&
      !/^(?:free|clear|size|begin|end|close|operator(?:\[\]|[*!=+]+))$/.test(libraryCallee(each) ?? '')) ||
    (each.kind === 'DeclRefExpr' &&
      each.target?.kind === 'VarDecl' &&
      !isLocal(each.target) &&
      !context.typeOf(each).isConst);
  return destructor.kind === 'CXXDestructorDecl' && contains(bodyOf(destructor) ?? destructor, matters);
}

function disposalOf(context: Context, record?: Node): Node | undefined {
  if (!record) return undefined;
  const { declarations } = context;
  return (
    declarations.membersOf(record).find((member) => hasDisposal(context, member)) ??
    disposalOf(context, declarations.baseOf(record))
  );
}

export function deletion(context: Context, node: Node): string {
  const [pointer] = node.inner;
  const destructor = disposalOf(context, context.typeOf(pointer).of?.record);
  if (!destructor) return NOTHING;
  if (node.isArray) return `${context.value(pointer)}?.forEach((each) => each.${context.nameOf(destructor)}())`;
  return `${pointee(context, pointer).replace(/!$/, '?')}.${context.nameOf(destructor)}()`;
}

/** The calls that end the objects of a declaration. Those of `main` last, since `glutMainLoop` never returns. */
export function disposalsAfter(context: Context, statement: Node): string[] {
  if (statement.kind !== 'DeclStmt' || enclosing(statement, isFunction)?.name === 'main') return [];
  return childrenOf(statement, 'VarDecl')
    .reverse()
    .flatMap((variable) => {
      const destructor = isLocal(variable) && disposalOf(context, context.typeOf(variable).record);
      const isReturned = context.declarations.uses.get(variable)?.some(({ parent }) => parent!.kind === 'ReturnStmt');
      return destructor && !isReturned ? `${context.nameOf(variable)}.${context.nameOf(destructor)}();` : [];
    });
}
