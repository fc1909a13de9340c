// Which pointers may be null, and where TypeScript can see for itself that one is not, and needs no `!`.
import {
  contains,
  initializerOf,
  isAssignment,
  isCast,
  isFunction,
  isOperator,
  isUnary,
  libraryCallee,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import type { Context } from './context.ts';
import { mayHoldNull, slotOf } from './forms.ts';
import { isNull } from './literals.ts';

/** A variable, or a field of one. */
function isSame(a: Node, b: Node): boolean {
  if (a.kind !== b.kind || a.target !== b.target) return false;
  return a.kind === 'MemberExpr'
    ? isSame(a.inner[0], b.inner[0])
    : a.kind === 'CXXThisExpr' || (a.kind === 'DeclRefExpr' && a.target !== undefined);
}

/** Whether the pointer is not null when the test comes out so. */
function proves(node: Node, outcome: boolean, pointer: Node): boolean {
  const test = withoutCasts(node);
  const [left, right] = test.inner;
  if (isUnary(test, '!')) return proves(left, !outcome, pointer);
  if (isOperator(test, outcome ? '&&' : '||')) return proves(left, outcome, pointer) || proves(right, outcome, pointer);
  if (isOperator(test, '==', '!=') && isNull(right)) return proves(left, outcome === (test.opcode === '!='), pointer);
  return outcome && isSame(test, pointer);
}

function leaves(statement?: Node): boolean {
  if (statement?.kind === 'CompoundStmt') return leaves(statement.inner.at(-1));
  return (
    statement !== undefined &&
    (/^(?:Return|Break|Continue)Stmt$/.test(statement.kind) || libraryCallee(statement) === 'exit')
  );
}

const isFresh = (value?: Node): boolean =>
  value !== undefined &&
  (withoutCasts(value).kind === 'CXXNewExpr' ||
    isUnary(value, '&') ||
    /^(?:[mc]alloc|gluNew\w+)$/.test(libraryCallee(withoutCasts(value)) ?? ''));

function isKnownNotNull(pointer: Node): boolean {
  const holds = (node: Node, part: Node): boolean =>
    isSame(node, part) || (node.kind === 'MemberExpr' && holds(node.inner[0], part));
  const changes = (node: Node): boolean =>
    contains(node, (each) => isAssignment(each) && holds(pointer, each.inner[0]));
  for (let child = pointer, node = pointer.parent; node && !isFunction(node); child = node, node = node.parent) {
    const { kind, inner } = node;
    const index = inner.indexOf(child);
    if (kind === 'CompoundStmt') {
      for (const before of inner.slice(0, index).reverse()) {
        if (
          before.kind === 'IfStmt' &&
          leaves(before.inner[1]) &&
          proves(before.inner[0], false, pointer) &&
          !changes(before)
        )
          return true;
        if (isOperator(before, '=') && isSame(before.inner[0], pointer)) return isFresh(before.inner[1]);
        if (before.kind === 'DeclStmt' && before.inner.includes(pointer.target!))
          return isFresh(initializerOf(pointer.target!));
        if (changes(before) || /^(?:Case|Default|Label)Stmt$/.test(before.kind)) return false;
      }
      if (/^(?:Case|Default|Label)Stmt$/.test(child.kind)) return false;
    } else if (kind === 'ForStmt' || kind === 'WhileStmt') {
      const test = kind === 'ForStmt' ? 2 : 0;
      const isAfterChange = kind === 'ForStmt' && index === 3 && changes(inner[4]);
      if (index > test && !isAfterChange && proves(inner[test], true, pointer)) return true;
      if (changes(node)) return false;
    } else if (kind === 'IfStmt' || kind === 'ConditionalOperator' || isOperator(node, '&&', '||')) {
      const test = Number(node.hasVar ?? 0);
      if (index > test && proves(inner[test], index === test + 1 && node.opcode !== '||', pointer)) return true;
      if (index > test && changes(inner[test])) return false;
    } else if (kind.endsWith('Stmt') && kind !== 'DeclStmt' && kind !== 'ReturnStmt' && changes(node)) return false;
  }
  return false;
}

export const mayGiveNull = (call: Node): boolean =>
  /^(?:fopen|strtok|strstr|strr?chr|getenv)$/.test(libraryCallee(call) ?? '');

export function mayBeNull(context: Context, node: Node): boolean {
  if (
    !mayHoldNull(context.typeOf(node)) ||
    node.kind === 'CXXThisExpr' ||
    node.kind === 'CXXNewExpr' ||
    isUnary(node, '&')
  )
    return false;
  if (node.castKind === 'Dynamic') return true;
  if (isCast(node)) return mayBeNull(context, node.inner[0]);
  if (mayGiveNull(node)) return true;
  const isFresh =
    /^(?:glu?[A-Z].*|c_str|data|c?begin|c?end|make_\w+|localtime|gmtime)$/.test(libraryCallee(node) ?? '') ||
    isOperator(node, '+', '-', '++', '--');
  return !isFresh && context.facts.nullable.has(slotOf(context, node)) && !isKnownNotNull(node);
}

export const nonNull = (context: Context, node: Node): string =>
  context.value(node) + (mayBeNull(context, node) ? '!' : '');
