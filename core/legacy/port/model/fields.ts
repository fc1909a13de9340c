// The fields of a record. Those of a struct or union with no name count as the fields of the record around it.
import { childrenOf, type Node } from '../parse/ast.ts';

/** A member of a union that is another name for a field, or for an element of one. */
export interface Alias {
  readonly member: Node;
  readonly field: Node;
  readonly index?: number;
}

const isArray = ({ type }: Node): boolean => (type!.desugaredQualType ?? type!.qualType).endsWith(']');

/** The struct or union with no name that a field stands for. It is declared just before the field. */
export function unnamedRecordOf(field: Node): Node | undefined {
  if (field.kind !== 'FieldDecl' || !field.isImplicit || !field.parent) return undefined;
  const siblings = field.parent.inner;
  return siblings.slice(0, siblings.indexOf(field)).findLast(({ completeDefinition }) => completeDefinition);
}

const sharesMemory = ({ tagUsed, isVariant }: Node): boolean => tagUsed === 'union' && !isVariant;

/** The fields that each member stands for. */
function groupsOf(record: Node): Node[][] {
  return childrenOf(record, 'FieldDecl').map((field) => {
    const inner = unnamedRecordOf(field);
    return inner ? fieldsOf(inner) : [field];
  });
}

/** A union keeps its values in its array, or else in its longest member. */
const keeperOf = (groups: readonly Node[][]): Node[] =>
  groups.find((group) => group.some(isArray)) ?? groups.toSorted((a, b) => b.length - a.length)[0] ?? [];

/** Those that hold a value of their own. */
export function fieldsOf(record: Node): Node[] {
  return sharesMemory(record) ? keeperOf(groupsOf(record)) : groupsOf(record).flat();
}

export function aliasesOf(record: Node): Alias[] {
  const inner = childrenOf(record, 'FieldDecl').flatMap((field) => unnamedRecordOf(field) ?? []);
  const groups = sharesMemory(record) ? groupsOf(record) : [];
  const keeper = keeperOf(groups);
  const own = groups
    .filter((group) => group !== keeper)
    .flatMap((group) =>
      group.map((member, index) =>
        isArray(keeper[0]) ? { member, field: keeper[0], index } : { member, field: keeper[index] },
      ),
    );
  return [...own, ...inner.flatMap(aliasesOf)];
}
