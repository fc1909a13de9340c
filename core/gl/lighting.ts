import { transformVector } from '../geometry/matrix.ts';
import { type Vec4, vec3At } from '../geometry/vector.ts';
import type { Color, Face, Material } from '../scene/appearance.ts';
import { choose, invalidEnum, invalidValue, normalized, suffixed, take, type Values } from './calls.ts';
import { GL, nameOf } from './constants.ts';
import type { State } from './state.ts';

export const FACES = { [GL.GL_FRONT]: 'front', [GL.GL_BACK]: 'back', [GL.GL_FRONT_AND_BACK]: 'both' } as const;
const COLORS = {
  [GL.GL_AMBIENT]: 'ambient',
  [GL.GL_DIFFUSE]: 'diffuse',
  [GL.GL_SPECULAR]: 'specular',
  [GL.GL_EMISSION]: 'emission',
  [GL.GL_AMBIENT_AND_DIFFUSE]: 'ambient-and-diffuse',
} as const;
const SCALARS = ['f', 'i'] as const;
const VECTORS = ['fv', 'iv'] as const;

const colorFrom = (values: Values, type: string): Color =>
  take(values, 4).map((x) => normalized(x, type[0])) as unknown as Color;

function within(value: number, most: number, name: number): number {
  return value >= 0 && value <= most ? value : invalidValue(`${nameOf(name)} is ${value}, and must be 0 to ${most}`);
}

function changeMaterial(state: State, face: Face, fields: Partial<Material>): void {
  const { front, back } = state.settings.lighting;
  state.change('lighting', {
    front: face === 'back' ? front : { ...front, ...fields },
    back: face === 'front' ? back : { ...back, ...fields },
  });
}

function paint(state: State, face: Face, property: string, color: Color): void {
  changeMaterial(state, face, Object.fromEntries(property.split('-and-').map((part) => [part, color])));
}

/** The material keeps the last colour that it followed, even once GL_COLOR_MATERIAL is off. */
export function trackColor(state: State): void {
  const { lighting, current } = state.settings;
  if (state.enabled.has(GL.GL_COLOR_MATERIAL))
    paint(state, lighting.tracked.face, lighting.tracked.property, current.color);
}

function setMaterial(state: State, face: number, name: number, values: Values, type: string): void {
  const sides = choose(FACES, 'face', face);
  if (name === GL.GL_SHININESS) changeMaterial(state, sides, { shininess: within(take(values, 1)[0], 128, name) });
  else paint(state, sides, choose(type.length > 1 ? COLORS : {}, 'parameter', name), colorFrom(values, type));
}

/** Positions and directions are kept in eye space, by the modelview matrix of the moment. */
function lightValue(
  { modelview: m }: State,
  name: number,
  values: Values,
  size: number,
  type: string,
): readonly number[] {
  if (name in COLORS) return colorFrom(values, type);
  const given = take(values, size);
  if (name === GL.GL_SPOT_DIRECTION) return transformVector(m, vec3At(given, 0));
  if (name === GL.GL_POSITION)
    return given.map((_, row) =>
      (given as unknown as Vec4).reduce((sum, x, column) => sum + m[4 * column + row] * x, 0),
    );
  if (name === GL.GL_SPOT_CUTOFF) return given[0] === 180 ? given : [within(given[0], 90, name)];
  return [within(given[0], name === GL.GL_SPOT_EXPONENT ? 128 : Infinity, name)];
}

function setLight(state: State, light: number, name: number, values: Values, type: string): void {
  const lights = [...state.settings.lighting.lights];
  const own = lights[light - GL.GL_LIGHT0] ?? invalidEnum('light', light);
  const size = choose(own, 'parameter', name).length;
  if (size > 1 && type.length === 1) invalidEnum('parameter', name);
  lights[light - GL.GL_LIGHT0] = { ...own, [name]: lightValue(state, name, values, size, type) };
  state.change('lighting', { lights });
}

function setModel(state: State, name: number, values: Values, type: string): void {
  if (name === GL.GL_LIGHT_MODEL_AMBIENT && type.length > 1)
    return state.change('lighting', { ambient: colorFrom(values, type) });
  const field = choose(
    { [GL.GL_LIGHT_MODEL_TWO_SIDE]: 'twoSided', [GL.GL_LIGHT_MODEL_LOCAL_VIEWER]: 'localViewer' },
    'parameter',
    name,
  );
  state.change('lighting', { [field]: take(values, 1)[0] !== 0 });
}

export const MATERIAL_COMMANDS = {
  ...suffixed(
    'glMaterial',
    SCALARS,
    (type) => (state: State, face: number, name: number, value: number) =>
      setMaterial(state, face, name, [value], type),
  ),
  ...suffixed(
    'glMaterial',
    VECTORS,
    (type) => (state: State, face: number, name: number, values: Values) =>
      setMaterial(state, face, name, values, type),
  ),
};

export const LIGHT_COMMANDS = {
  ...suffixed(
    'glLight',
    SCALARS,
    (type) => (state: State, light: number, name: number, value: number) => setLight(state, light, name, [value], type),
  ),
  ...suffixed(
    'glLight',
    VECTORS,
    (type) => (state: State, light: number, name: number, values: Values) => setLight(state, light, name, values, type),
  ),
  ...suffixed(
    'glLightModel',
    SCALARS,
    (type) => (state: State, name: number, value: number) => setModel(state, name, [value], type),
  ),
  ...suffixed(
    'glLightModel',
    VECTORS,
    (type) => (state: State, name: number, values: Values) => setModel(state, name, values, type),
  ),
  glColorMaterial(state: State, face: number, mode: number): void {
    state.change('lighting', {
      tracked: { face: choose(FACES, 'face', face), property: choose(COLORS, 'mode', mode) },
    });
    trackColor(state);
  },
  glShadeModel(state: State, mode: number): void {
    state.change('lighting', { flat: choose({ [GL.GL_FLAT]: true, [GL.GL_SMOOTH]: false }, 'mode', mode) });
  },
};
