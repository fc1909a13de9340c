// What all parts of the writer share. Code is plain text with every operation in parentheses, which Prettier then removes.
import type { Declarations } from '../model/declarations.ts';
import type { Macros } from '../model/macros.ts';
import type { CType } from '../model/types.ts';
import type { Node } from '../parse/ast.ts';
import type { Macro, SourceText } from '../parse/source-text.ts';
import type * as Runtime from '../runtime/index.ts';

/** What holds a value: a variable, a field or a function's result, or by a type's name all elements of that type. */
export type Slot = Node | string;

/**
 * What writing has found out about the program. A declaration depends on its uses, which may come later, so the program
 * is written again until a pass finds nothing new.
 */
export class Facts {
  readonly reassigned = new Set<Slot>();
  /** A part of it is changed. */
  readonly mutated = new Set<Slot>();
  /** Variables that are a `Ref`, since their address is taken or another module assigns them. */
  readonly boxed = new Set<Slot>();
  /** Pointers that reach more than one element, and characters that are written to. */
  readonly arrays = new Set<Slot>();
  /** Pointers to `unsigned char` that are given strings. */
  readonly texts = new Set<Slot>();
  /** Pointers that hold GLUT's fonts, which are numbers here. */
  readonly fonts = new Set<Slot>();
  /** Pointers that are given arrays of three numbers. */
  readonly triples = new Set<Slot>();
  readonly nullable = new Set<Slot>();
  /** Floats that are rounded as C rounds them, since a loop's count depends on them. */
  readonly rounded = new Set<Slot>();
  /** Types whose objects are pointed to, so that assigning one must keep its identity. */
  readonly pointedTo = new Set<string>();
  /** Iterators that are written as the element itself, in a `for…of`. */
  readonly elements = new Set<Slot>();
  /** Members that code outside their class reaches, as a copy does. */
  readonly exposed = new Set<Node>();
  readonly mentioned = new Set<Node | Macro>();
  /** What the code of each declaration names. */
  readonly mentions = new Map<Node | Macro, Set<Node | Macro>>();
  /** Declarations that load before the rest of their module. */
  readonly early = new Set<Node | Macro>();
  readonly exported = new Set<string>();
  /** Records that need a function to make one, and to copy one. */
  readonly made = new Set<Node>();
  readonly copied = new Set<Node>();
  /** An expression that each macro has expanded to. */
  readonly macroValues = new Map<Macro, Node>();

  get count(): number {
    return [...Object.values(this), ...this.mentions.values()].reduce((sum, { size }) => sum + size, 0);
  }
}

export type RuntimeName = keyof typeof Runtime | 'Ref' | 'Pair' | 'GLUnurbs' | 'GLUquadric' | 'GLUtesselator';

/** Something that a module declares, and may export. */
export interface Part {
  readonly name: string;
  readonly code: string;
}

/** A use of a macro, while it is written as the body of a function. */
export interface Expansion {
  readonly root: Node;
  /** The parameter that stands for each argument. */
  readonly substitutes: ReadonlyMap<Node, string>;
  readonly substituted: Set<Node>;
}

export interface Context {
  readonly declarations: Declarations;
  readonly macros: Macros;
  readonly texts: ReadonlyMap<string, SourceText>;
  readonly facts: Facts;
  /** All arithmetic rounds and wraps as C's, however it reads. */
  readonly isExact: boolean;
  /** The program may use a string as a number, which must then not become the name of a property. */
  readonly mayConfuseText: boolean;
  /** Floats are rounded in what is being written. */
  readonly roundsFloats: boolean;
  rounding(write: () => string): string;
  readonly expansion?: Expansion;
  within(expansion: Expansion, write: () => string): string;

  typeOf(node: Node): CType;
  /** As it is declared. */
  nameOf(declaration: Node | Macro): string;
  /** Its name, imported if need be. `prefix` names one of a record's functions. */
  mention(declaration: Node | Macro, prefix?: 'new' | 'copy'): string;
  /** A name that the program does not use. */
  freeName(wanted: string): string;
  isInThisModule(declaration: Node): boolean;
  runtime(name: RuntimeName): string;
  gl(name: string): string;

  value(node: Node): string;
  /** Something that is truthy where C finds the expression true. */
  condition(node: Node): string;
  /** The same, of type `boolean`. */
  boolean(node: Node): string;
  /** The value in the form that the slot holds. */
  convert(node: Node, type: CType, slot: Slot): string;
  /** The same, copied if it is an object that something else holds. */
  store(node: Node, type: CType, slot: Slot): string;
  statement(node: Node): string;
  /** Parameters, result and body. */
  functionText(node: Node, isArrow?: boolean): string;

  /** What must follow the statement that is being written, such as the step of `*p++`. Undefined where nothing can. */
  following?: string[];
  /** Notes what `write` names as the needs of a declaration. */
  writing(declaration: Node | Macro, write: () => string): string;
  /** Puts a declaration before the function that is being written. */
  hoist(code: string): void;
  /** The comments that have not been written yet, and stand before an offset. */
  commentsBefore(file: string, offset: number): string;
  /** The comment that follows an offset on its line. */
  commentAfter(file: string, offset: number): string;
  /** Gives what `write` gives, or else a marked place that throws. */
  orGap(node: Node, write: () => string, fallback?: (call: string) => string): string;
}

/** Nothing, as a statement. */
export const NOTHING = 'undefined';

export class Untranslatable extends Error {}

/** `what` completes "… is not translated". */
export function refuse(what: string): never {
  throw new Untranslatable(what);
}

export const callRuntime = (context: Context, name: RuntimeName, ...values: (string | number)[]): string =>
  `${context.runtime(name)}(${values.join(', ')})`;
