// Capabilities, the attribute stack and glGet.
import { HIGHEST_ORDER } from '../geometry/basis.ts';
import { choose, GlFault, invalidEnum, put, type Results, suffixed } from './calls.ts';
import { GL } from './constants.ts';
import { trackColor } from './lighting.ts';
import { INITIAL_MAPS } from './maps.ts';
import type { Settings, State } from './state.ts';

const STACK_DEPTH = 16;
const LIGHTS = Array.from({ length: 8 }, (_, i) => GL.GL_LIGHT0 + i);

const GROUPS: readonly (readonly [bit: number, settings: keyof Settings, ...capabilities: number[]])[] = [
  [GL.GL_CURRENT_BIT, 'current'],
  [GL.GL_EVAL_BIT, 'grids', GL.GL_AUTO_NORMAL, ...Object.keys(INITIAL_MAPS).map(Number)],
  [GL.GL_LIGHTING_BIT, 'lighting', GL.GL_LIGHTING, GL.GL_COLOR_MATERIAL, ...LIGHTS],
  [GL.GL_POLYGON_BIT, 'polygon', GL.GL_CULL_FACE],
  [GL.GL_DEPTH_BUFFER_BIT, 'depth', GL.GL_DEPTH_TEST],
  [GL.GL_POINT_BIT, 'pointSize', GL.GL_POINT_SMOOTH],
  [GL.GL_LINE_BIT, 'lineWidth', GL.GL_LINE_SMOOTH],
  [GL.GL_COLOR_BUFFER_BIT, 'clearColor'],
  [GL.GL_VIEWPORT_BIT, 'viewport'],
  [GL.GL_TRANSFORM_BIT, 'matrixMode', GL.GL_NORMALIZE],
  [GL.GL_LIST_BIT, 'listBase'],
];

const CAPABILITIES = new Set(GROUPS.flatMap(([, , ...capabilities]) => capabilities));
const known = (capability: number): number =>
  CAPABILITIES.has(capability) ? capability : invalidEnum('capability', capability);

function setEnabled(state: State, capability: number, on: boolean): void {
  if (on) state.enabled.add(known(capability));
  else state.enabled.delete(known(capability));
  if (capability === GL.GL_COLOR_MATERIAL) trackColor(state);
}

export const ATTRIBUTE_COMMANDS = {
  glEnable: (state: State, capability: number): void => setEnabled(state, capability, true),
  glDisable: (state: State, capability: number): void => setEnabled(state, capability, false),
  glPushAttrib({ pushed, settings, enabled }: State, mask: number): void {
    if (pushed.length >= STACK_DEPTH)
      throw new GlFault(GL.GL_STACK_OVERFLOW, `the stack holds ${STACK_DEPTH} sets; a glPopAttrib may be missing`);
    pushed.push({ mask, settings: { ...settings }, enabled: new Set(enabled) });
  },
  glPopAttrib(state: State): void {
    const saved = state.pushed.pop();
    if (!saved) throw new GlFault(GL.GL_STACK_UNDERFLOW, 'there is no glPushAttrib before it');
    for (const [bit, group, ...capabilities] of GROUPS) {
      if (saved.mask & bit) Object.assign(state.settings, { [group]: saved.settings[group] });
      if (saved.mask & (bit | GL.GL_ENABLE_BIT))
        for (const one of capabilities) setEnabled(state, one, saved.enabled.has(one));
    }
  },
};

function valuesOf({ settings, matrices, enabled }: State, name: number): readonly number[] {
  if (CAPABILITIES.has(name)) return [Number(enabled.has(name))];
  const { grids, current } = settings;
  const values: Record<number, readonly number[]> = {
    [GL.GL_MAX_EVAL_ORDER]: [HIGHEST_ORDER],
    [GL.GL_MAP1_GRID_DOMAIN]: grids.curve[0].range,
    [GL.GL_MAP1_GRID_SEGMENTS]: [grids.curve[0].steps],
    [GL.GL_MAP2_GRID_DOMAIN]: grids.surface.flatMap(({ range }) => range),
    [GL.GL_MAP2_GRID_SEGMENTS]: grids.surface.map(({ steps }) => steps),
    [GL.GL_CURRENT_COLOR]: current.color,
    [GL.GL_CURRENT_NORMAL]: current.normal,
    [GL.GL_CURRENT_TEXTURE_COORDS]: current.texCoord,
    [GL.GL_MATRIX_MODE]: [settings.matrixMode],
    [GL.GL_MODELVIEW_MATRIX]: matrices[GL.GL_MODELVIEW][0],
    [GL.GL_PROJECTION_MATRIX]: matrices[GL.GL_PROJECTION][0],
    [GL.GL_TEXTURE_MATRIX]: matrices[GL.GL_TEXTURE][0],
    [GL.GL_VIEWPORT]: settings.viewport ?? [0, 0, 0, 0],
  };
  return choose(values, 'name', name);
}

const CONVERSIONS = {
  Floatv: Number,
  Doublev: Number,
  Integerv: Math.round,
  Booleanv: (x: number): number => Number(x !== 0),
};

export const ATTRIBUTE_QUERIES = {
  glIsEnabled: (state: State, capability: number): boolean => state.enabled.has(known(capability)),
  ...suffixed(
    'glGet',
    ['Floatv', 'Doublev', 'Integerv', 'Booleanv'],
    (type) => (state: State, name: number, results: Results) =>
      put(
        valuesOf(state, name).map((x) => CONVERSIONS[type](x)),
        results,
      ),
  ),
};
