// Blocks: their statements in order, the jumps among them, and the objects that end with them.
import { contains, enclosing, type Node } from '../parse/ast.ts';
import { withComments } from './comments.ts';
import { refuse, type Context } from './context.ts';
import { disposalsAfter } from './destructors.ts';
import { constantOf } from './literals.ts';
import { isReserved } from './names.ts';

/** An object whose destructor has effects is disposed of after the statements that follow it. */
function inOrder(context: Context, statements: readonly Node[]): string {
  const at = statements.findIndex((node) => disposalsAfter(context, node).length > 0);
  const head = statements.slice(0, at < 0 ? undefined : at + 1);
  const code = head.map((node) => withComments(context, node, () => context.statement(node))).join('');
  if (at < 0) return code;
  const [rest, disposals] = [statements.slice(at + 1), disposalsAfter(context, statements[at]).join('\n')];
  const mayLeave = rest.some((node) => contains(node, ({ kind }) => /^(?:Return|Break|Continue|Goto)Stmt$/.test(kind)));
  return mayLeave
    ? `${code}try {\n${inOrder(context, rest)}} finally {\n${disposals}\n}\n`
    : `${code}${inOrder(context, rest)}${disposals}\n`;
}

const labelName = (label: Node): string =>
  isReserved(label.name!) ? `${label.name}_` : label.name!.replace(/\W/g, '_');
const jumpsTo = (node: Node, label: Node): boolean =>
  contains(node, ({ targetLabelDeclId }) => targetLabelDeclId === label.declId);

/** A jump forward leaves a labelled block, and a jump back goes on with a labelled loop. */
function sequence(context: Context, statements: readonly Node[]): string {
  const at = statements.findLastIndex(({ kind }) => kind === 'LabelStmt');
  if (at < 0) return inOrder(context, statements);
  const label = statements[at];
  const [before, after] = [statements.slice(0, at), [label.inner[0], ...statements.slice(at + 1)]];
  const firstJump = before.findIndex((node) => jumpsTo(node, label));
  const start =
    firstJump < 0
      ? at
      : Math.min(
          firstJump,
          ...before.flatMap((node, index) =>
            node.kind === 'LabelStmt' ? [before.findIndex((each) => jumpsTo(each, node) || each === node), index] : [],
          ),
        );
  const skipped = before.slice(start);
  const isUsedLater = (variable: Node): boolean =>
    after.some((node) => contains(node, ({ target }) => target === variable));
  if (skipped.some((node) => node.kind === 'DeclStmt' && node.inner.some(isUsedLater)))
    refuse('A goto past a declaration');
  const head =
    sequence(context, before.slice(0, start)) +
    (skipped.length > 0 ? `${labelName(label)}: {\n${sequence(context, skipped)}}\n` : '');
  if (!after.some((node) => jumpsTo(node, label))) return head + sequence(context, after);
  const isLoop = ({ kind }: Node): boolean => /^(?:For|While|Do|Switch|CXXForRange)Stmt$/.test(kind);
  const leavesBlock = (node: Node): boolean =>
    /^(?:Break|Continue)Stmt$/.test(node.kind) &&
    enclosing(node, (each) => isLoop(each) || each === label.parent) === label.parent;
  if (after.some((node) => contains(node, leavesBlock))) refuse('A goto back over a break or a continue');
  return `${head}${labelName(label)}: while (true) {\n${sequence(context, after)}break;\n}\n`;
}

export function jump(node: Node): string {
  const isTarget = ({ declId }: Node): boolean => declId === node.targetLabelDeclId;
  const label = enclosing(node, ({ kind, inner }) => kind === 'CompoundStmt' && inner.some(isTarget))?.inner.find(
    isTarget,
  );
  if (!label) refuse('A goto into a block');
  if (label.parent!.parent!.kind === 'SwitchStmt') refuse('A goto between cases');
  return `${label.span!.begin.offset > node.span!.begin.offset ? 'break' : 'continue'} ${labelName(label)};`;
}

/** What stands between a block's braces. */
export function blockContents(context: Context, node: Node, statements: readonly Node[] = node.inner): string {
  const { begin, end } = node.span!;
  const written = statements.filter(({ kind }) => kind !== 'NullStmt');
  const isDoubled = written.length === 1 && written[0].kind === 'CompoundStmt';
  const opening = context.commentsBefore(begin.file, begin.offset);
  return (
    opening +
    context.orGap(node, () => (isDoubled ? blockContents(context, written[0]) : sequence(context, statements))) +
    context.commentsBefore(end.file, end.offset)
  );
}

/** The body of an `if` or a loop. It has braces if it had them, or needs them. */
export function body(context: Context, node: Node, needsBraces = false): string {
  if (node.kind === 'CompoundStmt') return context.statement(node);
  const code = withComments(context, node, () => context.statement(node)).trim();
  const isSimple = node.kind.endsWith('Stmt')
    ? /^(?:For|While|Return|Break|Continue|Goto|If)Stmt$/.test(node.kind) && !/^\/[/*]/.test(code)
    : !code.includes('\n') && !/\/[/*]/.test(code);
  return code && isSimple && !needsBraces ? `${code}\n` : `{\n${code}\n}`;
}

/** `do { … } while (0)` only makes one statement of several, unless something breaks out of it. */
export const isPlainBlock = ({ kind, inner: [block, test] }: Node): boolean =>
  kind === 'DoStmt' && constantOf(test) === 0 && !contains(block, (each) => /^(?:Break|Continue)Stmt$/.test(each.kind));
