import type { Place } from '../errors.ts';
import { IDENTITY, type Mat4 } from '../geometry/matrix.ts';
import type { Image, Texture } from '../scene/appearance.ts';
import type { SceneObject } from '../scene/types.ts';
import { INITIAL, type Values } from './initial.ts';
import { check, Fault, GL } from './table.ts';

export interface Diagnostic extends Place {
  readonly message: string;
}

export interface TextureObject {
  readonly levels: Image[];
  readonly parameters: Record<string, readonly number[]>;
  channels: Texture['channels'];
}

const MAX_DIAGNOSTICS = 200;

export class State {
  /** Holds only what has changed, over the initial values. */
  readonly values: Values = Object.create(INITIAL);
  readonly stacks: Record<number, Mat4[]> = {
    [GL.GL_MODELVIEW]: [IDENTITY],
    [GL.GL_PROJECTION]: [IDENTITY],
    [GL.GL_TEXTURE]: [IDENTITY],
  };
  readonly textures = new Map<string, TextureObject>();
  readonly diagnostics = new Map<string, Diagnostic>();
  /** Rises whenever an appearance may have changed. */
  version = 0;
  error = 0;
  call = '';
  place: Place = {};
  insideBegin = false;
  /** The modelview matrix that gluLookAt last made. */
  lookAt?: Mat4;
  /** Takes objects in place of the frame, while selecting. */
  divert?: (object: Omit<SceneObject, 'id' | 'transform' | 'appearance'>) => void;
  compiling?: { readonly name: number; readonly commands: (() => void)[]; readonly execute: boolean };

  get modelview(): Mat4 {
    return this.stacks[GL.GL_MODELVIEW].at(-1)!;
  }

  get projection(): Mat4 {
    return this.stacks[GL.GL_PROJECTION].at(-1)!;
  }

  /** The value at a key, as the tuple that it is known to be. */
  get<Tuple extends readonly number[] = readonly number[]>(key: string): Tuple {
    return this.values[key] as Tuple;
  }

  number(key: string): number {
    return this.values[key][0];
  }

  on(key: string): boolean {
    return this.values[key][0] !== 0;
  }

  set(key: string, value: readonly number[]): void {
    this.values[key] = value;
    this.version++;
  }

  report(message: string, place = this.place): void {
    const key = place.line ? `${place.file}:${place.line}:${message.replace(/\d+/g, '')}` : message;
    if (this.diagnostics.size < MAX_DIAGNOSTICS && !this.diagnostics.has(key))
      this.diagnostics.set(key, { ...place, message });
  }

  /** Makes a call, and turns its fault into GL's error and a diagnostic. */
  attempt<Result>(call: string, action: () => Result): Result | undefined {
    this.call = call;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.code) this.error ||= GL[error.code];
      this.report(`${call}: ${error.message}`);
      return undefined;
    }
  }

  checkOutsideBegin(): void {
    check(
      !this.insideBegin,
      'GL_INVALID_OPERATION',
      'it is not allowed between glBegin and glEnd. Move it outside them.',
    );
  }

  /** Runs a command that is allowed between glBegin and glEnd, or keeps it in the open display list. */
  runAnywhere(command: () => void): void {
    const { compiling, call, place } = this;
    if (!compiling) return command();
    compiling.commands.push(() => {
      this.place = place;
      this.attempt(call, command);
    });
    if (!compiling.execute) return;
    this.compiling = undefined;
    try {
      command();
    } finally {
      this.compiling = compiling;
    }
  }

  run(command: () => void): void {
    this.runAnywhere(() => {
      this.checkOutsideBegin();
      command();
    });
  }

  /** For a function of plain numbers, which a display list can keep as they are. */
  listed(command: (...values: number[]) => void): (...values: number[]) => void {
    return (...values) => this.run(() => command(...values));
  }
}
