// Statements, with the comments and blank lines between them.
import { isObject } from '../model/types.ts';
import {
  childrenOf,
  contains,
  descendants,
  enclosing,
  initializerOf,
  isFunction,
  isOperator,
  libraryCallee,
  withoutCasts,
  type Node,
} from '../parse/ast.ts';
import { NOTHING } from './c-library.ts';
import { accumulatesFloat } from './conditions.ts';
import { hasInitMethods } from './constructors.ts';
import { callRuntime, quoted, refuse, type Context } from './context.ts';
import { elementSlot, isRefSlot, touch, unify } from './forms.ts';
import { characterOf, constantOf } from './literals.ts';
import { iteratedList } from './loops.ts';
import { isReserved } from './names.ts';
import { copyOf, zeroOf } from './values.ts';
import { binding, declarationAt, keywordOf, localDeclarations } from './variables.ts';

const isPresent = (node?: Node): node is Node => Boolean(node?.kind);

/** The comments and the blank line before a node, what `write` gives, and the comment after it. */
export function withComments(context: Context, node: Node, write: () => string): string {
  const { begin, end } = node.parentheses?.[0] ?? node.span!;
  const before = context.commentsBefore(begin.file, begin.offset);
  const code = write();
  const inside = context.commentsBefore(end.file, end.offset);
  const after = context.commentAfter(end.file, end.offset + end.length);
  const blank = context.texts.get(begin.file)?.followsBlankLine(begin.offset) ? '\n' : '';
  return `${before}${blank}${inside}${code}${after}${code || after ? '\n' : ''}`;
}

const labelName = (label: Node): string =>
  isReserved(label.name!) ? `${label.name}_` : label.name!.replace(/\W/g, '_');
const jumpsTo = (node: Node, label: Node): boolean =>
  contains(node, ({ targetLabelDeclId }) => targetLabelDeclId === label.declId);

/** A jump forward leaves a labelled block, and a jump back goes on with a labelled loop. */
function sequence(context: Context, statements: readonly Node[]): string {
  const at = statements.findLastIndex(({ kind }) => kind === 'LabelStmt');
  if (at < 0) return statements.map((node) => withComments(context, node, () => context.statement(node))).join('');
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

function jump(node: Node): string {
  const isTarget = ({ declId }: Node): boolean => declId === node.targetLabelDeclId;
  const label = enclosing(node, ({ kind, inner }) => kind === 'CompoundStmt' && inner.some(isTarget))?.inner.find(
    isTarget,
  );
  if (!label) refuse('A goto into a block');
  if (label.parent!.parent!.kind === 'SwitchStmt') refuse('A goto between cases');
  return `${label.span!.begin.offset > node.span!.begin.offset ? 'break' : 'continue'} ${labelName(label)};`;
}

/** What stands between a block's braces. */
export function blockContents(context: Context, node: Node): string {
  const { begin, end } = node.span!;
  const opening = context.commentsBefore(begin.file, begin.offset);
  return (
    opening + context.orGap(node, () => sequence(context, node.inner)) + context.commentsBefore(end.file, end.offset)
  );
}

/** The body of an `if` or a loop. It has braces if it had them, or needs them. */
function body(context: Context, node: Node, needsBraces = false): string {
  if (node.kind === 'CompoundStmt') return context.statement(node);
  const code = withComments(context, node, () => context.statement(node)).trim();
  const isSimple = node.kind.endsWith('Stmt')
    ? /^(?:For|While|Return|Break|Continue|Goto|If)Stmt$/.test(node.kind) && !/^\/[/*]/.test(code)
    : !code.includes('\n') && !/\/[/*]/.test(code);
  return code && isSimple && !needsBraces ? `${code}\n` : `{\n${code}\n}`;
}

function assertion(context: Context, node: Node): string | undefined {
  const test = withoutCasts(node);
  const fails = isOperator(test, '||') && contains(test.inner[1], (each) => libraryCallee(each) === '__assert_fail');
  return fails ? `${callRuntime(context, 'assert', context.condition(test.inner[0]))};` : undefined;
}

/** `(a, b)` as two statements. */
function splitCommas(code: string): string[] {
  const commas = [0];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(
    /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[^]*?\*\/|[()[\]{},]/g,
  )) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token === ',' && depth === 1) commas.push(index);
    if (depth === 0 && index < code.length - 1) return [code];
  }
  if (commas.length === 1 || !code.startsWith('(') || code.includes('<')) return [code];
  return commas.flatMap((start, index) => splitCommas(code.slice(start + 1, commas[index + 1] ?? -1).trim()));
}

function expressionStatement(context: Context, node: Node): string {
  if (isOperator(node, ',')) return node.inner.map((each) => expressionStatement(context, each)).join('\n');
  if (/^__builtin_va_(?:start|end)$/.test(libraryCallee(node) ?? '')) {
    const [, list] = node.inner;
    return libraryCallee(node)!.endsWith('end') ? '' : `const ${context.nameOf(list.target!)} = [...rest];`;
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
  const codes = [...splitCommas(whole), ...following].filter((code) => code !== NOTHING);
  return codes.map((code) => `${code};`).join('\n');
}

function loopCondition(context: Context, loop: Node, test: Node): string {
  if (test.kind === 'DeclStmt') refuse('A declaration in a condition');
  return accumulatesFloat(context, loop, test)
    ? context.rounding(() => context.condition(test))
    : context.condition(test);
}

function forLoop(context: Context, node: Node): string {
  const [start, , test, step, repeated] = node.inner;
  const iterated = iteratedList(context, node);
  if (iterated) {
    context.facts.elements.add(iterated.iterator);
    return `for (const ${context.nameOf(iterated.iterator)} of ${iterated.list}) ${body(context, repeated)}`;
  }
  let first = ';';
  if (start.kind === 'DeclStmt') {
    const keyword = start.inner.some((variable) => keywordOf(context, variable) === 'let') ? 'let' : 'const';
    first = `${keyword} ${start.inner.map((variable) => binding(context, variable))};`;
  } else if (isPresent(start)) first = declarationAt(context, start) ?? `${context.value(start)};`;
  return `for (${first} ${isPresent(test) ? loopCondition(context, node, test) : ''}; ${isPresent(step) ? context.value(step) : ''}) ${body(context, repeated)}`;
}

function rangeLoop(context: Context, node: Node): string {
  const range = initializerOf(node.inner[1].inner[0])!;
  const [variable] = node.inner[6].inner;
  const [type, declared] = [context.typeOf(range), context.typeOf(variable)];
  if (variable.kind !== 'VarDecl' || !/^(?:list|array|string|map)$/.test(type.kind)) refuse('A loop over this range');
  const name = context.nameOf(variable);
  const isChanged = context.facts.mutated.has(variable);
  if (type.of) unify(context, type.of, variable, elementSlot(type.of));
  if (isChanged && declared.kind === 'reference') touch(context, range);
  const elements = context.value(range);
  const withFirst = (statement: string): string => `{\n${statement}\n${body(context, node.inner[7], true).slice(2)}`;
  if (isRefSlot(context, variable)) {
    touch(context, range);
    return `for (const ${name}Index of ${elements}.keys()) ${withFirst(`const ${name} = ${callRuntime(context, 'refTo', elements, `${name}Index`)};`)}`;
  }
  if (context.facts.boxed.has(variable)) refuse("The address of a loop's variable");
  if (declared.kind === 'integer' && type.of?.kind === 'float') refuse('A loop that converts its elements');
  const list =
    type.kind === 'string'
      ? `Array.from(${elements}, ${context.runtime('code')})`
      : isChanged && isObject(declared)
        ? copyOf(context, elements, type)
        : elements;
  return `for (${keywordOf(context, variable)} ${name} of ${list}) ${body(context, node.inner[7])}`;
}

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

function switchCase(context: Context, node: Node): string {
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

function switchStatement(context: Context, node: Node): string {
  const [subject, cases] = node.inner;
  if (node.hasVar || node.hasInit) refuse('A declaration in a switch');
  if (cases.kind === 'CompoundStmt' && cases.inner.length > 0 && !/^(?:Case|Default)Stmt$/.test(cases.inner[0].kind))
    refuse('A statement before the first case');
  const { target } = withoutCasts(subject);
  let value = context.value(subject);
  if (isOnCharacters(context, node)) value = `String.fromCharCode(${value})`;
  else if (
    target?.kind === 'VarDecl' &&
    !context.facts.reassigned.has(target) &&
    constantOf(initializerOf(target) ?? target) !== undefined
  )
    value += ' as number';
  return `switch (${value}) ${body(context, cases, true)}`;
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

/** What a function gives. Undefined if nothing, which in old C may also be an `int` that is never returned. */
export function resultOf(context: Context, definition: Node): ReturnType<Context['typeOf']> | undefined {
  const result = context.typeOf(definition).of;
  const isOwn = (node: Node): boolean => node.kind === 'ReturnStmt' && node.inner.length > 0;
  const isUsed = (use: Node): boolean => !use.parent!.parent?.kind.endsWith('Stmt') && use.parent!.inner[0] === use;
  // Nobody reads the status of a page.
  if (definition.name === 'main' && !context.declarations.uses.has(definition)) return undefined;
  const gives =
    definition.pure || contains(definition, isOwn) || context.declarations.uses.get(definition)?.some(isUsed);
  return result && result.kind !== 'void' && gives ? result : undefined;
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
      return childrenOf(node, 'CXXCatchStmt').length > 0 ? refuse('Catching an exception') : context.statement(first);
    default:
      return node.valueCategory ? expressionStatement(context, node) : refuse(`This statement (${node.kind})`);
  }
}
