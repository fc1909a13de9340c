// A struct becomes an interface, and one with methods a class.
import { fieldsOf, fileOf } from '../model/declarations.ts';
import { bodyOf, childrenOf, isFunction, type Node } from '../parse/ast.ts';
import { constructorsOf, defaultConstructorOf, hasInitMethods, isClass } from './constructors.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { hasDisposal } from './expressions.ts';
import { typeText, unify } from './forms.ts';
import { withComments } from './statements.ts';
import { copyOf, objectFieldsOf, zeroOf } from './values.ts';
import { binding } from './variables.ts';

const fieldType = (context: Context, field: Node): string => typeText(context, context.typeOf(field), field);

function fieldText(context: Context, field: Node, record: Node): string {
  const type = context.typeOf(field);
  const { written } = constructorsOf(context, record);
  const initializes = (constructor: Node): boolean =>
    childrenOf(constructor, 'CXXCtorInitializer').some(
      ({ target, inner: [value] }) =>
        target === field &&
        value.kind !== 'CXXDefaultInitExpr' &&
        !(value.ctorType && value.inner.every(({ kind }) => kind === 'CXXDefaultArgExpr')),
    );
  const hasNoDefault =
    type.kind === 'reference' ||
    (type.record &&
      constructorsOf(context, type.record).written.length > 0 &&
      !defaultConstructorOf(context, type.record));
  if (hasNoDefault || (written.length > 0 && written.every(initializes))) {
    return `${context.nameOf(field)}${hasInitMethods(context, record) || written.length === 0 ? '!' : ''}: ${fieldType(context, field)};`;
  }
  return `${binding(context, field)};`;
}

/** A method and the one that it overrides take and give the same forms. */
function matchOverridden(context: Context, method: Node, base?: Node): void {
  if (!base) return;
  const { declarations } = context;
  const overridden = declarations
    .membersOf(base)
    .find((each) => isFunction(each) && context.nameOf(each) === context.nameOf(method));
  if (!overridden) return matchOverridden(context, method, declarations.baseOf(base));
  const [own, others] = [method, overridden].map((each) => [each, ...childrenOf(each, 'ParmVarDecl')]);
  for (const [index, slot] of own.entries()) {
    const type = index === 0 ? context.typeOf(slot).of! : context.typeOf(slot);
    unify(context, type, slot, others[index]);
    const { reassigned, mutated } = context.facts;
    if (type.kind === 'reference' && (reassigned.has(slot) || reassigned.has(others[index])))
      reassigned.add(slot).add(others[index]);
    if (index === 0 && mutated.has(slot)) mutated.add(overridden);
  }
}

function memberText(context: Context, member: Node, record: Node): string {
  const { declarations } = context;
  if (member.kind === 'FieldDecl') return fieldText(context, member, record);
  if (member.kind === 'VarDecl') return `static ${binding(context, member)};`;
  if (member.kind === 'CXXConstructorDecl') {
    if (!constructorsOf(context, record).written.includes(member)) return '';
    return `\n${hasInitMethods(context, record) ? context.nameOf(member) : 'constructor'}${context.functionText(member)}\n`;
  }
  if (member.kind === 'CXXDestructorDecl' && !hasDisposal(context, member)) return '';
  matchOverridden(context, member, declarations.baseOf(record));
  if (!bodyOf(member)) return member.pure ? `abstract ${context.nameOf(member)}${context.functionText(member)}` : '';
  return `\n${declarations.isStatic(member) ? 'static ' : ''}${context.nameOf(member)}${context.functionText(member)}\n`;
}

function isAbstract(context: Context, record: Node, implemented: readonly string[] = []): boolean {
  const members = context.declarations.membersOf(record).filter(isFunction);
  if (members.some((member) => member.pure && !implemented.includes(context.nameOf(member)))) return true;
  const base = context.declarations.baseOf(record);
  return (
    base !== undefined &&
    isAbstract(context, base, [...implemented, ...members.map((member) => context.nameOf(member))])
  );
}

/** A method that is defined outside its class has comments in both places. */
function classText(context: Context, record: Node, outOfLine: (member: Node, write: () => string) => string): string {
  const { declarations } = context;
  const base = declarations.baseOf(record);
  if (record.bases && (!base || record.bases.length > 1))
    refuse('A class with several bases, or a base from the library,');
  const declared = record.inner.flatMap((member) => (member.kind === 'FunctionTemplateDecl' ? member.inner : member));
  const members = declared.flatMap((declaration) => {
    const member = declarations.definitionOf(declaration);
    if (declaration.kind !== 'FieldDecl' && declarations.owners.get(member) !== record) return [];
    const write = (): string =>
      context.orGap(
        member,
        () => memberText(context, member, record),
        (call) => `${context.nameOf(member)} = ${call.replace('(', '<any>(')};`,
      );
    const isApart = member !== declaration && fileOf(member) !== '';
    const code = withComments(context, declaration, isApart ? () => outOfLine(member, write) : write);
    return isFunction(member) ? `\n${code.replace(/(?<=(?:\*\/|\/\/.*)\n)\n+(?=\w.*\{\n)/, '')}` : code;
  });
  const head = `${isAbstract(context, record) ? 'abstract ' : ''}class ${context.nameOf(record)}${base ? ` extends ${context.mention(base)}` : ''}`;
  return `${head} {\n${members.join('')}}`;
}

/** The declaration, and then the functions that make and copy one, where the program needs them. */
export function recordParts(
  context: Context,
  record: Node,
  outOfLine: (member: Node, write: () => string) => string,
): [name: string, code: string][] {
  const name = context.nameOf(record);
  const fields = fieldsOf(record);
  const asClass = isClass(context, record);
  if (fields.some((field) => !field.name)) refuse('A struct or union without a name inside another');
  const lines = (): string[] =>
    fields.map((field) =>
      withComments(context, field, () => `${context.nameOf(field)}: ${fieldType(context, field)};`),
    );
  const parts: [string, string][] = [
    [name, asClass ? classText(context, record, outOfLine) : `interface ${name} {\n${lines().join('')}}`],
  ];
  if (context.facts.made.has(record)) {
    const zeros = fields.map((field) => `${context.nameOf(field)}: ${zeroOf(context, context.typeOf(field), field)}`);
    const maker = context.mention(record, 'new');
    parts.push([maker, `const ${maker} = (): ${name} => ({ ${zeros} });`]);
  }
  if (context.facts.copied.has(record)) {
    const copies = objectFieldsOf(context, record).map(
      (field) =>
        `${context.nameOf(field)}: ${copyOf(context, `from.${context.nameOf(field)}`, context.typeOf(field), field)}`,
    );
    const copier = context.mention(record, 'copy');
    parts.push([
      copier,
      `const ${copier} = (from: ${name}): ${name} => ${asClass ? callRuntime(context, 'clone', 'from', `{ ${copies} }`) : `({ ...from, ${copies} })`};`,
    ]);
  }
  return parts;
}
