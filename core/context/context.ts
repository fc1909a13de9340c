import { arrayFunctions } from '../gl/vertex-arrays.ts';
import { diagnosticsOf } from '../gl/diagnostics.ts';
import { createEnums } from '../gl/enums.ts';
import { Frame } from '../gl/frame.ts';
import { gridFunctions } from '../gl/grids.ts';
import { listFunctions } from '../gl/list-functions.ts';
import type { ContextParts } from '../gl/context-parts.ts';
import { ImmediateMode } from '../gl/immediate-mode.ts';
import { Maps } from '../gl/maps.ts';
import { matrixFunctions } from '../gl/matrices.ts';
import { namedParameterFunctions } from '../gl/parameters.ts';
import { pixelModeFunctions } from '../gl/pixels/modes.ts';
import { rasterFunctions } from '../gl/pixels/raster.ts';
import { readingFunctions } from '../gl/pixels/reading.ts';
import { textureImageFunctions } from '../gl/pixels/texture-images.ts';
import { textureFunctions } from '../gl/pixels/textures.ts';
import { parsePrototype, type Prototype } from '../gl/prototype.ts';
import { queryFunctions } from '../gl/queries.ts';
import { renderModeFunctions } from '../gl/render-modes.ts';
import { settingFunctions } from '../gl/settings.ts';
import { State, type Diagnostic } from '../gl/state.ts';
import { enableFunctions } from '../gl/enable.ts';
import type { Functions, GL, GlFunction } from '../gl/table.ts';
import { currentValueFunctions, vertexFunctions } from '../gl/vertex-functions.ts';
import { nurbsFunctions } from '../glu/nurbs/functions.ts';
import { quadricFunctions } from '../glu/quadrics.ts';
import { stringFunctions } from '../glu/strings.ts';
import { tessellatorFunctions } from '../glu/tessellator-functions.ts';
import { GLUT_FONTS } from '../glut-shapes/font-names.ts';
import { solidFunctions } from '../glut-shapes/solids.ts';
import { textFunctions } from '../glut-shapes/text.ts';
import type { Scene } from '../scene/types.ts';

export type { Diagnostic };

/** OpenGL and GLU under their C names. Members can be destructured. */
export type Context = Readonly<typeof GL & typeof GLUT_FONTS> &
  Functions & {
    /** All that has been drawn since the colour buffer was last cleared. */
    scene(): Scene;
    /** Every error and likely mistake so far, explained. */
    diagnostics(): Diagnostic[];
  };

/** A context with its insides, for a host that shows its frames. */
export interface Recorder extends ContextParts {
  readonly gl: Context;
  /** The prototypes of the functions that were added to the table's. */
  readonly added: readonly string[];
  add(functions: readonly GlFunction[]): void;
  /** For `state.invoke`. Unlike the member of `gl`, it leaves the fractions on its integers. */
  implementationOf(name: string): GlFunction[1];
}

type Parts = Omit<Recorder, 'added' | 'add' | 'implementationOf'>;

/** The table of functions, by the titles that the manual gives its sections. */
const SECTIONS: Readonly<Record<string, (parts: Parts) => GlFunction[]>> = {
  'Evaluator maps': ({ maps }) => maps.functions(),
  'Evaluator grids': ({ state, frame, maps }) => gridFunctions(state, frame, maps),
  Vertices: ({ state, immediate }) => vertexFunctions(state, immediate),
  'Current values': ({ state, immediate }) => currentValueFunctions(state, immediate),
  'Vertex arrays': arrayFunctions,
  Matrices: ({ state }) => matrixFunctions(state),
  Switches: ({ state }) => enableFunctions(state),
  Settings: ({ state, frame }) => settingFunctions(state, frame),
  'Lights, materials, fog and texturing': ({ state }) => namedParameterFunctions(state),
  'Texture objects': ({ state }) => textureFunctions(state),
  'Texture images': ({ state, frame }) => textureImageFunctions(state, frame),
  'Bitmaps and images': rasterFunctions,
  'Pixel storage and transfer': ({ state }) => pixelModeFunctions(state),
  'Reading the picture': ({ state, frame }) => readingFunctions(state, frame),
  'Display lists': ({ state }) => listFunctions(state),
  'Selection and feedback': ({ state }) => renderModeFunctions(state),
  Queries: ({ state }) => queryFunctions(state),
  'GLU NURBS': nurbsFunctions,
  'GLU quadrics': quadricFunctions,
  'GLU polygon tessellator': ({ state }) => tessellatorFunctions(state),
  'GLU strings': stringFunctions,
  'GLUT solids': solidFunctions,
  'GLUT text': textFunctions,
};

interface Entry extends Prototype {
  /** Which arguments lose their fractions, as they would in C. */
  readonly integers: readonly number[];
}

function entryOf(text: string): Entry {
  const { name, returns, parameters } = parsePrototype(text);
  const integers = parameters.flatMap(({ kind, base }, at) =>
    kind === 'value' && /int|short|byte|sizei|boolean/.test(base) ? at : [],
  );
  // A spread would give each entry a hidden class of its own, and every new context reads them all.
  return { text, name, returns, parameters, integers };
}

function createParts(): Parts {
  const state = new State();
  const frame = new Frame(state);
  const gl = Object.assign(createEnums(), GLUT_FONTS, {
    scene: () => frame.sceneOf(frame.recorded()),
    diagnostics: () => diagnosticsOf(state, frame),
  });
  const maps = new Maps(state);
  const immediate = new ImmediateMode(state, frame, maps);
  return { gl: gl as unknown as Context, state, frame, maps, immediate };
}

export const TABLE = Object.entries(SECTIONS).map(([title, section]) => ({
  title,
  entries: section(createParts()).map(([prototype]) => entryOf(prototype)),
}));

const PLACES_IN_TABLE = new Map(
  TABLE.flatMap(({ title, entries }) => entries.map(({ name }, index) => [name, { title, index }])),
);

export function createRecorder(): Recorder {
  const parts = createParts();
  const { gl, state } = parts;
  /** A section's functions are made on its first call, so that a context is cheap to make. */
  const sections: Record<string, GlFunction[]> = {};
  const added: string[] = [];
  const addedByName = new Map<string, GlFunction[1]>();

  function implementationOf(name: string): GlFunction[1] {
    if (addedByName.has(name)) return addedByName.get(name)!;
    const { title, index } = PLACES_IN_TABLE.get(name)!;
    sections[title] ??= SECTIONS[title](parts);
    return sections[title][index][1];
  }
  function bind({ name, integers }: Entry): void {
    let implementation: GlFunction[1] | undefined;
    // V8 takes a function that is written straight into a property for long-lived, and so all that the context holds.
    const call = (...values: number[]): unknown => {
      for (const at of integers) values[at] = Math.trunc(values[at]) || 0;
      implementation ??= implementationOf(name);
      return state.invoke(name, implementation, values);
    };
    (gl as unknown as Record<string, unknown>)[name] = call;
  }
  function add(functions: readonly GlFunction[]): void {
    for (const [prototype, implementation] of functions) {
      const entry = entryOf(prototype);
      addedByName.set(entry.name, implementation);
      bind(entry);
      added.push(prototype);
    }
  }
  for (const { entries } of TABLE) entries.forEach(bind);
  Object.setPrototypeOf(gl, Object.prototype);
  return { ...parts, added, add, implementationOf };
}

/** An OpenGL context that records a scene. It needs no canvas. */
export const createContext = (): Context => createRecorder().gl;
