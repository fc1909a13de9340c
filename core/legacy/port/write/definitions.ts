// What each declaration or macro at the top of a file becomes.
import { childrenOf, initializerOf, isFunction, isRecord, type Node } from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';
import { lineComments, withComments, type OutOfLine } from './comments.ts';
import type { Part } from './context.ts';
import { value } from './expressions.ts';
import { enumeratorValue } from './literals.ts';
import { macroFunction } from './macros.ts';
import { wrappedAllocator } from './memory.ts';
import { recordHelpers, recordText } from './records.ts';
import { declaration, gapDeclaration } from './variables.ts';
import type { Writer } from './writer.ts';

const NUMBER = /^\(?-?(?:0x[\da-f]+|(?!0\d)(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?=f?\)?$)/i;

/** A constant that only array lengths use, or nothing, is in no expression. */
function plainNumberOf({ macros }: Writer, macro: Macro): string | undefined {
  const number = NUMBER.exec(macro.body.map((token) => macros.textOf(token)).join(''))?.[0];
  return macros.named(macro.name).length === 1 ? number?.replace('(', '') : undefined;
}

function macroText(writer: Writer, macro: Macro): string | undefined {
  const node = writer.facts.macroValues.get(macro);
  if (macro.parameters) {
    const text = node && writer.facts.mentioned.has(macro) ? macroFunction(writer, node) : undefined;
    const isStatement = text && /^[^{]*\): void \{/.test(text);
    return (
      text && (isStatement ? `function ${writer.nameOf(macro)}${text}` : `const ${writer.nameOf(macro)} = ${text};`)
    );
  }
  const code = node
    ? writer.orGap(
        node,
        () => value(writer, node, macro),
        (call) => call,
      )
    : plainNumberOf(writer, macro);
  return code && `const ${writer.nameOf(macro)} = ${code};`;
}

function enumParts(writer: Writer, node: Node): Part[] {
  if (node.scopedEnumTag) {
    const lines = childrenOf(node, 'EnumConstantDecl').map((each) =>
      withComments(writer, each, () => `${writer.nameOf(each)}: ${enumeratorValue(each)},`),
    );
    return [{ name: writer.nameOf(node), code: `const ${writer.nameOf(node)} = {\n${lines.join('')}};` }];
  }
  const name = node.name || writer.declarations.typedefNames.get(node);
  return childrenOf(node, 'EnumConstantDecl').map((each, index) => {
    const initializer = initializerOf(each);
    const write = (): string =>
      `const ${writer.nameOf(each)} = ${initializer ? writer.value(initializer) : enumeratorValue(each)};`;
    const heading = name && index === 0 ? `${lineComments(`enum ${name}`)}\n` : '';
    return { name: writer.nameOf(each), code: heading + withComments(writer, each, write).trimEnd() };
  });
}

export function partsOf(writer: Writer, node: Node | Macro, outOfLine: OutOfLine): Part[] {
  if ('body' in node) {
    const code = macroText(writer, node);
    return code ? [{ name: writer.nameOf(node), code }] : [];
  }
  if (wrappedAllocator(node) && !writer.facts.mentioned.has(node)) return [];
  if (node.kind === 'EnumDecl') return enumParts(writer, node);
  if (!isRecord(node) && !isFunction(node) && node.kind !== 'VarDecl') return [];
  const name = writer.nameOf(node);
  if (isRecord(node)) {
    const code = writer.orGap(
      node,
      () => recordText(writer, node, outOfLine),
      () => `type ${name} = any;`,
    );
    return [{ name, code }, ...recordHelpers(writer, node)];
  }
  const code = isFunction(node)
    ? writer.orGap(
        node,
        () => `function ${name}${writer.functionText(node)}`,
        (call) => `function ${name}(..._: unknown[]): any { ${call}; }`,
      )
    : writer.orGap(
        node,
        () => declaration(writer, node),
        (call) => gapDeclaration(writer, node, call),
      );
  return [{ name, code }];
}
