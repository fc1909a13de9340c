// The calls that set or read a named parameter: of a light, a material, fog, or texturing.
import { invert } from '../geometry/matrix.ts';
import { clamp } from '../geometry/vector.ts';
import { transformPlane, transformVec4 } from './homogeneous.ts';
import { CLIP_PLANES, fieldsOf, INITIAL, LIGHTS } from './state-tables.ts';
import { applyColorMaterial, materialKeys } from './color-material.ts';
import type { State } from './state.ts';
import {
  check,
  enumNames,
  expectEnum,
  writeNumbers,
  readNumbers,
  TYPES,
  type Numbers,
  type Output,
  type GlFunction,
} from './table.ts';
import { validated } from './validation.ts';

/** Takes as many of the caller's values as the parameter has. */
type Read = (name: string, count: number) => number[];

const isColor = (name: string): boolean => /(AMBIENT|DIFFUSE|SPECULAR|EMISSION|_COLOR|_CLEAR_VALUE)$/.test(name);
const enumList = (enums: readonly string[]): string => enums.map((name) => `GLenum ${name}, `).join('');

/** `glLightf`, `glLightiv` and their kin. */
export function parameterFunctions(
  stem: string,
  enums: readonly string[],
  suffixes: string,
  set: (which: number[], read: Read) => void,
): GlFunction[] {
  return suffixes.split(' ').flatMap((suffix) =>
    ['', 'v'].map((vector): GlFunction => {
      const [type, unit] = TYPES[suffix];
      function call(...values: (number | Numbers)[]): void {
        const given = vector ? (values[enums.length] as Numbers) : [Number(values[enums.length])];
        set(values as number[], (name, count) => {
          if (!vector && count > 1)
            check(false, 'GL_INVALID_ENUM', `${name} takes ${count} values. Use ${stem}${suffix}v.`);
          const scale = unit !== 1 && count === 4 && isColor(name) ? unit : 1;
          return validated(
            name,
            readNumbers(given, count).map((value) => value / scale),
          );
        });
      }
      const last = vector ? `const ${type} *values` : `${type} value`;
      return [`void ${stem}${suffix}${vector}(${enumList(enums)}${last})`, call];
    }),
  );
}

/** As integers, colours and normals span the whole range. */
export function asIntegers(name: string, values: readonly number[]): number[] {
  const isScaled = (isColor(name) && values.length === 4) || /CURRENT_NORMAL|DEPTH_(RANGE|CLEAR)/.test(name);
  return values.map((value) => Math.round(isScaled ? clamp(value, -1, 1) * TYPES.i[1] : value));
}

/** `glGetLightfv` and its kin. `find` gives the parameter's name and values. */
export function getterFunctions(
  state: State,
  stem: string,
  enums: readonly string[],
  suffixes: string,
  find: (...which: number[]) => readonly [name: string, values: readonly number[]],
): GlFunction[] {
  return suffixes.split(' ').map((suffix): GlFunction => {
    const get = (...given: (number | Output)[]): void => {
      const [name, values] = find(...(given as number[]));
      writeNumbers(given[enums.length] as Output, suffix === 'i' ? asIntegers(name, values) : values);
    };
    return [`void ${stem}${suffix}v(${enumList(enums)}${TYPES[suffix][0]} *values)`, state.notCompiled(get)];
  });
}

/** GL keeps positions and planes as the modelview matrix left them at the call. */
function inEyeSpace({ modelview }: State, name: string, value: number[]): readonly number[] {
  if (name === 'GL_POSITION') return transformVec4(modelview, value);
  if (name === 'GL_SPOT_DIRECTION') return transformVec4(modelview, [...value, 0]).slice(0, 3);
  return name === 'GL_EYE_PLANE' ? transformPlane(value, invert(modelview) ?? modelview) : value;
}

function ownedGetters(state: State, stem: string, owner: string, owners: string[], suffixes: string): GlFunction[] {
  const fields = fieldsOf(owners[0]);
  return getterFunctions(state, `glGet${stem}`, [owner, 'name'], suffixes, (which, field) => {
    applyColorMaterial(state);
    const name = expectEnum(field, fields);
    return [name, state.get(`${expectEnum(which, owners)}.${name}`)];
  });
}

function ownedFunctions(state: State, stem: string, owner: string, owners: string[], suffixes = 'f i'): GlFunction[] {
  const fields = fieldsOf(owners[0]);
  const setters = parameterFunctions(`gl${stem}`, [owner, 'name'], suffixes, ([which, field], read) => {
    const name = expectEnum(field, fields);
    const key = `${expectEnum(which, owners)}.${name}`;
    const value = read(name, INITIAL[key].length);
    state.execute(() => state.set(key, inEyeSpace(state, name, value)));
  });
  return [...setters, ...ownedGetters(state, stem, owner, owners, suffixes)];
}

function globalFunctions(state: State, stem: string, pattern: RegExp): GlFunction[] {
  const keys = Object.keys(INITIAL).filter((key) => pattern.test(key));
  return parameterFunctions(stem, ['name'], 'f i', ([field], read) => {
    const name = expectEnum(field, keys);
    const value = read(name, INITIAL[name].length);
    state.execute(() => state.set(name, value));
  });
}

function materialFunctions(state: State): GlFunction[] {
  const fields = [...fieldsOf('GL_FRONT'), 'GL_AMBIENT_AND_DIFFUSE'];
  const setters = parameterFunctions('glMaterial', ['face', 'name'], 'f i', ([face, field], read) => {
    const name = expectEnum(field, fields);
    const keys = materialKeys(face, name);
    const value = read(name, INITIAL[keys[0]].length);
    state.executeAnywhere(() => keys.forEach((key) => state.set(key, value)));
  });
  return [...setters, ...ownedGetters(state, 'Material', 'face', enumNames('FRONT BACK'), 'f i')];
}

export function namedParameterFunctions(state: State): GlFunction[] {
  const planeKey = (plane: number): string => `${expectEnum(plane, CLIP_PLANES)}.GL_EYE_PLANE`;
  function clipPlane(plane: number, equation: Numbers): void {
    const value = validated('GL_EYE_PLANE', readNumbers(equation, 4));
    state.execute(() => state.set(planeKey(plane), inEyeSpace(state, 'GL_EYE_PLANE', value)));
  }
  return [
    ...ownedFunctions(state, 'Light', 'light', LIGHTS),
    ...globalFunctions(state, 'glLightModel', /^GL_LIGHT_MODEL_/),
    ...materialFunctions(state),
    ...globalFunctions(state, 'glFog', /^GL_FOG_(?!HINT)/),
    ...ownedFunctions(state, 'TexEnv', 'target', ['GL_TEXTURE_ENV']),
    ...ownedFunctions(state, 'TexGen', 'coordinate', enumNames('S T R Q'), 'f i d'),
    ['void glClipPlane(GLenum plane, const GLdouble *equation)', clipPlane],
    [
      'void glGetClipPlane(GLenum plane, GLdouble *equation)',
      state.notCompiled((plane: number, out: Output) => writeNumbers(out, state.get(planeKey(plane)))),
    ],
  ];
}
