// The calls that only set or read state.
import { invert, transformVector } from '../geometry/matrix.ts';
import { planeThrough } from './appearance.ts';
import type { Frame } from './frame.ts';
import { CLIP_PLANES, EIGHT, GROUPS, INITIAL, SWITCHES, type Values } from './initial.ts';
import type { State } from './state.ts';
import { check, GL, nameOf, oneOf, put, take, TYPES, type Numbers, type Output, type Row } from './table.ts';

const names = (list: string): string[] => list.split(' ').map((name) => `GL_${name}`);
const FACES = names('FRONT BACK FRONT_AND_BACK');
const COMPARISONS = names('NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS');
const FACTORS = names('ZERO ONE SRC_ALPHA_SATURATE').concat(
  ['SRC', 'DST'].flatMap((side) =>
    names(`${side}_COLOR ${side}_ALPHA ONE_MINUS_${side}_COLOR ONE_MINUS_${side}_ALPHA`),
  ),
);
const ACTIONS = names('KEEP ZERO REPLACE INCR DECR INVERT');

/** The enums that a value may be. */
const CHOICES: Record<string, string[]> = {
  GL_SHADE_MODEL: names('FLAT SMOOTH'),
  GL_FRONT_FACE: names('CW CCW'),
  GL_CULL_FACE_MODE: FACES,
  GL_COLOR_MATERIAL_FACE: FACES,
  GL_COLOR_MATERIAL_PARAMETER: names('AMBIENT DIFFUSE AMBIENT_AND_DIFFUSE SPECULAR EMISSION'),
  GL_MATRIX_MODE: names('MODELVIEW PROJECTION TEXTURE'),
  GL_DEPTH_FUNC: COMPARISONS,
  GL_ALPHA_TEST_FUNC: COMPARISONS,
  GL_STENCIL_FUNC: COMPARISONS,
  GL_BLEND_SRC: FACTORS,
  GL_BLEND_DST: FACTORS,
  GL_STENCIL_FAIL: ACTIONS,
  GL_STENCIL_PASS_DEPTH_FAIL: ACTIONS,
  GL_STENCIL_PASS_DEPTH_PASS: ACTIONS,
  GL_FOG_MODE: names('LINEAR EXP EXP2'),
  GL_TEXTURE_ENV_MODE: names('MODULATE REPLACE DECAL BLEND ADD'),
  GL_TEXTURE_GEN_MODE: names('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP'),
};
const RANGES: Record<string, readonly [number, number]> = {
  GL_POINT_SIZE: [1e-30, Infinity],
  GL_LINE_WIDTH: [1e-30, Infinity],
  GL_SHININESS: [0, 128],
  GL_SPOT_EXPONENT: [0, 128],
  GL_SPOT_CUTOFF: [0, 180],
};

/** Each function's parameters, and the keys that they go to: one each, or all to one. */
const SETTERS: Record<string, string> = {
  'glPointSize(GLfloat)': 'POINT_SIZE',
  'glLineWidth(GLfloat)': 'LINE_WIDTH',
  'glLineStipple(GLint, GLushort)': 'LINE_STIPPLE_REPEAT LINE_STIPPLE_PATTERN',
  'glCullFace(GLenum)': 'CULL_FACE_MODE',
  'glFrontFace(GLenum)': 'FRONT_FACE',
  'glPolygonOffset(GLfloat, GLfloat)': 'POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS',
  'glPixelZoom(GLfloat, GLfloat)': 'ZOOM_X ZOOM_Y',
  'glShadeModel(GLenum)': 'SHADE_MODEL',
  'glColorMaterial(GLenum, GLenum)': 'COLOR_MATERIAL_FACE COLOR_MATERIAL_PARAMETER',
  'glDepthFunc(GLenum)': 'DEPTH_FUNC',
  'glDepthMask(GLboolean)': 'DEPTH_WRITEMASK',
  'glClearDepth(GLdouble)': 'DEPTH_CLEAR_VALUE',
  'glDepthRange(GLdouble, GLdouble)': 'DEPTH_RANGE',
  'glStencilFunc(GLenum, GLint, GLuint)': 'STENCIL_FUNC STENCIL_REF STENCIL_VALUE_MASK',
  'glStencilMask(GLuint)': 'STENCIL_WRITEMASK',
  'glClearStencil(GLint)': 'STENCIL_CLEAR_VALUE',
  'glStencilOp(GLenum, GLenum, GLenum)': 'STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS',
  'glMatrixMode(GLenum)': 'MATRIX_MODE',
  'glListBase(GLuint)': 'LIST_BASE',
  'glViewport(GLint, GLint, GLsizei, GLsizei)': 'VIEWPORT',
  'glScissor(GLint, GLint, GLsizei, GLsizei)': 'SCISSOR_BOX',
  'glBlendFunc(GLenum, GLenum)': 'BLEND_SRC BLEND_DST',
  'glClearColor(GLfloat, GLfloat, GLfloat, GLfloat)': 'COLOR_CLEAR_VALUE',
  'glAlphaFunc(GLenum, GLfloat)': 'ALPHA_TEST_FUNC ALPHA_TEST_REF',
  'glColorMask(GLboolean, GLboolean, GLboolean, GLboolean)': 'COLOR_WRITEMASK',
};

function validate(name: string, [value]: readonly number[]): void {
  if (name in CHOICES) oneOf(value, CHOICES[name]);
  const [least, most] = RANGES[name] ?? [-Infinity, Infinity];
  check(value >= least && value <= most, 'GL_INVALID_VALUE', `${value} is out of range for ${name}.`);
}

/** `glLightf`, `glLightiv` and their kin. `read` takes as many values as the parameter has. */
export function parameterRows(
  stem: string,
  enums: number,
  suffixes: string,
  set: (which: number[], read: (name: string, count: number) => number[]) => void,
): Row[] {
  return suffixes.split(' ').flatMap((suffix) =>
    ['', 'v'].map((vector): Row => {
      const [type, unit] = TYPES[suffix];
      const call = (...values: (number | Numbers)[]): void => {
        const given = vector ? (values[enums] as Numbers) : [Number(values[enums])];
        set(values.slice(0, enums) as number[], (name, count) => {
          check(vector || count === 1, 'GL_INVALID_ENUM', `${name} takes ${count} values. Use ${stem}${suffix}v.`);
          const isColor = count === 4 && !/POSITION|PLANE/.test(name);
          const read = take(given, count).map((value) => (isColor ? value / unit : value));
          validate(name, read);
          return read;
        });
      };
      return [`void ${stem}${suffix}${vector}(${'GLenum, '.repeat(enums)}${vector ? `const ${type} *` : type})`, call];
    }),
  );
}

const keysUnder = (prefix: string): string[] => Object.keys(INITIAL).filter((key) => key.startsWith(prefix));
const fieldsOf = (owner: string): string[] => keysUnder(`${owner}.`).map((key) => key.split('.')[1]);
const LIGHTS = EIGHT.map((index) => `GL_LIGHT${index}`);
const MATERIAL_FIELDS = [...fieldsOf('GL_FRONT'), 'GL_AMBIENT_AND_DIFFUSE'];
const facesOf = (face: number): string[] =>
  oneOf(face, FACES) === 'GL_FRONT_AND_BACK' ? ['GL_FRONT', 'GL_BACK'] : [oneOf(face, FACES)];

function parameterSetters(s: State): Row[] {
  function inEyeSpace(name: string, value: number[]): readonly number[] {
    const m = s.modelview;
    if (name === 'GL_POSITION')
      return [0, 1, 2, 3].map((row) => value.reduce((sum, each, i) => sum + each * m[4 * i + row], 0));
    if (name === 'GL_SPOT_DIRECTION') return transformVector(m, [value[0], value[1], value[2]]);
    return name === 'GL_EYE_PLANE' || name === 'plane' ? planeThrough(value, invert(m) ?? m) : value;
  }
  const owned = (stem: string, owners: string[], suffixes = 'f i'): Row[] => {
    const fields = fieldsOf(owners[0]);
    return parameterRows(stem, 2, suffixes, ([owner, field], read) => {
      const name = oneOf(field, fields);
      const key = `${oneOf(owner, owners)}.${name}`;
      const value = read(name, INITIAL[key].length);
      s.run(() => s.set(key, inEyeSpace(name, value)));
    });
  };
  const single = (stem: string, prefix: string): Row[] =>
    parameterRows(stem, 1, 'f i', ([field], read) => {
      const name = oneOf(field, keysUnder(prefix));
      const value = read(name, INITIAL[name].length);
      s.run(() => s.set(name, value));
    });
  return [
    ...owned('glLight', LIGHTS),
    ...owned('glTexEnv', ['GL_TEXTURE_ENV']),
    ...owned('glTexGen', names('S T R Q'), 'f i d'),
    ...single('glLightModel', 'GL_LIGHT_MODEL_'),
    ...single('glFog', 'GL_FOG_'),
    ...parameterRows('glMaterial', 2, 'f i', ([face, field], read) => {
      const name = oneOf(field, MATERIAL_FIELDS);
      const value = read(name, name === 'GL_SHININESS' ? 1 : 4);
      const keys = facesOf(face).flatMap((owner) =>
        name
          .slice(3)
          .split('_AND_')
          .map((part) => `${owner}.GL_${part}`),
      );
      s.runAnywhere(() => keys.forEach((key) => s.set(key, value)));
    }),
    [
      'void glClipPlane(GLenum, const GLdouble *)',
      (plane: number, equation: Numbers) => {
        const value = take(equation, 4);
        s.run(() => s.set(`${oneOf(plane, CLIP_PLANES)}.plane`, inEyeSpace('plane', value)));
      },
    ],
  ];
}

const STRINGS: Record<number, string> = {
  [GL.GL_VENDOR]: 'EvalMesh',
  [GL.GL_RENDERER]: 'EvalMesh',
  [GL.GL_VERSION]: '1.1',
  [GL.GL_EXTENSIONS]: '',
  [GL.GL_SHADING_LANGUAGE_VERSION]: '',
};

function getters(s: State): Row[] {
  function valueOf(what: number): readonly number[] {
    const stack = [GL.GL_MODELVIEW_MATRIX, GL.GL_PROJECTION_MATRIX, GL.GL_TEXTURE_MATRIX].indexOf(what);
    const value = stack >= 0 ? s.stacks[GL.GL_MODELVIEW + stack].at(-1) : s.get(nameOf(what));
    check(value, undefined, `reading ${nameOf(what)} is not supported.`);
    return value;
  }
  const forms = { Boolean: (value: number) => Number(value !== 0), Integer: Math.round, Float: Number, Double: Number };
  return [
    ...Object.entries(forms).map(([form, convert]): Row => [
      `void glGet${form}v(GLenum, GL${form.toLowerCase().replace('eger', '')} *)`,
      (what: number, out: Output) => put(out, valueOf(what).map(convert)),
    ]),
    ...Object.entries({ Light: LIGHTS, Material: FACES.slice(0, 2) }).map(([stem, owners]): Row => [
      `void glGet${stem}fv(GLenum, GLenum, GLfloat *)`,
      (owner: number, field: number, out: Output) =>
        put(out, s.get(`${oneOf(owner, owners)}.${oneOf(field, fieldsOf(owners[0]))}`)),
    ]),
    ['GLboolean glIsEnabled(GLenum)', (what: number) => s.number(switchOf(what))],
    ['const GLubyte *glGetString(GLenum)', (what: number) => STRINGS[what]],
    [
      'GLenum glGetError(void)',
      () => {
        const { error } = s;
        s.error = 0;
        return error;
      },
    ],
  ];
}

const SWITCH_NAMES = new Map(SWITCHES.map((name) => [GL[name as keyof typeof GL], name]));

function switchOf(what: number): string {
  check(!nameOf(what).includes('LOGIC_OP'), undefined, `${nameOf(what)} is not supported.`);
  check(SWITCH_NAMES.has(what), 'GL_INVALID_ENUM', `${nameOf(what)} is not something to enable or disable.`);
  return SWITCH_NAMES.get(what)!;
}

export function switchRows(s: State): Row[] {
  function enable(what: number, on: number): void {
    const name = switchOf(what);
    if (name === 'GL_COLOR_MATERIAL' && s.on(name) && !on) {
      // The material keeps the colour that it last followed.
      for (const face of facesOf(s.number('GL_COLOR_MATERIAL_FACE'))) {
        for (const part of nameOf(s.number('GL_COLOR_MATERIAL_PARAMETER')).slice(3).split('_AND_'))
          s.set(`${face}.GL_${part}`, s.get('GL_CURRENT_COLOR'));
      }
    }
    s.set(name, [on]);
  }
  return [
    ['void glEnable(GLenum)', s.listed((what) => enable(what, 1))],
    ['void glDisable(GLenum)', s.listed((what) => enable(what, 0))],
  ];
}

export function settingRows(s: State, frame: Frame): Row[] {
  const saved: { mask: number; values: Values }[] = [];
  function popAttributes(): void {
    const top = saved.pop();
    check(top, 'GL_STACK_UNDERFLOW', 'it has no matching glPushAttrib.');
    for (const [bit, switches, values] of GROUPS) {
      const keys = top.mask & bit ? [...switches, ...Object.keys(values)] : top.mask & GL.GL_ENABLE_BIT ? switches : [];
      for (const key of keys) s.set(key, top.values[key] ?? INITIAL[key]);
    }
  }
  return [
    ...Object.entries(SETTERS).map(([prototype, list]): Row => {
      const keys = names(list);
      return [
        `void ${prototype}`,
        s.listed((...values) => {
          const parts = (
            keys.length === 1 ? [values.slice(0, INITIAL[keys[0]].length)] : values.map((value) => [value])
          ).map((part) => part.map(Number));
          keys.forEach((key, i) => validate(key, parts[i]));
          keys.forEach((key, i) => s.set(key, parts[i]));
        }),
      ];
    }),
    ...parameterSetters(s),
    ...getters(s),
    [
      'void glPolygonMode(GLenum, GLenum)',
      s.listed((face, mode) => {
        oneOf(mode, names('POINT LINE FILL'));
        s.set(
          'GL_POLYGON_MODE',
          ['GL_FRONT', 'GL_BACK'].map((side, i) => (facesOf(face).includes(side) ? mode : s.get('GL_POLYGON_MODE')[i])),
        );
      }),
    ],
    [
      'void glPushAttrib(GLbitfield)',
      s.listed((mask) => {
        check(
          saved.length < s.number('GL_MAX_ATTRIB_STACK_DEPTH'),
          'GL_STACK_OVERFLOW',
          'the stack is full. A glPopAttrib is missing.',
        );
        saved.push({ mask, values: { ...s.values } });
      }),
    ],
    ['void glPopAttrib(void)', s.listed(popAttributes)],
    [
      'void glClear(GLbitfield)',
      s.listed((mask) => {
        const buffers =
          GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT | GL.GL_ACCUM_BUFFER_BIT;
        check((mask & ~buffers) === 0, 'GL_INVALID_VALUE', 'the mask may hold only the GL_…_BUFFER_BIT values.');
        frame.clear(mask);
      }),
    ],
    [
      'void glDrawBuffer(GLenum)',
      (buffer: number) =>
        check(buffer === GL.GL_FRONT || buffer === GL.GL_BACK, undefined, 'only GL_FRONT and GL_BACK are supported.'),
    ],
    // Nothing is queued, and GL is free to ignore a hint.
    ...['glFlush(void)', 'glFinish(void)', 'glHint(GLenum, GLenum)'].map((prototype): Row => [
      `void ${prototype}`,
      () => undefined,
    ]),
  ];
}
