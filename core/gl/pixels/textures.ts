// Texture objects: their names, parameters and queries.
import { equal } from '../../equal.ts';
import { NamePool } from '../name-pool.ts';
import { getterFunctions, parameterFunctions } from '../parameters.ts';
import type { State } from '../state.ts';
import { check, GL, enumNames, expectEnum, readNumbers, type Numbers, type Output, type GlFunction } from '../table.ts';
import { baseFormatOf, createTexture, TEXTURE_PARAMETERS, type TextureObject } from '../texture-object.ts';
import { pack } from './transfer.ts';

const TARGETS = enumNames('TEXTURE_1D TEXTURE_2D');
const PROXIES = enumNames('PROXY_TEXTURE_1D PROXY_TEXTURE_2D');
const FIELDS = Object.keys(TEXTURE_PARAMETERS);
const SIZES = enumNames('RED GREEN BLUE ALPHA LUMINANCE INTENSITY', '_SIZE').map((name) =>
  name.replace('_', '_TEXTURE_'),
);
const LEVEL_FIELDS = [...enumNames('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_BORDER TEXTURE_INTERNAL_FORMAT'), ...SIZES];

const bindingOf = (target: string): string => `GL_TEXTURE_BINDING_${target.slice(-2)}`;

export function boundTexture(state: State, target: string): TextureObject {
  const key = target.includes('PROXY') ? target : `${target} ${state.number(bindingOf(target))}`;
  if (!state.textures.has(key)) state.textures.set(key, createTexture());
  return state.textures.get(key)!;
}

function levelParameter({ levels, internalFormat }: TextureObject, level: number, name: string): number {
  if (name === 'GL_TEXTURE_INTERNAL_FORMAT') return internalFormat;
  const image = levels[level];
  if (!image || name === 'GL_TEXTURE_BORDER') return 0;
  if (!SIZES.includes(name)) return name === 'GL_TEXTURE_WIDTH' ? image.width : image.height;
  const channels = baseFormatOf(internalFormat).replace(/RGBA?/, (rgb) => `RED GREEN BLUE ${rgb[3] ? 'ALPHA' : ''}`);
  return channels.includes(name.split('_')[2]) ? 8 : 0;
}

function nameFunctions(state: State): GlFunction[] {
  const pool = new NamePool();
  const texturesOf = (name: number): TextureObject[] =>
    TARGETS.flatMap((target) => (name && state.textures.get(`${target} ${name}`)) || []);
  function bind(which: number, name: number): void {
    const target = expectEnum(which, TARGETS);
    check(
      texturesOf(name).length === 0 || state.textures.has(`${target} ${name}`),
      'GL_INVALID_OPERATION',
      `texture ${name} has the other number of dimensions. Get a new name from glGenTextures.`,
    );
    pool.reserve(name);
    state.set(bindingOf(target), [name]);
    boundTexture(state, target);
  }
  function remove(count: number, textures: Numbers): void {
    for (const name of readNumbers(textures, count).filter(Boolean)) {
      for (const target of TARGETS) {
        state.textures.delete(`${target} ${name}`);
        if (state.number(bindingOf(target)) === name) state.set(bindingOf(target), [0]);
      }
    }
  }
  function prioritize(count: number, textures: Numbers, priorities: Numbers): void {
    const [chosen, values] = [readNumbers(textures, count), readNumbers(priorities, count)];
    state.execute(() => {
      for (const [i, name] of chosen.entries())
        for (const { parameters } of texturesOf(name)) parameters.GL_TEXTURE_PRIORITY = [values[i]];
    });
  }
  return [
    ['void glGenTextures(GLsizei count, GLuint *textures)', state.notCompiled(pool.generate)],
    ['void glBindTexture(GLenum target, GLuint texture)', state.compilable(bind)],
    ['void glDeleteTextures(GLsizei count, const GLuint *textures)', state.notCompiled(remove)],
    ['GLboolean glIsTexture(GLuint texture)', state.notCompiled((name: number) => texturesOf(name).length)],
    ['void glPrioritizeTextures(GLsizei count, const GLuint *textures, const GLfloat *priorities)', prioritize],
    // When all are resident, GL leaves the array alone.
    [
      'GLboolean glAreTexturesResident(GLsizei count, const GLuint *textures, GLboolean *residences)',
      state.notCompiled(() => GL.GL_TRUE),
    ],
  ];
}

export function textureFunctions(state: State): GlFunction[] {
  function getImage(target: number, level: number, format: number, type: number, out: Output): void {
    const image = boundTexture(state, expectEnum(target, TARGETS)).levels[level];
    if (image) pack(state, image, { width: image.width, height: image.height, format, type }, out, true);
  }
  return [
    ...nameFunctions(state),
    ...parameterFunctions('glTexParameter', ['target', 'name'], 'f i', ([which, field], read) => {
      const [target, name] = [expectEnum(which, TARGETS), expectEnum(field, FIELDS)];
      const value = read(name, TEXTURE_PARAMETERS[name].length);
      state.execute(() => {
        const { parameters } = boundTexture(state, target);
        if (equal(parameters[name], value)) return;
        parameters[name] = value;
        state.invalidate();
      });
    }),
    ...getterFunctions(state, 'glGetTexParameter', ['target', 'name'], 'f i', (target, field) => {
      const name = expectEnum(field, FIELDS);
      return [name, boundTexture(state, expectEnum(target, TARGETS)).parameters[name]];
    }),
    ...getterFunctions(state, 'glGetTexLevelParameter', ['target', 'level', 'name'], 'f i', (target, level, field) => {
      const name = expectEnum(field, LEVEL_FIELDS);
      return [name, [levelParameter(boundTexture(state, expectEnum(target, [...TARGETS, ...PROXIES])), level, name)]];
    }),
    [
      'void glGetTexImage(GLenum target, GLint level, GLenum format, GLenum type, void *pixels)',
      state.notCompiled(getImage),
    ],
  ];
}
