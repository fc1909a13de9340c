// `switch` and its cases.
import { descendants, enclosing, withoutCasts, type Node } from '../parse/ast.ts';
import { blockContents } from './blocks.ts';
import { quoted } from './code.ts';
import { withComments } from './comments.ts';
import { isKnownToTypeScript } from './conditions.ts';
import { refuse, type Context } from './context.ts';
import { characterOf, constantOf } from './literals.ts';

const casesOf = (node: Node): Node[] =>
  [...descendants(node)].filter(
    (each) => each.kind === 'CaseStmt' && enclosing(each, ({ kind }) => kind === 'SwitchStmt') === node,
  );

/** A switch on keys is written on characters. */
function isOnCharacters(context: Context, node: Node): boolean {
  const labels = casesOf(node).map(({ inner }) => inner[0]);
  const isPlain = (label: Node): boolean =>
    characterOf(context, label) !== undefined ||
    (withoutCasts(label).kind === 'IntegerLiteral' && !label.span!.begin.spelling && constantOf(label)! < 128);
  return labels.some((label) => characterOf(context, label)) && labels.every(isPlain);
}

export function switchCase(context: Context, node: Node): string {
  const owner = enclosing(node, ({ kind }) => !/^(?:Case|Default)Stmt$/.test(kind))!;
  const statement = owner.kind === 'SwitchStmt' ? owner : owner.parent!;
  if (statement.kind !== 'SwitchStmt' || node.inner.length > 2)
    refuse('A case inside another statement, or with a range,');
  const [label] = node.inner;
  let head = 'default:';
  if (node.kind === 'CaseStmt')
    head = `case ${isOnCharacters(context, statement) ? quoted(String.fromCharCode(constantOf(label)!)) : context.value(label)}:`;
  const next = node.inner.at(-1)!;
  const { file, offset, length } = node.kind === 'CaseStmt' ? label.span!.end : node.span!.begin;
  const colon = context.texts.get(file)?.bytes.indexOf(':', offset + length) ?? -1;
  return `${head}${context.commentAfter(file, colon + 1)}\n${withComments(context, next, () => context.statement(next)).trimEnd()}`;
}

export function switchStatement(context: Context, node: Node): string {
  const [subject, cases] = node.inner;
  if (node.hasVar || node.hasInit) refuse('A declaration in a switch');
  const statements = cases.kind === 'CompoundStmt' ? cases.inner : [cases];
  const firstCase = statements.findIndex(({ kind }) => /^(?:Case|Default)Stmt$/.test(kind));
  const leading = statements.slice(0, firstCase < 0 ? undefined : firstCase);
  if (leading.some(({ kind }) => kind !== 'DeclStmt' && kind !== 'NullStmt'))
    refuse('A statement before the first case');
  const declared = leading.map((each) => withComments(context, each, () => context.statement(each))).join('');
  let value = context.value(subject);
  if (isOnCharacters(context, node)) value = `String.fromCharCode(${value})`;
  else if (isKnownToTypeScript(context, subject)) value += ' as number';
  const code = `switch (${value}) {\n${blockContents(context, cases, statements.slice(leading.length))}}`;
  return declared.trim() ? `{\n${declared}${code}\n}` : code;
}
