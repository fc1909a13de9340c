// Links the units: one node for each function, variable and type of the program, and every use led to it.
import {
  bodyOf,
  childrenOf,
  descendants,
  enclosing,
  initializerOf,
  isFunction,
  isRecord,
  isUnary,
  type Node,
  type TypeName,
} from '../parse/ast.ts';
import { isUsersFile } from '../parse/source-text.ts';
import { fieldsOf, unnamedRecordOf } from './fields.ts';
import { ENUM, leafOf, parseType, type CType } from './types.ts';

const UNKNOWN: CType = { kind: 'unknown', name: 'unknown' };

export const fileOf = (node: Node): string => node.position?.file ?? node.span?.begin.file ?? '';

export function isLocal(variable: Node): boolean {
  if (variable.kind === 'ParmVarDecl' || variable.parent?.kind === 'CXXCatchStmt') return true;
  return (
    variable.parent?.kind === 'DeclStmt' &&
    variable.kind === 'VarDecl' &&
    !/static|extern/.test(variable.storageClass ?? '')
  );
}

/** A template is translated as its instances. */
function isTemplatePattern(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'ClassTemplateDecl') return node.kind === 'CXXRecordDecl';
  if (parent?.kind === 'FunctionTemplateDecl') return isFunction(node) && !node.mangledName;
  return node.kind === 'ClassTemplatePartialSpecializationDecl' || (isFunction(node) && !node.mangledName);
}

/** How much of a definition it is. */
function rankOf(node: Node): number {
  if (isFunction(node)) return Number(bodyOf(node) !== undefined);
  if (node.kind !== 'VarDecl') return Number(node.completeDefinition ?? 0);
  if (initializerOf(node)) return 2;
  return Number(node.storageClass !== 'extern' && !isRecord(node.parent ?? node));
}

export class Declarations {
  /** The definitions that stand outside functions and classes, and the types that stand inside. */
  readonly topLevel: Node[] = [];
  /** Every mention of a declaration, in the order of the text. */
  readonly uses = new Map<Node, Node[]>();
  /** The class of each method and static member. */
  readonly owners = new Map<Node, Node>();
  /** What a record without a tag is called by its typedef. */
  readonly typedefNames = new Map<Node, string>();
  /** All the declarations of one thing, by its definition. */
  readonly redeclarations = new Map<Node, Node[]>();
  private readonly definitions = new Map<Node, Node>();
  private readonly namedTypes = new Map<string, () => CType>();
  private readonly parsedTypes = new Map<string, CType>();

  constructor(units: readonly (readonly Node[])[]) {
    const groups = new Map<string, Node[]>();
    const indexes = units.map((unit) => this.readUnit(unit, groups));
    for (const group of groups.values()) this.chooseDefinition(group);
    for (const byId of indexes) this.nameTypes(byId);
    this.parsedTypes.clear();
    units.forEach((unit, index) => this.link(unit, indexes[index]));
    for (const node of this.redeclarations.keys())
      if (node.tagUsed === 'union') node.isVariant = this.isAlwaysTagged(node);
  }

  definitionOf(declaration: Node): Node {
    return this.definitions.get(declaration) ?? declaration;
  }

  typeNamed(name?: TypeName): CType {
    if (!name) return UNKNOWN;
    const type = this.parse(name.desugaredQualType ?? name.qualType);
    return type.kind === 'unknown' ? this.parse(name.qualType) : type;
  }

  /** Those that are the program's own. */
  basesOf(record: Node): Node[] {
    return (record.bases ?? []).flatMap(({ type }) => this.typeNamed(type).record ?? []);
  }

  /** It has no data and no code, so a class may have it beside another base. */
  isInterface(record: Node): boolean {
    const isEmpty = (member: Node): boolean =>
      member.pure || (member.kind.endsWith('structorDecl') && !bodyOf(member)?.inner.length);
    return (
      fieldsOf(record).length === 0 &&
      this.membersOf(record).every(isEmpty) &&
      this.basesOf(record).every((base) => this.isInterface(base))
    );
  }

  /** The one that it extends. */
  baseOf(record: Node): Node | undefined {
    const bases = this.basesOf(record);
    return bases.length > 1 ? (bases.find((base) => !this.isInterface(base)) ?? bases[0]) : bases[0];
  }

  /** The definitions of its own methods, constructors and static members. */
  membersOf(record: Node): Node[] {
    return [...this.owners].flatMap(([member, owner]) => (owner === record ? [member] : []));
  }

  isStatic(member: Node): boolean {
    return (this.redeclarations.get(member) ?? [member]).some(({ storageClass }) => storageClass === 'static');
  }

  /** An array beside other members is there to read them another way. */
  private isAlwaysTagged(union: Node): boolean {
    const kindOf = ({ type }: Node): string => this.typeNamed(type).kind;
    const holders = [...this.redeclarations.keys()].filter(
      (node) => /^(?:Field|Var)Decl$/.test(node.kind) && leafOf(this.typeNamed(node.type)).record === union,
    );
    const isTag = (field: Node): boolean =>
      this.typeNamed(field.type).name === 'enum' ||
      (kindOf(field) === 'integer' && /type|kind|tag/i.test(field.name ?? ''));
    const hasTag = ({ kind, parent }: Node): boolean =>
      kind === 'FieldDecl' && childrenOf(parent!, 'FieldDecl').some(isTag);
    const members = childrenOf(union, 'FieldDecl');
    return (
      holders.length > 0 &&
      holders.every(hasTag) &&
      members.every((member) => kindOf(member) !== 'array' && member.name)
    );
  }

  private parse(text: string): CType {
    if (!this.parsedTypes.has(text)) {
      // A typedef may have the name of what it stands for.
      this.parsedTypes.set(text, UNKNOWN);
      this.parsedTypes.set(
        text,
        parseType(text, (name) => this.namedTypes.get(name)?.()),
      );
    }
    return this.parsedTypes.get(text)!;
  }

  private readUnit(unit: readonly Node[], groups: Map<string, Node[]>): Map<string, Node> {
    const byId = new Map<string, Node>();
    const keys = new Map<string, string>();
    const visit = (node: Node, scope: string): void => {
      if (isTemplatePattern(node)) return;
      // An instance that is listed once more has no more than its id.
      const isDeclaration =
        node.kind.endsWith('Decl') && node.position && !(node.isImplicit && node.kind !== 'FieldDecl');
      let key = scope;
      if (isDeclaration && !byId.has(node.id)) {
        byId.set(node.id, node);
        key = keys.get(node.previousDecl ?? '') ?? keyOf(node, scope);
        keys.set(node.id, key);
        if (groups.has(key)) groups.get(key)!.push(node);
        else groups.set(key, [node]);
      }
      for (const [index, given] of node.inner.entries()) {
        // Macros such as fopen_s leave `*&x`.
        const child = isUnary(given, '*') && isUnary(given.inner[0], '&') ? given.inner[0].inner[0] : given;
        node.inner[index] = child;
        child.parent = node;
        visit(child, isRecord(node) || isFunction(node) ? key : scope);
      }
    };
    for (const node of unit)
      if (
        isUsersFile(fileOf(node)) ||
        (fileOf(node).startsWith('/include/') && (!isFunction(node) || fileOf(node).endsWith('/glaux.h')))
      )
        visit(node, '');
    return byId;
  }

  private chooseDefinition(group: Node[]): void {
    const definition = group.reduce((best, node) => (rankOf(node) > rankOf(best) ? node : best));
    for (const node of group) this.definitions.set(node, definition);
    this.redeclarations.set(definition, group);
    const isValue = isFunction(definition) || definition.kind === 'VarDecl';
    const { parent } = group[0];
    const holder = parent?.kind === 'FunctionTemplateDecl' ? parent.parent : parent;
    if (isValue && holder && isRecord(holder) && definition.kind !== 'FunctionDecl') {
      if (!holder.isImplicit && !definition.explicitlyDefaulted && !definition.explicitlyDeleted)
        this.owners.set(definition, this.definitionOf(holder));
    } else if (isValue) {
      if (rankOf(definition) > 0 && !enclosing(definition, isFunction)) this.topLevel.push(definition);
    } else if (definition.completeDefinition || /^(?:Enum|Typedef|TypeAlias)Decl$/.test(definition.kind)) {
      const isUnnamedMember = parent?.inner.some((sibling) => unnamedRecordOf(sibling) === definition);
      if (!isUnnamedMember && parent?.kind !== 'LambdaExpr') this.topLevel.push(definition);
    }
  }

  private nameTypes(byId: ReadonlyMap<string, Node>): void {
    const add = (node: Node, name: string, type: () => CType): void => {
      const scope = node.parent?.name;
      for (const each of scope ? [`${scope}::${name}`, name] : [name])
        if (!this.namedTypes.has(each)) this.namedTypes.set(each, type);
    };
    const typeOfTag = (tag: Node): CType => {
      const record = this.definitionOf(tag);
      if (!isRecord(tag)) return ENUM;
      return record.completeDefinition
        ? { kind: 'record', name: `${record.name}@${record.id}`, record }
        : { kind: 'unknown', name: tag.name ?? '' };
    };
    for (const node of byId.values()) {
      if (isRecord(node) || node.kind === 'EnumDecl') {
        const parts = childrenOf(node, 'TemplateArgument').map(({ type, value }) => value ?? this.typeNamed(type).name);
        add(node, (node.name || node.lineAndColumn!) + (parts.length > 0 ? `<${parts}>` : ''), () => typeOfTag(node));
      } else if (/^(?:Typedef|TypeAlias)Decl$/.test(node.kind)) {
        const tag = byId.get(node.inner[0]?.ownedTagDecl?.id ?? '');
        if (tag && !this.typedefNames.has(this.definitionOf(tag)))
          this.typedefNames.set(this.definitionOf(tag), node.name!);
        const isOwnName = new RegExp(`^(?:struct )?${node.name!.replaceAll('$', '\\$')}$`).test(node.type!.qualType);
        if (tag || !isOwnName) add(node, node.name!, () => (tag ? typeOfTag(tag) : this.typeNamed(node.type)));
      }
    }
  }

  private link(unit: readonly Node[], byId: ReadonlyMap<string, Node>): void {
    const functions = new Map(this.topLevel.filter(isFunction).map((node) => [node.mangledName, node]));
    for (const node of unit.flatMap((each) => [...descendants(each)])) {
      const reference = node.referencedDecl ?? node.anyInit;
      const declaration = byId.get(reference?.id ?? node.referencedMemberDecl ?? '');
      // C may call a function that it has not declared.
      const target = declaration
        ? this.definitionOf(declaration)
        : functions.get(reference?.kind === 'FunctionDecl' ? reference.name : '');
      // What the program only declares is the library's.
      if (!target || target.explicitlyDefaulted || (target.kind === 'FunctionDecl' && !bodyOf(target))) continue;
      node.target = target;
      if (this.uses.has(target)) this.uses.get(target)!.push(node);
      else this.uses.set(target, [node]);
    }
  }
}

/** The same in every unit for what is the same thing. */
function keyOf(node: Node, scope: string): string {
  const isLinked =
    node.mangledName && !isLocal(node) && (node.storageClass !== 'static' || isRecord(node.parent ?? node));
  if (isLinked)
    return node.mangledName!.startsWith('_ZL') || node.mangledName!.includes('_GLOBAL__N')
      ? `${fileOf(node)} ${node.mangledName}`
      : node.mangledName!;
  const instance = childrenOf(node, 'TemplateArgument').map(({ type, value }) => value ?? type?.qualType);
  if (isRecord(node) && node.name)
    return `${scope} ${node.parent?.kind === 'NamespaceDecl' ? node.parent.name : ''} ${node.name}<${instance}>`;
  const { file, offset, spelling } = node.position!;
  return `${scope} ${node.kind} ${file}:${offset}:${spelling?.offset} ${node.name}<${instance}>`;
}
