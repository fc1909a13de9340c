// Values in braces.
import { unnamedRecordOf } from '../model/fields.ts';
import { isCharacter, isNumber, leafOf, type CType } from '../model/types.ts';
import { childrenOf, type Node } from '../parse/ast.ts';
import { isClass } from './constructors.ts';
import type { Context, Slot } from './context.ts';
import { elementSlot } from './forms.ts';
import { constantOf } from './literals.ts';
import { refuseMixedUnion, zeroElements, zeroOf } from './values.ts';

/** Up to so many elements that a list leaves out are written. */
const MAX_WRITTEN_ZEROS = 4;

/** Each element on its line where the original has comments among them. */
function listed(
  context: Context,
  elements: readonly Node[],
  write: (element: Node, index: number) => string,
): string[] {
  return elements.map((element, index) => {
    const { begin, end } = element.span!;
    const isWritten = element.kind !== 'ImplicitValueInitExpr';
    const before = isWritten ? context.commentsBefore(begin.file, begin.offset) : '';
    const code = write(element, index);
    const after = isWritten ? context.commentAfter(end.file, end.offset + end.length) : '';
    return `${before && '\n'}${before}${code}${code && ','}${after && `${after}\n`}`;
  });
}

function memberValues(context: Context, list: Node, record: Node): string[] {
  const fields = childrenOf(record, 'FieldDecl');
  return listed(context, list.inner, (value, index) => {
    const field = fields.find(({ name }) => list.field && name === list.field.name) ?? fields[index];
    const unnamed = unnamedRecordOf(field);
    if (unnamed) return memberValues(context, value, unnamed).join('').replace(/,$/, '');
    if (value.kind === 'CXXDefaultInitExpr') return '';
    return `${context.nameOf(field)}: ${context.store(value, context.typeOf(field), field)}`;
  });
}

export function initializerList(context: Context, node: Node, type: CType, slot: Slot): string {
  const [first] = node.inner;
  if (type.record) {
    refuseMixedUnion(context, type.record);
    const members = memberValues(context, node, type.record);
    return isClass(context, type.record) || type.record.isVariant
      ? `Object.assign(${zeroOf(context, type, slot)}, {${members.join('')}})`
      : `({${members.join('')}})`;
  }
  if (type.kind !== 'array' && type.kind !== 'list')
    return first ? context.store(first, type, slot) : zeroOf(context, type, slot);
  if (type.kind === 'list' && type.length && first) return context.store(first, context.typeOf(first), slot);
  if (first?.kind === 'StringLiteral' && isCharacter(type.of!)) return context.convert(first, type, slot);
  const element = type.of!;
  const missing = typeof type.length === 'number' ? type.length - node.inner.length : 0;
  const isZero = (each: Node): boolean =>
    each.kind === 'InitListExpr' ? each.inner.every(isZero) : constantOf(each) === 0;
  if (missing > 0 && node.inner.every(isZero) && isNumber(leafOf(element))) return zeroOf(context, type, slot);
  if (isCharacter(element)) context.facts.arrays.add(slot);
  const values = listed(context, node.inner, (value) => context.store(value, element, elementSlot(element)));
  if (missing > MAX_WRITTEN_ZEROS) values.push(`...${zeroElements(context, element, String(missing))}`);
  else for (let count = 0; count < missing; count++) values.push(`${zeroOf(context, element, elementSlot(element))},`);
  return `[${values.join('')}]`;
}
