// Gives each declaration its C name where it can, and otherwise one that is safe and free.
import { fileOf, isLocal, type Declarations } from '../model/declarations.ts';
import { fieldsOf } from '../model/fields.ts';
import { leafOf, withoutReference, type CType } from '../model/types.ts';
import { childrenOf, contains, enclosing, isFunction, isRecord, parametersOf, type Node } from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';

/** JavaScript's and TypeScript's own words, and the globals that translations use. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function if implements import in instanceof interface let new null package private protected public
  require return static super switch this throw true try typeof var void while with yield undefined NaN Infinity Math
  Number String Boolean Object Array Error gl each __proto__`.split(/\s+/),
);
export const isReserved = (name: string): boolean => RESERVED.has(name);

const RESERVED_TYPES = /^(?:any|bigint|boolean|never|number|object|string|symbol|unknown)$/;
const RESERVED_MEMBERS = /^(?:__proto__|constructor|prototype|__\w+etter__)$/;

/** Each operator, and the name of its method. */
const OPERATORS = new Map(
  `+ plus, - minus, * times, / dividedBy, % modulo, ^ xor, & and, | or, += add, -= subtract, *= multiply, /= divide,
  = assign, ++ increment, -- decrement, == equals, != differsFrom, < isLessThan, > isGreaterThan, <= isAtMost,
  >= isAtLeast, [] at, () call, << write, >> read, ! not`
    .split(/,\s+/)
    .map((pair) => pair.split(' ') as [string, string]),
);

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const identifier = (name: string): string =>
  name.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?![\p{ID_Start}_$])/u, '_');

const memberIdentifier = (name: string): string => identifier(name).replace(RESERVED_MEMBERS, '$&_');

/** A header and the source of the same name make one module. */
export function moduleOfFile(file: string): string {
  const stem = file.replace(/^.*\/|\.[^.]*$/g, '').replace(/[^\p{L}\p{N}_-]/gu, '_');
  return /^(?:gl|)$/i.test(stem) ? `${stem}_` : stem;
}

export class Names {
  /** All that the program calls anything but a member. */
  readonly taken = new Set<string>();
  private readonly names = new Map<Node | Macro, string>();
  private readonly topLevel = new Map<string, (Node | Macro)[]>();
  private readonly helpers = new Map<string, string>();
  /** By the root of a class hierarchy: the name of each signature, so that overriding methods agree. */
  private readonly methods = new Map<Node, Map<string, string>>();

  constructor(
    private readonly declarations: Declarations,
    macros: readonly Macro[],
  ) {
    for (const { name, parameters = [] } of macros) for (const word of [name, ...parameters]) this.taken.add(word);
    for (const node of declarations.redeclarations.keys()) {
      const isOwn = isLocal(node)
        ? enclosing(node, isFunction)?.inner.some(({ kind }) => kind.endsWith('Stmt'))
        : node.kind !== 'FunctionDecl';
      if (node.name && isOwn && node.kind !== 'FieldDecl' && !declarations.owners.has(node)) this.taken.add(node.name);
    }
    for (const node of declarations.topLevel) {
      if (!/^(?:Enum|Typedef|TypeAlias)Decl$/.test(node.kind)) this.of(node);
    }
  }

  of(declaration: Node | Macro): string {
    if (!this.names.has(declaration)) this.names.set(declaration, this.choose(declaration));
    return this.names.get(declaration)!;
  }

  /** Of a function that is written for a record, such as `newPoint`. */
  helper(prefix: string, record: Node): string {
    const wanted = prefix + capitalized(this.of(record));
    const key = `${prefix} ${this.of(record)}`;
    if (!this.helpers.has(key)) this.helpers.set(key, this.claim(record, [this.free(wanted)]));
    return this.helpers.get(key)!;
  }

  /** A name that the program does not use. */
  free(wanted: string): string {
    return this.taken.has(wanted) ? this.free(`${wanted}_`) : wanted;
  }

  private choose(node: Node | Macro): string {
    if ('body' in node) return this.claim(node, [node.name]);
    if (node.kind === 'FieldDecl') return this.fieldName(node);
    if (node.parent?.scopedEnumTag) return memberIdentifier(node.name!);
    if (this.declarations.owners.has(node)) return this.memberName(node);
    if (isLocal(node)) return this.localName(node);
    const { typedefNames } = this.declarations;
    if (isRecord(node)) {
      const instance = childrenOf(node, 'TemplateArgument').map(
        ({ type, value }) => value ?? this.wordFor(this.declarations.typeNamed(type)),
      );
      const name = typedefNames.get(node) ?? (node.name || `Struct${node.lineAndColumn!.split(':')[0]}`);
      return this.claim(node, [name.replace(RESERVED_TYPES, capitalized) + instance.join('')]);
    }
    const name = this.spoken(node);
    const scope = enclosing(node, (each) => isFunction(each) || isRecord(each) || each.kind === 'NamespaceDecl')?.name;
    const qualified = scope ? [scope + capitalized(name)] : [];
    return this.claim(node, [name, ...qualified, ...(isFunction(node) ? [name + this.signatureWords(node)] : [])]);
  }

  private claim(node: Node | Macro, wanted: readonly string[]): string {
    const isPrivateTo = (each: Node | Macro): string | undefined =>
      'kind' in each && each.storageClass === 'static' && /\.c\w*$/i.test(fileOf(each))
        ? moduleOfFile(fileOf(each))
        : undefined;
    const isFree = (name: string): boolean =>
      (this.topLevel.get(name) ?? []).every(
        (other) => isPrivateTo(node) && isPrivateTo(other) && isPrivateTo(node) !== isPrivateTo(other),
      );
    const candidates = wanted.map(identifier).map((name) => (RESERVED.has(name) ? this.free(`${name}_`) : name));
    let name = candidates.find(isFree) ?? candidates[0];
    for (let count = 2; !isFree(name); count++) name = this.free(candidates[0] + count);
    this.topLevel.set(name, [...(this.topLevel.get(name) ?? []), node]);
    this.taken.add(name);
    return name;
  }

  /** In C a name is hidden only from its declaration on, and in JavaScript throughout the block. */
  private localName(node: Node): string {
    const position = node.parent ? parametersOf(node.parent).indexOf(node) + 1 : 0;
    const name = node.name ? identifier(node.name) : this.free(`_${position > 1 ? position : ''}`);
    const scope = node.kind === 'ParmVarDecl' ? node.parent! : node.parent!.parent!;
    const isHidden = ({ kind, target }: Node): boolean =>
      kind === 'DeclRefExpr' &&
      target !== undefined &&
      target !== node &&
      (isLocal(target)
        ? target.name === name && !enclosing(target, (each) => each === scope)
        : !this.declarations.owners.has(target) && this.of(target) === name);
    const hidesType = this.topLevel.get(name)?.some((each) => 'kind' in each && each.kind === 'CXXRecordDecl');
    return RESERVED.has(name) || hidesType || contains(scope, isHidden) ? this.free(`${name}_`) : name;
  }

  /** The class and those that it extends. */
  private lineageOf(record: Node): Node[] {
    const base = this.declarations.baseOf(record);
    return [record, ...(base ? this.lineageOf(base) : [])];
  }

  /** In C++ a field that has the name of a base's member is one more. */
  private fieldName({ name = '', parent }: Node): string {
    const inherited = this.lineageOf(parent!)
      .slice(1)
      .flatMap((base) => [...fieldsOf(base), ...this.declarations.membersOf(base)]);
    const isHiding = inherited.some((member) => member.name === name);
    return memberIdentifier(isHiding ? `${name}Of${capitalized(this.of(parent!))}` : name);
  }

  /** Whether it has the signature of a base's method that is not virtual, and that may be called on the same object. */
  private hidesMethod(method: Node, bases: readonly Node[]): boolean {
    const { declarations } = this;
    const type = declarations.typeNamed(method.type);
    const hidden = bases
      .flatMap((base) => declarations.membersOf(base))
      .filter((each) => each.name === method.name && declarations.typeNamed(each.type).name === type.name);
    if (hidden.some((each) => declarations.redeclarations.get(each)!.some(({ virtual }) => virtual))) return false;
    const isOnBase = (use: Node, each: Node): boolean => {
      const [object] = use.inner;
      const { record, of } = declarations.typeNamed(object?.type);
      const isIndirect = use.isArrow || declarations.typeNamed(object?.target?.type).kind === 'reference';
      return isIndirect && bases.includes((record ?? of?.record)!) && enclosing(use, isFunction) !== each;
    };
    return hidden.some(
      (each) =>
        declarations.typeNamed(each.type).of?.name !== type.of?.name ||
        declarations.uses.get(each)?.some((use) => isOnBase(use, each)),
    );
  }

  private memberName(node: Node): string {
    const { declarations } = this;
    const owner = declarations.owners.get(node)!;
    const lineage = this.lineageOf(owner);
    const root = lineage.at(-1)!;
    const known = this.methods.get(root) ?? new Map<string, string>();
    this.methods.set(root, known);
    const type = declarations.typeNamed(node.type);
    const isConstructor = node.kind === 'CXXConstructorDecl';
    const suffix = this.hidesMethod(node, lineage.slice(1)) ? capitalized(this.of(owner)) : '';
    const key = `${node.kind === 'CXXDestructorDecl' ? '~' : node.name}${suffix}${type.name}${type.isConst}`;
    if (known.has(key)) return known.get(key)!;

    const base =
      isConstructor && lineage.length > 1 ? `init${capitalized(this.of(owner))}` : this.spoken(node) + suffix;
    const used = new Set([...known.values(), ...lineage.flatMap(fieldsOf).map(({ name }) => name)]);
    const words = isConstructor
      ? parametersOf(node)
          .slice(0, 4)
          .map(({ name = '' }) => capitalized(name.replaceAll('_', '')))
          .join('')
      : '';
    const candidates = [base + words, base + this.signatureWords(node)].map(memberIdentifier);
    let name = candidates.find((each) => !used.has(each)) ?? candidates[0];
    for (let count = 2; used.has(name); count++) name = candidates[0] + count;
    known.set(key, name);
    return name;
  }

  private spoken(node: Node): string {
    if (node.kind === 'CXXConstructorDecl') return 'init';
    if (node.kind === 'CXXDestructorDecl') return 'dispose';
    if (node.kind === 'CXXConversionDecl') return `to${this.wordFor(this.declarations.typeNamed(node.type).of!)}`;
    const symbol = /^operator(\W+)$/.exec(node.name ?? '')?.[1];
    if (!symbol) return node.name?.replace(/^evalmesh_/, '') ?? '_';
    const operands = parametersOf(node).length + Number(node.kind === 'CXXMethodDecl');
    return symbol === '-' && operands === 1 ? 'negated' : (OPERATORS.get(symbol) ?? 'operator');
  }

  private signatureWords(node: Node): string {
    const words = parametersOf(node).map(({ type }) => this.wordFor(this.declarations.typeNamed(type)));
    return words.length > 2 ? String(words.length) : words.join('');
  }

  private wordFor(type: CType): string {
    const plain = leafOf(withoutReference(type));
    if (plain.record) return capitalized(this.of(plain.record));
    return plain.of ? `${this.wordFor(plain.of)}s` : plain.name.split(/\W+/).map(capitalized).join('');
  }
}
