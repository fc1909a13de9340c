// glGet, glGetString and glGetError.
import { INITIAL } from './state-tables.ts';
import { asIntegers } from './parameters.ts';
import type { State } from './state.ts';
import {
  check,
  GL,
  enumName,
  enumNames,
  expectEnum,
  writeNumbers,
  type EnumName,
  type Output,
  type GlFunction,
} from './table.ts';

export const EXTENSIONS = enumNames(
  'EXT_bgra EXT_blend_color EXT_blend_minmax EXT_blend_subtract EXT_separate_specular_color EXT_texture_env_add',
);

const STRINGS: Record<string, string> = {
  GL_VENDOR: 'EvalMesh',
  GL_RENDERER: 'EvalMesh',
  GL_VERSION: '1.1',
  // Drivers end the last name with a space too, and programs scan for it.
  GL_EXTENSIONS: `${EXTENSIONS.join(' ')} `,
  GL_SHADING_LANGUAGE_VERSION: '',
};
const STACKS = enumNames('MODELVIEW PROJECTION TEXTURE');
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

function valueOf(state: State, key: string): readonly number[] {
  if (key in INITIAL) return state.get(key);
  const stack = state.stacks.get(GL[STACKS.find((name) => key.startsWith(name)) as EnumName])!;
  return key.endsWith('_MATRIX') ? stack.at(-1)! : [stack.length];
}

export function queryFunctions(state: State): GlFunction[] {
  function takeError(): number {
    const { error } = state;
    state.error = GL.GL_NO_ERROR;
    return error;
  }
  return [
    ...Object.entries(FORMS).map(([form, [type, convert]]): GlFunction => [
      `void glGet${form}v(GLenum name, ${type} *values)`,
      state.notCompiled((name: number, out: Output) => {
        const key = KEYS.get(name);
        check(key, 'GL_INVALID_ENUM', `${enumName(name)} is no state of OpenGL 1.1, so nothing is read.`);
        writeNumbers(out, convert(key, valueOf(state, key)));
      }),
    ]),
    [
      'const GLubyte *glGetString(GLenum name)',
      state.notCompiled((name: number) => STRINGS[expectEnum(name, Object.keys(STRINGS))]),
    ],
    ['GLenum glGetError(void)', state.notCompiled(takeError)],
  ];
}
