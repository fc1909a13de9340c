import { arrayRows } from './gl/arrays.ts';
import { Frame } from './gl/frame.ts';
import { listRows } from './gl/lists.ts';
import { Maps } from './gl/maps.ts';
import { matrixRows } from './gl/matrices.ts';
import { rasterRows, textureRows } from './gl/pixels.ts';
import { selectionRows } from './gl/selection.ts';
import { settingRows, switchRows } from './gl/settings.ts';
import { State, type Diagnostic } from './gl/state.ts';
import { GL, type Functions, type Row } from './gl/table.ts';
import { currentRows, vertexRows } from './gl/vertices.ts';
import { nurbsRows } from './glu/nurbs.ts';
import type { Scene } from './scene/types.ts';

export type { Diagnostic };

/** OpenGL and GLU under their C names. Members can be destructured. */
export type Context = Readonly<typeof GL> &
  Functions & {
    /** All that has been drawn since the colour buffer was last cleared. */
    scene(): Scene;
    /** Every error and likely mistake so far, explained. */
    diagnostics(): Diagnostic[];
  };

/** A context with its insides, for a host that shows its frames. */
export interface Recorder {
  readonly gl: Context;
  readonly state: State;
  readonly frame: Frame;
  readonly prototypes: string[];
  add(rows: readonly Row[]): void;
}

type Parts = Pick<Recorder, 'gl' | 'state' | 'frame'> & { readonly maps: Maps; readonly sections: Row[][] };

const SECTIONS: readonly ((parts: Parts) => Row[])[] = [
  ({ state }) => switchRows(state),
  ({ state, frame }) => settingRows(state, frame),
  ({ state }) => matrixRows(state),
  ({ maps }) => maps.rows(),
  ({ state }) => currentRows(state),
  ({ state, frame, maps }) => vertexRows(state, frame, maps),
  ({ state }) => listRows(state),
  ({ state }) => textureRows(state),
  ({ state, frame }) => rasterRows(state, frame),
  ({ gl }) => arrayRows(gl),
  ({ state }) => selectionRows(state),
  ({ state, frame }) => nurbsRows(state, frame),
];

const partsOf = new WeakMap<Context, Parts>();
const nameIn = (prototype: string): string => /(\w+)\(/.exec(prototype)![1];

function bind({ gl, state }: Parts, rows: readonly Row[]): void {
  for (const [prototype, call] of rows) {
    const name = nameIn(prototype);
    const value = (...values: never[]): unknown => state.attempt(name, () => call(...values));
    Object.defineProperty(gl, name, { value, writable: true, configurable: true, enumerable: true });
  }
}

function createParts(base: object): Parts {
  const state = new State();
  const frame = new Frame(state);
  const gl = Object.assign(Object.create(base), {
    scene: () => frame.scene(),
    diagnostics: () => [...state.diagnostics.values()],
  });
  const parts = { gl, state, frame, maps: new Maps(state), sections: [] };
  partsOf.set(gl, parts);
  return parts;
}

/** What contexts share: the enums, and getters that bind a section on first use, so that a context is cheap to make. */
const SHARED = { ...GL };
const PROTOTYPES = SECTIONS.flatMap((section, number) =>
  section(createParts({})).map(([prototype], index) => {
    const name = nameIn(prototype) as keyof Functions;
    Object.defineProperty(SHARED, name, {
      enumerable: true,
      get(this: Context) {
        const parts = partsOf.get(this)!;
        bind(parts, [(parts.sections[number] ??= section(parts))[index]]);
        return this[name];
      },
    });
    return prototype;
  }),
);

export function createRecorder(): Recorder {
  const parts = createParts(SHARED);
  const prototypes = [...PROTOTYPES];
  function add(rows: readonly Row[]): void {
    bind(parts, rows);
    prototypes.push(...rows.map(([prototype]) => prototype));
  }
  return { ...parts, prototypes, add };
}

/** An OpenGL context that records a scene. It needs no canvas. */
export const createContext = (): Context => createParts(SHARED).gl;
