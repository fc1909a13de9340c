// A struct becomes an interface, and one with methods a class.
import { fileOf } from '../model/declarations.ts';
import { aliasesOf, fieldsOf, unnamedRecordOf, type Alias } from '../model/fields.ts';
import { bodyOf, childrenOf, enclosing, isFunction, type Node } from '../parse/ast.ts';
import { withComments, type OutOfLine } from './comments.ts';
import { constructorsOf, isClass } from './constructors.ts';
import { callRuntime, refuse, type Context, type Part } from './context.ts';
import { hasDisposal } from './destructors.ts';
import { typeText, unify } from './forms.ts';
import { hasInitMethods, lacksDefaultConstructor } from './instances.ts';
import { overloadBranch, overloadedConstructor } from './overloads.ts';
import { copyOf, objectFieldsOf, refuseMixedUnion, zeroOf } from './values.ts';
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
  const hasNoDefault = type.kind === 'reference' || (type.record && lacksDefaultConstructor(context, type.record));
  if (hasNoDefault || (written.length > 0 && written.every(initializes))) {
    return `${context.nameOf(field)}${hasInitMethods(context, record) || written.length === 0 ? '!' : ''}: ${fieldType(context, field)};`;
  }
  return `${binding(context, field)};`;
}

/** A method and the one that it overrides take and give the same forms. */
function matchOverridden(context: Context, method: Node, base: Node): void {
  const { declarations } = context;
  const overridden = declarations
    .membersOf(base)
    .find((each) => isFunction(each) && context.nameOf(each) === context.nameOf(method));
  if (!overridden) return declarations.basesOf(base).forEach((each) => matchOverridden(context, method, each));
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

/** `private`, where it was, and where TypeScript's narrower rules allow it. */
function accessOf(context: Context, member: Node, record: Node): string {
  const { declarations, facts } = context;
  const before = record.inner.slice(
    0,
    record.inner.findIndex((each) => declarations.definitionOf(each) === member) + 1,
  );
  const access =
    before.findLast(({ kind }) => kind === 'AccessSpecDecl')?.access ??
    (record.tagUsed === 'class' ? 'private' : 'public');
  const isInside = (use: Node): boolean => {
    const ownerOf = (each: Node): Node | undefined => declarations.owners.get(declarations.definitionOf(each));
    const user = enclosing(use, ownerOf);
    return user ? ownerOf(user) === record : enclosing(use, ({ isImplicit }) => isImplicit) !== undefined;
  };
  const isInFamily =
    record.bases !== undefined || declarations.topLevel.some((each) => declarations.basesOf(each).includes(record));
  const isOpen =
    facts.exposed.has(member) || (isFunction(member) && (isInFamily || /^(?:operator|~)/.test(member.name!)));
  return access === 'private' && !isOpen && (declarations.uses.get(member) ?? []).every(isInside) ? 'private ' : '';
}

function memberText(context: Context, member: Node, record: Node): string {
  const { declarations } = context;
  if (member.kind === 'CXXConstructorDecl') {
    if (!constructorsOf(context, record).written.includes(member)) return '';
    return `\n${hasInitMethods(context, record) ? context.nameOf(member) : 'constructor'}${context.functionText(member)}\n`;
  }
  const modifiers = accessOf(context, member, record) + (declarations.isStatic(member) ? 'static ' : '');
  if (member.kind === 'FieldDecl') return modifiers + fieldText(context, member, record);
  if (member.kind === 'VarDecl') return `${modifiers}${context.writing(member, () => binding(context, member))};`;
  if (member.kind === 'CXXDestructorDecl' && !hasDisposal(context, member)) return '';
  for (const base of declarations.basesOf(record)) matchOverridden(context, member, base);
  if (!bodyOf(member)) return member.pure ? `abstract ${context.nameOf(member)}${context.functionText(member)}` : '';
  return `\n${modifiers}${context.nameOf(member)}${context.functionText(member)}\n`;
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

/** `extends` and `implements`. */
function heritageOf(context: Context, record: Node): string {
  const { declarations } = context;
  const [own, base] = [declarations.basesOf(record), declarations.baseOf(record)];
  const types = (record.bases ?? []).map(({ type }) => declarations.typeNamed(type));
  if (types.length === 1 && types[0].name === 'Exception') return ` extends ${context.runtime('Exception')}`;
  if (own.length < types.length) refuse('A class with a base from the library');
  const others = own.filter((each) => each !== base);
  if (!others.every((each) => declarations.isInterface(each)))
    refuse('A class with several bases that have data or code');
  const implemented = others.length > 0 ? ` implements ${others.map((each) => context.mention(each))}` : '';
  return base ? ` extends ${context.mention(base)}${implemented}` : '';
}

function accessorsOf(context: Context, { member, field, index }: Alias): string {
  const [name, type] = [context.nameOf(member), fieldType(context, member)];
  const held = `this.${context.nameOf(field)}${index === undefined ? '' : `[${index}]`}`;
  return `\nget ${name}(): ${type} { return ${held}; }\nset ${name}(value: ${type}) { ${held} = value; }\n`;
}

/** A method that is defined outside its class has comments in both places. */
function classText(context: Context, record: Node, outOfLine: OutOfLine): string {
  const { declarations } = context;
  const heritage = heritageOf(context, record);
  const declared = record.inner.flatMap((member) => {
    if (member.kind === 'FunctionTemplateDecl') return member.inner;
    const unnamed = unnamedRecordOf(member);
    return unnamed ? fieldsOf(unnamed) : member;
  });
  const fields = fieldsOf(record);
  const { written } = constructorsOf(context, record);
  const overloads = written.length > 1 && !hasInitMethods(context, record) ? written : [];
  const texts = new Map<Node, string>();
  for (const declaration of declared) {
    const member = declarations.definitionOf(declaration);
    if (!fields.includes(declaration) && declarations.owners.get(member) !== record) continue;
    const write = (): string =>
      overloads.includes(member)
        ? context.writing(member, () => overloadBranch(context, member, record))
        : context.orGap(
            member,
            () => memberText(context, member, record),
            (call) => `${context.nameOf(member)} = ${call.replace('(', '<any>(')};`,
          );
    const isApart = member !== declaration && fileOf(member) !== '';
    texts.set(member, withComments(context, declaration, isApart ? () => outOfLine(member, write) : write));
  }
  const members = [...texts].map(([member, code]) => {
    if (overloads.includes(member))
      return member === overloads[0] ? `\n${overloadedConstructor(context, record, texts)}\n\n` : '';
    return isFunction(member) ? `\n${code.replace(/(?<=(?:\*\/|\/\/.*)\n)\n+(?=\w.*\{\n)/, '')}` : code;
  });
  const head = `${isAbstract(context, record) ? 'abstract ' : ''}class ${context.nameOf(record)}${heritage}`;
  return `${head} {\n${members.join('')}${aliasesOf(record)
    .map((alias) => accessorsOf(context, alias))
    .join('')}}`;
}

export function recordText(context: Context, record: Node, outOfLine: OutOfLine): string {
  refuseMixedUnion(context, record);
  if (isClass(context, record)) return classText(context, record, outOfLine);
  const lines = fieldsOf(record).map((field) =>
    withComments(context, field, () => `${context.nameOf(field)}: ${fieldType(context, field)};`),
  );
  return `interface ${context.nameOf(record)} {\n${lines.join('')}}`;
}

function makerText(context: Context, record: Node): string {
  const zeros = fieldsOf(record).map(
    (field) => `${context.nameOf(field)}: ${zeroOf(context, context.typeOf(field), field)}`,
  );
  return `(): ${context.nameOf(record)} => ({ ${zeros} })`;
}

function copierText(context: Context, record: Node): string {
  const name = context.nameOf(record);
  const copies = objectFieldsOf(context, record).map((field) => {
    context.facts.exposed.add(field);
    return `${context.nameOf(field)}: ${copyOf(context, `from.${context.nameOf(field)}`, context.typeOf(field), field)}`;
  });
  const copy = isClass(context, record)
    ? callRuntime(context, 'clone', 'from', `{ ${copies} }`)
    : `({ ...from, ${copies} })`;
  return `(from: ${name}): ${name} => ${copy}`;
}

/** The functions that make and copy one, where the program needs them. */
export function recordHelpers(context: Context, record: Node): Part[] {
  function helper(prefix: 'new' | 'copy', write: typeof makerText): Part {
    const name = context.mention(record, prefix);
    const gap = (call: string): string => `const ${name} = (..._: unknown[]): any => ${call};`;
    return { name, code: context.orGap(record, () => `const ${name} = ${write(context, record)};`, gap) };
  }
  const { made, copied } = context.facts;
  return [
    ...(made.has(record) ? [helper('new', makerText)] : []),
    ...(copied.has(record) ? [helper('copy', copierText)] : []),
  ];
}
