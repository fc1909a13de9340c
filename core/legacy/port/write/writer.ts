// One pass over the program: the context that all parts share, and the modules that they fill.
import type { Diagnostic } from '../../../gl/state.ts';
import { fileOf, isLocal, type Declarations } from '../model/declarations.ts';
import type { Macros } from '../model/macros.ts';
import { pointerTo, withoutReference, type CType } from '../model/types.ts';
import { contains, isLogical, isRecord, libraryCallee, type Node } from '../parse/ast.ts';
import { isUsersFile, PREAMBLE_PREFIX, PROGRAM_PREFIX, type Macro, type SourceText } from '../parse/source-text.ts';
import type { Arithmetic } from '../result.ts';
import { quoted } from './code.ts';
import { Comments, lineComments } from './comments.ts';
import { boolean, condition } from './conditions.ts';
import { isClass } from './constructors.ts';
import {
  callRuntime,
  Untranslatable,
  type Context,
  type Expansion,
  type Facts,
  type RuntimeName,
  type Slot,
} from './context.ts';
import { convert, store } from './conversions.ts';
import { value } from './expressions.ts';
import { functionText } from './functions.ts';
import { holderOf } from './load-order.ts';
import { macroCall } from './macros.ts';
import { moduleOfFile, type Names } from './names.ts';
import { statement } from './statements.ts';

const RUNTIME_MODULE = 'evalmesh/c';
const GL_MODULE = './gl.ts';
/** Of the original, beside what is not translated. */
const MAX_QUOTED_LINES = 40;

export interface Analysis {
  readonly declarations: Declarations;
  readonly macros: Macros;
  readonly texts: ReadonlyMap<string, SourceText>;
  readonly names: Names;
  readonly facts: Facts;
  readonly arithmetic: Arithmetic;
  readonly mayConfuseText: boolean;
}

export class Writer implements Context {
  readonly declarations: Declarations;
  readonly macros: Macros;
  readonly texts: ReadonlyMap<string, SourceText>;
  readonly facts: Facts;
  readonly isExact: boolean;
  readonly mayConfuseText: boolean;
  readonly comments: Comments;
  readonly gaps: Diagnostic[] = [];
  roundsFloats: boolean;
  /** The module that is being written, and what it imports, by where from. */
  module = '';
  imports = new Map<string, Set<string>>();
  hoisted: string[] = [];
  following?: string[];
  expansion?: Expansion;
  private mentions = new Set<Node | Macro>();
  private readonly names: Names;
  private readonly roundsAll: boolean;

  constructor({ declarations, macros, texts, names, facts, arithmetic, mayConfuseText }: Analysis) {
    this.mayConfuseText = mayConfuseText;
    this.declarations = declarations;
    this.macros = macros;
    this.texts = texts;
    this.names = names;
    this.facts = facts;
    this.isExact = arithmetic === 'exact';
    this.roundsAll = arithmetic !== 'plain';
    this.roundsFloats = this.roundsAll;
    this.comments = new Comments(texts);
  }

  rounding(write: () => string): string {
    const { roundsFloats } = this;
    this.roundsFloats = true;
    try {
      return write();
    } finally {
      this.roundsFloats = roundsFloats;
    }
  }

  within(expansion: Expansion, write: () => string): string {
    const outer = { expansion: this.expansion, following: this.following };
    this.expansion = expansion;
    this.following = undefined;
    try {
      return write();
    } finally {
      Object.assign(this, outer);
    }
  }

  typeOf(node: Node): CType {
    // The library names these by typedefs of its own.
    if (node.kind === 'CXXMemberCallExpr' && libraryCallee(node) === 'data') {
      const [member] = node.inner;
      const list = member.isArrow ? this.typeOf(member.inner[0]).of! : this.typeOf(member.inner[0]);
      return list.of ? pointerTo(list.of) : this.declarations.typeNamed({ qualType: 'const char *' });
    }
    if (libraryCallee(node) === 'c_str') return this.declarations.typeNamed({ qualType: 'const char *' });
    if (libraryCallee(node) === 'operator->') return this.typeOf(node.inner[1]);
    if (node.opcode === '&' && node.inner.length === 1) return pointerTo(this.typeOf(node.inner[0]));
    const type = this.declarations.typeNamed(node.type);
    const isElement = node.kind === 'ArraySubscriptExpr' || (node.opcode === '*' && node.inner.length === 1);
    if (isElement && type.kind === 'unknown') return this.typeOf(node.inner[0]).of ?? type;
    return node.valueCategory ? withoutReference(type) : type;
  }

  nameOf(declaration: Node | Macro): string {
    if ('body' in declaration || !isLocal(declaration)) this.mentions.add(declaration);
    return this.names.of(declaration);
  }

  writing(declaration: Node | Macro, write: () => string): string {
    const outer = this.mentions;
    this.mentions = new Set();
    this.facts.mentions.set(declaration, this.mentions);
    try {
      return write();
    } finally {
      this.mentions = outer;
    }
  }

  freeName(wanted: string): string {
    return this.names.free(wanted);
  }

  moduleOf(declaration: Node | Macro): string {
    const holder = holderOf(this, declaration);
    const module = this.moduleOfPath('body' in holder ? holder.body[0].file : fileOf(holder));
    return this.facts.early.has(holder) ? `${module}-shared` : module;
  }

  isInThisModule(declaration: Node): boolean {
    return (
      isLocal(declaration) || this.declarations.owners.has(declaration) || this.moduleOf(declaration) === this.module
    );
  }

  mention(declaration: Node | Macro, prefix?: 'new' | 'copy'): string {
    const node = 'body' in declaration ? undefined : declaration;
    const owner = node?.parent?.scopedEnumTag ? node.parent : node && this.declarations.owners.get(node);
    if (owner) return `${this.mention(owner)}.${this.nameOf(declaration)}`;
    this.facts.mentioned.add(declaration);
    this.mentions.add(declaration);
    const name = node && prefix ? this.names.helper(prefix, node) : this.nameOf(declaration);
    const module = this.moduleOf(declaration);
    if (module === this.module) return name;
    this.facts.exported.add(`${module} ${name}`);
    const isType = node && !prefix && isRecord(node) && !isClass(this, node);
    this.import(`./${module}.ts`, isType ? `type ${name}` : name);
    return name;
  }

  runtime(name: RuntimeName): string {
    const local = this.names.free(name);
    this.import(
      RUNTIME_MODULE,
      `${/^(?:Ref$|Pair$|GLU)/.test(name) ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
    );
    return local;
  }

  gl(name: string): string {
    this.import(GL_MODULE, 'gl');
    return `gl.${name}`;
  }

  value(node: Node): string {
    const substitute = this.expansion?.substitutes.get(node);
    if (substitute) this.expansion!.substituted.add(node);
    return substitute ?? (isLogical(node) ? undefined : this.macroCall(node)) ?? value(this, node);
  }

  boolean(node: Node): string {
    return (isLogical(node) ? this.macroCall(node) : undefined) ?? boolean(this, node);
  }

  condition(node: Node): string {
    return (isLogical(node) ? this.macroCall(node) : undefined) ?? condition(this, node);
  }

  convert(node: Node, type: CType, slot: Slot): string {
    return convert(this, node, type, slot);
  }

  store(node: Node, type: CType, slot: Slot): string {
    return store(this, node, type, slot);
  }

  statement(node: Node): string {
    const write = (): string => {
      const call = node.valueCategory ? undefined : this.macroCall(node);
      return call ? `${call};` : statement(this, node);
    };
    return this.orGap(
      node,
      write,
      (call) => `${contains(node, ({ kind }) => kind === 'ReturnStmt') ? 'return ' : ''}${call};`,
    );
  }

  functionText(node: Node, isArrow?: boolean): string {
    const { following } = this;
    this.following = undefined;
    const write = (): string => functionText(this, node, isArrow);
    const text = isArrow ? write() : this.writing(node, write);
    this.following = following;
    return text;
  }

  hoist(code: string): void {
    this.hoisted.push(code);
  }

  commentsBefore(file: string, offset: number): string {
    return this.expansion ? '' : this.comments.before(file, offset);
  }

  commentAfter(file: string, offset: number): string {
    return this.expansion ? '' : this.comments.after(file, offset);
  }

  orGap(node: Node, write: () => string, fallback = (call: string): string => `${call};`): string {
    const known = this.gaps.length;
    try {
      return write();
    } catch (error) {
      // A construct that nobody foresaw must not cost the rest of the program.
      const what = error instanceof Untranslatable ? error.message : `This construct (${String(error)})`;
      const { begin, end } = node.span!;
      const source = this.texts.get(begin.file);
      const place = { file: begin.file.replace(PROGRAM_PREFIX, ''), line: source?.lineAt(begin.offset) };
      const message = `${what} is not translated.`;
      this.gaps.length = known;
      this.gaps.push({ ...place, message });
      const lineEnd = source?.bytes.indexOf('\n', end.offset) ?? -1;
      const original =
        source?.slice(begin.offset - source.lineBefore(begin.offset).length, lineEnd < 0 ? Infinity : lineEnd) ?? '';
      const comment = lineComments([`TODO: ${message}`, ...original.split('\n', MAX_QUOTED_LINES)].join('\n'));
      return `${comment}\n${fallback(callRuntime(this, 'untranslated', quoted(`${place.file}:${place.line}`)))}`;
    }
  }

  /** A macro's function rounds no more than the rest of the program does. */
  private macroCall(node: Node): string | undefined {
    return this.roundsFloats === this.roundsAll ? macroCall(this, node) : undefined;
  }

  private moduleOfPath(file: string): string {
    if (file.startsWith(PREAMBLE_PREFIX)) return 'implied';
    return isUsersFile(file) ? moduleOfFile(file) : `${moduleOfFile(file)}-support`;
  }

  private import(from: string, name: string): void {
    this.imports.set(from, (this.imports.get(from) ?? new Set<string>()).add(name));
  }
}
