import type { NetCall } from '../batch/types.ts';
import type { Place } from '../errors.ts';
import { IDENTITY, type Mat4 } from '../geometry/matrix.ts';
import { CurrentValues } from './current-values.ts';
import type { DisplayList } from './display-list.ts';
import { INITIAL, type Values } from './state-tables.ts';
import { MAX_DIAGNOSTICS, MAX_LISTED_CALLS } from './limits.ts';
import type { TextureObject } from './texture-object.ts';
import type { RecordedScene } from './software/vertices.ts';
import { check, GlError, GL, type GlFunction } from './table.ts';

export interface Diagnostic extends Place {
  readonly message: string;
}

/** Takes what is drawn in place of the frame, for selection or feedback. */
export interface PrimitiveSink {
  /** Each object comes as a scene of its own. */
  shape(scene: RecordedScene): void;
  /** The token is feedback's name for what is drawn at the raster position. */
  raster(token: number): void;
}

/** They change from object to object, so a render state leaves them out. */
const MATERIAL_KEYS = new Set(Object.keys(INITIAL).filter((key) => /^GL_(FRONT|BACK)\./.test(key)));

export class State {
  readonly current = new CurrentValues();
  /** Holds only what has changed, over the initial values. */
  readonly values: Values = this.current.exposeIn(Object.create(INITIAL));
  readonly modelviews = [IDENTITY];
  private readonly projections = [IDENTITY];
  /** By matrix mode. */
  readonly stacks: ReadonlyMap<number, Mat4[]> = new Map([
    [GL.GL_MODELVIEW, this.modelviews],
    [GL.GL_PROJECTION, this.projections],
    [GL.GL_TEXTURE, [IDENTITY]],
  ]);
  /** By target and name. */
  readonly textures = new Map<string, TextureObject>();
  /** Where each capability was last enabled or disabled. */
  readonly enabledAt = new Map<string, Place>();
  readonly diagnostics = new Map<string, Diagnostic>();
  /** Rises whenever the render state may have changed. */
  version = 0;
  materialVersion = 0;
  error = 0;
  call = '';
  location: Place = {};
  /** What gave the control points of the shape that is about to be drawn. */
  netCall?: NetCall;
  /** Told of each object as it joins the end of a frame's `locations`. */
  onDraw?: (locations: readonly Place[]) => void;
  /** Where the glBegin is that has not ended yet. */
  begunAt?: Place;
  /** The modelview matrix that gluLookAt made, and its depth in the stack, for as long as later ones build on it. */
  lookAt?: { readonly matrix: Mat4; readonly depth: number };
  sink?: PrimitiveSink;
  /** How many calls the display lists hold. */
  listedCalls = 0;
  compiling?: {
    readonly name: number;
    readonly list: DisplayList;
    readonly execute: boolean;
    readonly location: Place;
  };
  private epoch = 0;
  /** What has been set in this epoch, as text. */
  private readonly changes = new Map<string, string>();

  /** The same whenever the render state is, so that going back to one finds it made. */
  get signature(): string {
    let signature = String(this.epoch);
    for (const value of this.changes.values()) signature += ` ${value}`;
    return signature;
  }

  get modelview(): Mat4 {
    return this.modelviews[this.modelviews.length - 1];
  }

  get projection(): Mat4 {
    return this.projections[this.projections.length - 1];
  }

  /** The value at a key, as the tuple that it is known to be. */
  get<Tuple extends readonly number[] = readonly number[]>(key: string): Tuple {
    return this.values[key] as Tuple;
  }

  number(key: string): number {
    return this.values[key][0];
  }

  isEnabled(key: string): boolean {
    return this.values[key][0] !== 0;
  }

  set(key: string, value: readonly number[]): void {
    const before = this.values[key];
    this.values[key] = value;
    if (value.every((number, at) => number === before[at])) return;
    if (MATERIAL_KEYS.has(key)) return void this.materialVersion++;
    this.changes.set(key, value.join());
    this.version++;
  }

  /** For a change to the render state that `set` does not see, as within a texture object. */
  invalidate(): void {
    this.changes.clear();
    this.epoch++;
    this.version++;
  }

  report(message: string, location = this.location): void {
    const key = location.line ? `${location.file}:${location.line}:${message.replace(/-?\b\d[\d.]*/g, '')}` : message;
    this.keep(key, { ...location, message });
  }

  /** Names what is not supported, once however many lines ask for it. */
  unsupported(what: string, location = this.location): void {
    this.keep(what, { ...location, message: `${what} is not supported, and does nothing.` });
  }

  private keep(key: string, diagnostic: Diagnostic): void {
    if (this.diagnostics.size < MAX_DIAGNOSTICS && !this.diagnostics.has(key)) this.diagnostics.set(key, diagnostic);
  }

  /** Makes a call under its name, for the findings. What it throws becomes GL's error. */
  invoke(name: string, implementation: GlFunction[1], values: readonly unknown[]): unknown {
    const outer = this.call;
    this.call = name;
    try {
      return implementation(...(values as never[]));
    } catch (error) {
      return this.recordError(name, error);
    } finally {
      this.call = outer;
    }
  }

  /** Turns what a call threw into GL's error and a diagnostic. */
  recordError(call: string, error: unknown): void {
    if (!(error instanceof GlError)) throw error;
    if (error.code) this.error ||= GL[error.code];
    this.report(`${call}: ${error.message}${error.code ? ` (${error.code})` : ''}`);
  }

  /** Counts calls that the open display list is about to keep. */
  countListed(calls: number): void {
    if (this.listedCalls + calls > MAX_LISTED_CALLS)
      throw new GlError('GL_OUT_OF_MEMORY', `display lists are at their limit of ${MAX_LISTED_CALLS} calls.`);
    this.listedCalls += calls;
  }

  checkOutsideBegin(): void {
    check(!this.begunAt, 'GL_INVALID_OPERATION', 'it is not allowed between glBegin and glEnd. Move it outside them.');
  }

  /** Runs a command that is allowed between glBegin and glEnd, or keeps it in the open display list. */
  executeAnywhere(command: () => void): void {
    const { compiling, call, location } = this;
    if (!compiling) return command();
    this.countListed(1);
    compiling.list.add(() => {
      this.location = location;
      this.call = call;
      try {
        command();
      } catch (error) {
        this.recordError(call, error);
      }
    });
    if (!compiling.execute) return;
    this.compiling = undefined;
    try {
      command();
    } finally {
      this.compiling = compiling;
    }
  }

  execute(command: () => void): void {
    if (this.compiling) return this.executeAnywhere(() => this.notCompiled(command)());
    this.checkOutsideBegin();
    command();
  }

  /** For a function that display lists do not keep. */
  notCompiled<Given extends unknown[], Result>(call: (...values: Given) => Result): (...values: Given) => Result {
    return (...values) => {
      this.checkOutsideBegin();
      return call(...values);
    };
  }

  /** For a function whose arguments a display list can keep as they are. */
  compilable<Given extends unknown[] = number[]>(command: (...values: Given) => void): (...values: Given) => void {
    // A closure in the function below would make every call keep its arguments.
    const compile = (...values: Given): void => this.execute(() => command(...values));
    return (...values) => {
      if (this.compiling) return compile(...values);
      this.checkOutsideBegin();
      command(...values);
    };
  }
}
