// Clang's AST as its JSON dump has it, less the nodes that say nothing to a translator.

export interface Token {
  readonly file: string;
  /** In bytes. */
  readonly offset: number;
  readonly length: number;
}

/** Where a token stands in its file. One that came out of a macro stands at the macro's name, and is spelled elsewhere. */
export interface Position extends Token {
  readonly spelling?: Token;
}

export interface Span {
  readonly begin: Position;
  readonly end: Position;
}

export interface TypeName {
  readonly qualType: string;
  readonly desugaredQualType?: string;
}

export interface DeclarationReference {
  readonly id: string;
  readonly kind: string;
  readonly name?: string;
  readonly type?: TypeName;
}

export interface Node {
  /** Empty where a statement lacks a part, as a `for` may its condition. */
  readonly kind: string;
  readonly id: string;
  readonly inner: Node[];
  span?: Span;
  /** The parentheses around an expression, the outermost first. */
  parentheses?: Span[];
  /** Of a declaration's name. */
  readonly position?: Position;
  /** `line:column`, which is how types name a struct that has no name. */
  readonly lineAndColumn?: string;
  readonly name?: string;
  readonly mangledName?: string;
  readonly type?: TypeName;
  readonly valueCategory?: 'lvalue' | 'xvalue' | 'prvalue';
  readonly value?: string | number | boolean;
  /** What Clang worked out for a `case` or an enumerator. */
  constant?: string;
  readonly opcode?: string;
  readonly castKind?: string;
  readonly isPostfix?: boolean;
  readonly isArrow?: boolean;
  readonly isArray?: boolean;
  readonly isImplicit?: boolean;
  readonly isUsed?: boolean;
  readonly isBitfield?: boolean;
  readonly isPlacement?: boolean;
  readonly hasInit?: boolean;
  readonly hasVar?: boolean;
  readonly init?: string;
  readonly storageClass?: string;
  readonly access?: string;
  readonly tagUsed?: string;
  readonly scopedEnumTag?: string;
  readonly completeDefinition?: boolean;
  readonly explicitlyDefaulted?: string;
  readonly explicitlyDeleted?: boolean;
  readonly pure?: boolean;
  readonly virtual?: boolean;
  readonly variadic?: boolean;
  readonly bases?: readonly { readonly type: TypeName }[];
  readonly argType?: TypeName;
  readonly ctorType?: TypeName;
  readonly computeResultType?: TypeName;
  readonly baseInit?: TypeName;
  readonly delegatingInit?: TypeName;
  /** The member of a union that a list gives a value. */
  readonly field?: DeclarationReference;
  readonly anyInit?: DeclarationReference;
  readonly ownedTagDecl?: DeclarationReference;
  readonly referencedDecl?: DeclarationReference;
  readonly referencedMemberDecl?: string;
  readonly previousDecl?: string;
  readonly declId?: string;
  readonly targetLabelDeclId?: string;
  // These are set once all units are read.
  /** A union that always stands beside a tag, which says which of its members is in use. */
  isVariant?: boolean;
  parent?: Node;
  /** The program's own declaration that it refers to. */
  target?: Node;
}

export function* descendants(node: Node): Generator<Node> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (let index = next.inner.length - 1; index >= 0; index--) pending.push(next.inner[index]);
  }
}

export function contains(node: Node, test: (each: Node) => unknown): boolean {
  for (const each of descendants(node)) if (test(each)) return true;
  return false;
}

/** The nearest node around it that passes. */
export function enclosing(node: Node, test: (each: Node) => unknown): Node | undefined {
  let around = node.parent;
  while (around && !test(around)) around = around.parent;
  return around;
}

export const isFunction = ({ kind }: Node): boolean =>
  /^(Function|CXXMethod|CXXConstructor|CXXDestructor|CXXConversion)Decl$/.test(kind);
export const isRecord = ({ kind }: Node): boolean => /^(Record|CXXRecord|ClassTemplateSpecialization)Decl$/.test(kind);
export const isCast = ({ castKind }: Node): boolean => castKind !== undefined;
export const isCall = ({ kind }: Node): boolean => kind.endsWith('CallExpr');
export const isConstruction = ({ ctorType }: Node): boolean => ctorType !== undefined;
export const isOperator = (node: Node, ...opcodes: string[]): boolean => opcodes.includes(node.opcode ?? '');
export const isUnary = (node: Node, opcode: string): boolean => node.kind === 'UnaryOperator' && node.opcode === opcode;

export const childrenOf = (node: Node, kind: string): Node[] => node.inner.filter((child) => child.kind === kind);
export const parametersOf = (node: Node): Node[] => childrenOf(node, 'ParmVarDecl');
export const bodyOf = (node: Node): Node | undefined =>
  node.inner.find(({ kind }) => /^(Compound|CXXTry)Stmt$/.test(kind));
export const initializerOf = (node: Node): Node | undefined =>
  node.inner.slice(node.isBitfield ? 1 : 0).findLast(({ valueCategory }) => valueCategory);
export const withoutCasts = (node: Node): Node => (isCast(node) ? withoutCasts(node.inner[0]) : node);

/** The name of the function or method that a call names. */
export function calleeName(call: Node): string | undefined {
  if (!isCall(call)) return undefined;
  const [callee] = call.inner;
  return callee.referencedDecl?.name ?? callee.name;
}

/** The same, if it is not the program's own. */
export const libraryCallee = (call: Node): string | undefined => (call.inner[0]?.target ? undefined : calleeName(call));

export const argumentsOf = (call: Node): Node[] =>
  call.inner.slice(isCall(call) ? 1 : 0).filter(({ kind }) => kind !== 'CXXDefaultArgExpr');

const CHANGES = /^(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)?=)$/;
export const isAssignment = ({ opcode }: Node): boolean => CHANGES.test(opcode ?? '');

const PURE_CALL =
  /^(?:(?:a?(?:sin|cos|tan)|sqrt|pow|f?abs|floor|ceil)f?|operator\[\]|operator\*|operator->|size|length|at|front|back|top|begin|end|strlen)$/;
export const hasEffects = (node: Node): boolean =>
  contains(node, (each) => isAssignment(each) || (isCall(each) && !PURE_CALL.test(libraryCallee(each) ?? '')));

export const COMPARISONS = ['<', '>', '<=', '>=', '==', '!='];

export const isLogical = (node: Node): boolean => isOperator(node, ...COMPARISONS, '&&', '||', '!');
