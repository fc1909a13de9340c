// C lets a program call a string a number. As an index in JavaScript, a string could name `constructor`, and so reach
// `Function`. A program that could do that has its indices made numbers.
import {
  argumentsOf,
  contains,
  initializerOf,
  isCall,
  isFunction,
  isOperator,
  isRecord,
  isUnary,
  libraryCallee,
  parametersOf,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { fileOf, type Declarations } from './declarations.ts';
import { fieldsOf } from './fields.ts';
import type { CType } from './types.ts';

function holdsText(type: CType, declarations: Declarations, seen = new Set<Node>()): boolean {
  const { record } = type;
  if (type.kind === 'string' || type.of?.bits === 8) return true;
  if (!record) return [type.of ?? [], type.parts ?? []].flat().some((part) => holdsText(part, declarations, seen));
  if (seen.has(record)) return false;
  seen.add(record);
  // A method may give a text, and so may a derived class.
  if (record.bases || declarations.membersOf(record).length > 0) return true;
  return fieldsOf(record).some((field) => holdsText(declarations.typeNamed(field.type), declarations, seen));
}

/** Whether two derived classes have members of one name and different types. */
function hasLookAlikes(declarations: Declarations): boolean {
  const derived = declarations.topLevel.filter(({ bases }) => bases);
  const members = derived.flatMap((record) => [...fieldsOf(record), ...declarations.membersOf(record)]);
  const typeOf = (member: Node): string | undefined => {
    const type = declarations.typeNamed(member.type);
    return isFunction(member) ? type.of?.name : type.name;
  };
  return members.some((a) => members.some((b) => a.name === b.name && typeOf(a) !== typeOf(b)));
}

/** Whether a value that holds text may come to be used as another type. */
export function mayConfuseText(declarations: Declarations): boolean {
  const typeOf = ({ type }: Node): CType => declarations.typeNamed(type);
  const hasText = (node: Node): boolean => holdsText(typeOf(node), declarations);
  const loses = (node: Node): boolean => {
    if (node.isVariant) return fieldsOf(node).some(hasText);
    const callee = isCall(node) ? node.inner[0].target : undefined;
    if (callee?.kind === 'FunctionDecl') {
      const parameters = parametersOf(callee);
      const isMisfit = (value: Node, index: number): boolean =>
        index < parameters.length && hasText(value) && !hasText(parameters[index]);
      return argumentsOf(node).some(isMisfit);
    }
    if (node.castKind !== 'BitCast') return node.castKind === 'BaseToDerived' && hasLookAlikes(declarations);
    // Any other cast of a pointer gives numbers, or is refused.
    const [user, from] = [libraryCallee(node.parent!), typeOf(node.inner[0])];
    const isUnchecked = typeOf(node).of?.kind === 'void' || from.of?.kind === 'function' || from.kind === 'function';
    return isUnchecked && (!user || /^(?:qsort|glu[A-Z].*)$/.test(user)) && hasText(node.inner[0]);
  };
  const disagree = ([definition, all]: [Node, Node[]]): boolean =>
    isRecord(definition)
      ? all.some(
          (each) =>
            each.completeDefinition &&
            fileOf(each) !== fileOf(definition) &&
            fieldsOf(each).some(hasText) !== fieldsOf(definition).some(hasText),
        )
      : all.some(
          (each) => hasText(each) !== hasText(definition) && (each.kind === 'VarDecl' || parametersOf(each).length > 0),
        );
  return (
    [...declarations.redeclarations].some(disagree) ||
    [...declarations.topLevel, ...declarations.owners.keys()].some((node) => contains(node, loses))
  );
}

/** Whether it is a number whatever the program has done, as a loop's counter is. */
export function isSurelyNumber(node: Node, declarations: Declarations, seen: readonly Node[] = []): boolean {
  const { kind, inner, opcode, target } = withoutCasts(node);
  const isSure = (each: Node): boolean => isSurelyNumber(each, declarations, [...seen, node]);
  if (opcode === '+') return inner.some(isSure);
  if (opcode) return /^(?:[-/%^|~<>!]|<<|>>|\+\+|--)$/.test(opcode) || (inner.length === 2 && /^[*&]$/.test(opcode));
  if (
    kind.endsWith('Literal') ||
    kind === 'UnaryExprOrTypeTraitExpr' ||
    /^(?:strlen|fread|size|length)$/.test(libraryCallee(withoutCasts(node)) ?? '') ||
    target?.kind === 'EnumConstantDecl'
  )
    return true;
  if (target?.kind !== 'VarDecl' || seen.some((each) => withoutCasts(each).target === target)) return false;
  const initializer = initializerOf(target);
  const keepsNumber = (use: Node): boolean => {
    const user = use.parent!;
    if (isOperator(user, '=') && user.inner[0] === use) return isSure(user.inner[1]);
    return (
      !isUnary(user, '&') &&
      !(isCall(user) && use.valueCategory === 'lvalue' && /&/.test(user.inner[0].target?.type?.qualType ?? ''))
    );
  };
  return (!initializer || isSure(initializer)) && declarations.uses.get(target)!.every(keepsNumber);
}
