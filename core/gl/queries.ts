// glGet, glGetString and glGetError.
import { INITIAL } from './initial.ts';
import { asIntegers } from './parameters.ts';
import type { State } from './state.ts';
import { check, GL, nameOf, names, oneOf, put, type EnumName, type Output, type Row } from './table.ts';

export const EXTENSIONS = names(
  'EXT_bgra EXT_blend_color EXT_blend_minmax EXT_blend_subtract EXT_separate_specular_color EXT_texture_env_add',
);

const STRINGS: Record<string, string> = {
  GL_VENDOR: 'EvalMesh',
  GL_RENDERER: 'EvalMesh',
  GL_VERSION: '1.1',
  GL_EXTENSIONS: EXTENSIONS.join(' '),
  GL_SHADING_LANGUAGE_VERSION: '',
};
const STACKS = names('MODELVIEW PROJECTION TEXTURE');
const KEYS = new Map(
  [...Object.keys(INITIAL), ...STACKS.flatMap((stack) => [`${stack}_MATRIX`, `${stack}_STACK_DEPTH`])]
    .filter((key) => key in GL)
    .map((key) => [GL[key as EnumName] as number, key]),
);

const FORMS: Record<string, readonly [type: string, convert: (key: string, values: readonly number[]) => number[]]> = {
  Boolean: ['GLboolean', (_, values) => values.map((value) => Number(value !== 0))],
  Integer: ['GLint', asIntegers],
  Float: ['GLfloat', (_, values) => [...values]],
  Double: ['GLdouble', (_, values) => [...values]],
};

function valueOf(s: State, key: string): readonly number[] {
  if (key in INITIAL) return s.get(key);
  const stack = s.stacks[GL[STACKS.find((name) => key.startsWith(name)) as EnumName]];
  return key.endsWith('_MATRIX') ? stack.at(-1)! : [stack.length];
}

export function queryRows(s: State): Row[] {
  function takeError(): number {
    const { error } = s;
    s.error = GL.GL_NO_ERROR;
    return error;
  }
  return [
    ...Object.entries(FORMS).map(([form, [type, convert]]): Row => [
      `void glGet${form}v(GLenum name, ${type} *values)`,
      s.immediate((name: number, out: Output) => {
        const key = KEYS.get(name);
        check(key, 'GL_INVALID_ENUM', `${nameOf(name)} is no state of OpenGL 1.1, so nothing is read.`);
        put(out, convert(key, valueOf(s, key)));
      }),
    ]),
    [
      'const GLubyte *glGetString(GLenum name)',
      s.immediate((name: number) => STRINGS[oneOf(name, Object.keys(STRINGS))]),
    ],
    ['GLenum glGetError(void)', s.immediate(takeError)],
  ];
}
