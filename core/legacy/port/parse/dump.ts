// Reads what `-ast-dump=json` prints.
import type { Node, Position, Span, Token, TypeName } from './ast.ts';

interface DumpedLocation {
  readonly offset?: number;
  readonly tokLen?: number;
  readonly col?: number;
  file?: string;
  line?: number;
  readonly spellingLoc?: DumpedLocation;
  readonly expansionLoc?: DumpedLocation;
}

interface DumpedNode extends Omit<Node, 'inner' | 'kind'> {
  readonly kind?: string;
  readonly inner?: DumpedNode[];
  /** Takes the place of `inner` in a list that leaves elements out. The first is what fills them. */
  readonly array_filler?: DumpedNode[];
  readonly loc?: DumpedLocation;
  readonly range?: { readonly begin: DumpedLocation; readonly end: DumpedLocation };
}

const WRAPPERS =
  /^(?:ExprWithCleanups|(?:MaterializeTemporary|CXXBindTemporary|Constant|Paren|SubstNonTypeTemplateParm|CXXStdInitializerList|CompoundLiteral|Predefined)Expr|AttributedStmt)$/;
const SILENT_CASTS =
  /^(?:NoOp|LValueToRValue|(?:Array|Function)ToPointerDecay|BuiltinFnToFnPtr|(?:Constructor|UserDefined)Conversion|(?:Unchecked)?DerivedToBase)$/;

/** The dump leaves out a file or a line that is the same as the last one printed. */
function fillInLocations(dump: object): void {
  let last: DumpedLocation = {};
  function visit(value: DumpedLocation): void {
    if (value.tokLen === undefined) {
      for (const child of Object.values(value)) if (typeof child === 'object' && child) visit(child);
      return;
    }
    value.file ??= last.file;
    value.line ??= last.line;
    last = value;
  }
  visit(dump);
}

const tokenAt = ({ file = '', offset = 0, tokLen = 0 }: DumpedLocation): Token => ({ file, offset, length: tokLen });

function positionAt(location: DumpedLocation): Position {
  const { expansionLoc, spellingLoc } = location;
  return expansionLoc && spellingLoc ? { ...tokenAt(expansionLoc), spelling: tokenAt(spellingLoc) } : tokenAt(location);
}

const plainName = (type?: TypeName): string | undefined =>
  (type?.desugaredQualType ?? type?.qualType)?.replace(/^(?:const |struct |class )+/, '');

/** A copy is written where a value is stored, so the constructor that makes it need not be seen. */
const isCopy = ({ ctorType, type, inner }: Node): boolean =>
  ctorType !== undefined && inner.length === 1 && plainName(type) === plainName(inner[0].type);

function simplified({ loc, range, inner, array_filler, ...rest }: DumpedNode): Node {
  const span: Span | undefined = range && { begin: positionAt(range.begin), end: positionAt(range.end) };
  const named = loc?.expansionLoc ?? loc;
  const children = (array_filler?.slice(1) ?? inner ?? []).filter(({ kind = '' }) => !kind.endsWith('Comment'));
  const node: Node = {
    ...rest,
    kind: rest.kind ?? '',
    inner: children.map(simplified),
    span,
    position: loc && positionAt(loc),
    lineAndColumn: named && `${named.line}:${named.col}`,
  };
  const isRewritten = node.kind === 'CXXRewrittenBinaryOperator' || node.opcode === '__extension__';
  if (!WRAPPERS.test(node.kind) && !SILENT_CASTS.test(node.castKind ?? '') && !isCopy(node) && !isRewritten)
    return node;
  const child = node.inner.at(-1)!;
  if (node.kind === 'ConstantExpr') child.constant = node.value?.toString();
  const isWritten = node.kind === 'ParenExpr' || node.kind === 'CStyleCastExpr';
  if (isWritten && span) child.parentheses = [span, ...(child.parentheses ?? [])];
  return child;
}

/** A unit's declarations. */
export function readDump(json: string): Node[] {
  const dump: DumpedNode = JSON.parse(json);
  fillInLocations(dump);
  return (dump.inner ?? []).filter(({ isImplicit }) => !isImplicit).map(simplified);
}
