// C++ gives constants their values before any constructor runs. JavaScript runs a module from the top down.
import { contains, descendants, isCall, isConstruction, type Node } from '../parse/ast.ts';
import type { Declarations } from './declarations.ts';

const runsCode = (variable: Node): boolean => contains(variable, (node) => isCall(node) || isConstruction(node));

/** The variables with constant values that the initializer of another may read, through any calls. */
export function constantsNeededBy(variable: Node, declarations: Declarations): Set<Node> {
  const reached = new Set(variable.kind === 'VarDecl' && runsCode(variable) ? [variable] : []);
  for (const holder of reached) {
    for (const node of descendants(holder)) {
      const record = isConstruction(node) ? declarations.typeNamed(node.type).record : undefined;
      const constructors = record
        ? declarations.membersOf(record).filter(({ kind }) => kind === 'CXXConstructorDecl')
        : [];
      for (const next of node.target ? [node.target] : constructors) reached.add(next);
    }
  }
  return new Set([...reached].filter((node) => node.kind === 'VarDecl' && !runsCode(node)));
}
