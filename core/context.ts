import { ATTRIBUTE_COMMANDS, ATTRIBUTE_QUERIES } from './gl/attributes.ts';
import { flatten, GlFault, invalidOperation, invalidValue, type Values } from './gl/calls.ts';
import { GL } from './gl/constants.ts';
import { COORDINATE_COMMANDS, MESH_COMMANDS } from './gl/evaluators.ts';
import { LIGHT_COMMANDS, MATERIAL_COMMANDS } from './gl/lighting.ts';
import { LIST_COMMANDS, LIST_MANAGEMENT } from './gl/lists.ts';
import { MAP_COMMANDS, MAP_QUERIES } from './gl/maps.ts';
import { MATRIX_COMMANDS } from './gl/matrices.ts';
import { RASTER_COMMANDS } from './gl/raster.ts';
import { viewOf } from './gl/record.ts';
import { State } from './gl/state.ts';
import { BEGIN_COMMANDS, VERTEX_COMMANDS } from './gl/vertices.ts';
import { PROJECTION_COMMANDS } from './glu/projections.ts';
import type { Scene } from './scene/types.ts';

/** Allowed between glBegin and glEnd. */
const ANYWHERE = { ...VERTEX_COMMANDS, ...COORDINATE_COMMANDS, ...MATERIAL_COMMANDS, ...LIST_COMMANDS };
/** Run at once, even while a display list is being compiled. A recorded call is in the scene already, so there is nothing to flush. */
const UNLISTED = {
  ...LIST_MANAGEMENT,
  ...MAP_QUERIES,
  ...ATTRIBUTE_QUERIES,
  glFlush(_state: State): void {},
  glFinish(_state: State): void {},
};
const FUNCTIONS = {
  ...ANYWHERE,
  ...UNLISTED,
  ...BEGIN_COMMANDS,
  ...MAP_COMMANDS,
  ...MESH_COMMANDS,
  ...MATRIX_COMMANDS,
  ...PROJECTION_COMMANDS,
  ...LIGHT_COMMANDS,
  ...RASTER_COMMANDS,
  ...ATTRIBUTE_COMMANDS,
};

const MOST_DIAGNOSTICS = 1000;

type Implementation = (state: State, ...args: unknown[]) => unknown;
type Bound<F> = F extends (state: State, ...args: infer Arguments) => infer Result
  ? (...args: Arguments) => Result
  : never;

export interface Diagnostic {
  /** The function that was called. */
  readonly call: string;
  /** What `glGetError` gives for it. */
  readonly error: number;
  readonly message: string;
}

export type Context = typeof GL & { readonly [Name in keyof typeof FUNCTIONS]: Bound<(typeof FUNCTIONS)[Name]> } & {
  readonly glGetError: () => number;
  /** All that has been drawn since the colour buffer was last cleared. */
  readonly scene: () => Scene;
  /** Each distinct error so far, explained. */
  readonly diagnostics: () => Diagnostic[];
};

const isUnusable = (argument: unknown): boolean =>
  argument === undefined || (typeof argument === 'number' && !Number.isFinite(argument));

/** A display list keeps what an array held when it was compiled. */
const copied = (argument: unknown): unknown =>
  argument && typeof argument === 'object' ? Array.from(flatten(argument as Values)) : argument;

const ENTRIES = Object.entries(FUNCTIONS as Record<string, unknown>) as [string, Implementation][];

/** An OpenGL context that records a scene. It needs no canvas, and its members can be destructured. */
export function createContext(): Context {
  const state = new State();
  const diagnostics = new Map<string, Diagnostic>();
  let error: number = GL.GL_NO_ERROR;

  function execute(call: string, implementation: Implementation, args: unknown[]): unknown {
    try {
      if (state.begun && !(call in ANYWHERE)) invalidOperation('it is not allowed between glBegin and glEnd');
      const bad = args.length < implementation.length - 1 ? args.length : args.findIndex(isUnusable);
      if (bad >= 0) invalidValue(`argument ${bad + 1} is ${String(args[bad])}`);
      return implementation(state, ...args);
    } catch (fault) {
      if (!(fault instanceof GlFault)) throw fault;
      const message = `${call}: ${fault.message}`;
      if (diagnostics.size < MOST_DIAGNOSTICS) diagnostics.set(message, { call, error: fault.code, message });
      error ||= fault.code;
      return undefined;
    }
  }

  const context: Record<string, unknown> = {
    ...GL,
    scene: () => state.frame.scene(viewOf(state)),
    diagnostics: () => [...diagnostics.values()],
    glGetError() {
      const first = error;
      error = GL.GL_NO_ERROR;
      return first;
    },
  };
  for (const [call, implementation] of ENTRIES) {
    context[call] = (...args: unknown[]) => {
      if (state.compiling && !(call in UNLISTED)) {
        const kept = args.map(copied);
        state.compiling.calls.push(() => execute(call, implementation, kept));
        if (!state.compiling.execute) return undefined;
      }
      return execute(call, implementation, args);
    };
  }
  return context as Context;
}
