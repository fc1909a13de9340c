// Statements, with the comments and blank lines between them.
import {
  contains,
  enclosing,
  hasEffects,
  isFunction,
  isOperator,
  libraryCallee,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { blockContents, body, isPlainBlock, jump } from './blocks.ts';
import { sequenceIn } from './code.ts';
import { callRuntime, NOTHING, refuse, type Context } from './context.ts';
import { throwStatement, tryStatement } from './exceptions.ts';
import { resultOf } from './forms.ts';
import { hasInitMethods } from './instances.ts';
import { constantOf } from './literals.ts';
import { forLoop, loopCondition, rangeLoop } from './loops.ts';
import { switchCase, switchStatement } from './switches.ts';
import { zeroOf } from './values.ts';
import { declarationAt, localDeclarations } from './variables.ts';

function assertion(context: Context, node: Node): string | undefined {
  const test = withoutCasts(node);
  const fails = isOperator(test, '||') && contains(test.inner[1], (each) => libraryCallee(each) === '__assert_fail');
  return fails ? `${callRuntime(context, 'assert', context.condition(test.inner[0]))};` : undefined;
}

function expressionStatement(context: Context, node: Node): string {
  if (isOperator(node, ',')) return node.inner.map((each) => expressionStatement(context, each)).join('\n');
  if (node.kind === 'ConditionalOperator' && !node.inner.slice(1).some(hasEffects))
    return `${context.value(withoutCasts(node.inner[0]))};`;
  if (/^__builtin_va_(?:start|end)$/.test(libraryCallee(node) ?? '')) {
    const [, list] = node.inner;
    return libraryCallee(node)!.endsWith('end')
      ? ''
      : `const ${context.nameOf(list.target!)} = [...${context.freeName('rest')}];`;
  }
  const special = assertion(context, node) ?? declarationAt(context, node);
  if (special) return special;
  const [outer, following] = [context.following, [] as string[]];
  context.following = following;
  let whole: string;
  try {
    whole = context.value(node);
  } finally {
    context.following = outer;
  }
  const codes = [...sequenceIn(whole), ...following].filter((code) => code !== NOTHING);
  return codes.map((code) => `${code};`).join('\n');
}

function ifStatement(context: Context, node: Node): string {
  if (node.hasInit) refuse('A statement in a condition');
  const [test, whenTrue, whenFalse] = node.inner.slice(node.hasVar ? 1 : 0);
  const declared = node.hasVar ? localDeclarations(context, node.inner[0]) : '';
  // Without braces an `else` would go to an inner `if`.
  let code = `if (${context.condition(test)}) ${body(context, whenTrue, whenFalse && contains(whenTrue, ({ kind }) => kind === 'IfStmt'))}`;
  if (whenFalse)
    code += ` else ${whenFalse.kind === 'IfStmt' ? context.statement(whenFalse).replace(/^(?!if)[^]*/, '{\n$&\n}') : body(context, whenFalse)}`;
  return declared ? `{\n${declared}\n${code}}` : code.trimEnd();
}

function returnStatement(context: Context, node: Node): string {
  const definition = enclosing(node, isFunction)!;
  const [value] = node.inner;
  const result = resultOf(context, definition);
  if (definition.kind === 'CXXConstructorDecl')
    return hasInitMethods(context, context.declarations.owners.get(definition)!) ? 'return this;' : 'return;';
  const isLast = node.parent!.parent === definition && node.parent!.inner.at(-1) === node;
  if (!result && isLast) return value && constantOf(value) === undefined ? expressionStatement(context, value) : '';
  if (!result)
    return value && constantOf(value) === undefined ? `{ ${expressionStatement(context, value)} return; }` : 'return;';
  return `return (${value ? context.store(value, result, definition) : zeroOf(context, result, definition)});`;
}

export function statement(context: Context, node: Node): string {
  const [first, second] = node.inner;
  switch (node.kind) {
    case 'CompoundStmt':
      return `{\n${blockContents(context, node)}}`;
    case 'DeclStmt':
      return localDeclarations(context, node);
    case 'NullStmt':
      return '';
    case 'IfStmt':
      return ifStatement(context, node);
    case 'ForStmt':
      return forLoop(context, node).trimEnd();
    case 'CXXForRangeStmt':
      return rangeLoop(context, node).trimEnd();
    case 'WhileStmt':
      return `while (${loopCondition(context, node, first)}) ${body(context, second).trimEnd()}`;
    case 'DoStmt':
      if (isPlainBlock(node)) return body(context, first, true);
      return `do ${body(context, first, true)} while (${loopCondition(context, node, second)});`;
    case 'SwitchStmt':
      return switchStatement(context, node);
    case 'CaseStmt':
    case 'DefaultStmt':
      return switchCase(context, node);
    case 'BreakStmt':
      return 'break;';
    case 'ContinueStmt':
      return 'continue;';
    case 'GotoStmt':
      return jump(node);
    case 'LabelStmt':
      return context.statement(first);
    case 'ReturnStmt':
      return returnStatement(context, node);
    case 'CXXTryStmt':
      return tryStatement(context, node);
    case 'CXXThrowExpr':
      return throwStatement(context, node);
    default:
      return node.valueCategory ? expressionStatement(context, node) : refuse(`This statement (${node.kind})`);
  }
}
