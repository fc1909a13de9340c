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
import { nurbsRows } from './glu/nurbs/rows.ts';
import { quadricRows } from './glu/quadrics.ts';
import { tessellatorRows } from './glu/tessellator-rows.ts';
import { solidRows } from './glut/solids.ts';
import { textRows } from './glut/text.ts';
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

type Parts = Pick<Recorder, 'gl' | 'state' | 'frame'> & { readonly maps: Maps };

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
  nurbsRows,
  quadricRows,
  ({ state }) => tessellatorRows(state),
  solidRows,
  ({ gl }) => textRows(gl),
];

const ENUMS = Object.entries(GL);
const nameIn = (prototype: string): string => /(\w+)\(/.exec(prototype)![1];

function createParts(): Parts {
  const state = new State();
  const frame = new Frame(state);
  // With no prototype it starts as a hash table, which takes a thousand members several times as fast.
  const gl = Object.create(null);
  for (const [name, value] of ENUMS) gl[name] = value;
  Object.assign(gl, { scene: () => frame.scene(), diagnostics: () => [...state.diagnostics.values()] });
  return { gl: Object.setPrototypeOf(gl, Object.prototype), state, frame, maps: new Maps(state) };
}

const TABLE = SECTIONS.map((section) => section(createParts()).map(([prototype]) => prototype));
const NAMES = TABLE.map((prototypes) => prototypes.map(nameIn));

export const isInContext = (name: string): boolean => NAMES.some((names) => names.includes(name));

export function createRecorder(): Recorder {
  const parts = createParts();
  const { state } = parts;
  const members = parts.gl as unknown as Record<string, Row[1]>;
  SECTIONS.forEach((section, number) => {
    // A section's rows are made on its first call, so that a context is cheap to make.
    let rows: Row[] | undefined;
    NAMES[number].forEach((name, index) => {
      members[name] = (...values) => state.attempt(name, () => (rows ??= section(parts))[index][1](...values));
    });
  });
  const prototypes = TABLE.flat();
  function add(rows: readonly Row[]): void {
    for (const [prototype, call] of rows) {
      const name = nameIn(prototype);
      members[name] = (...values) => state.attempt(name, () => call(...values));
      prototypes.push(prototype);
    }
  }
  return { ...parts, prototypes, add };
}

/** An OpenGL context that records a scene. It needs no canvas. */
export const createContext = (): Context => createRecorder().gl;
