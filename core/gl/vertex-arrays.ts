// Where the vertex arrays are, and which are enabled.
import { Buffers } from './buffer-objects.ts';
import type { ContextParts } from './context-parts.ts';
import { arrayKeysOf, drawingFunctions, type Pointers } from './draw-arrays.ts';
import { MAX_ATTRIB_STACK_DEPTH } from './limits.ts';
import { ARRAY_STATE, ARRAYS, PIXEL_STORE, type Values } from './state-tables.ts';
import type { State } from './state.ts';
import { check, expectEnum, GL, type GlFunction, type Numbers } from './table.ts';
import { bytesIn } from './typed-arrays.ts';

/** For each array, the stem of its functions' names, and the sizes that an element may have. */
const KINDS: Record<string, readonly [stem: string, sizes: readonly number[]]> = {
  GL_VERTEX_ARRAY: ['Vertex', [2, 3, 4]],
  GL_NORMAL_ARRAY: ['Normal', [3]],
  GL_COLOR_ARRAY: ['Color', [3, 4]],
  GL_TEXTURE_COORD_ARRAY: ['TexCoord', [1, 2, 3, 4]],
  GL_INDEX_ARRAY: ['Index', [1]],
  GL_EDGE_FLAG_ARRAY: ['EdgeFlag', [1]],
};
const BY_LETTER = { T: 'GL_TEXTURE_COORD_ARRAY', C: 'GL_COLOR_ARRAY', N: 'GL_NORMAL_ARRAY', V: 'GL_VERTEX_ARRAY' };
const INTERLEAVED = Object.keys(GL).filter((name) => /^GL_(\w+_)?V\dF$/.test(name));

function stackFunctions(state: State, pointers: Pointers): GlFunction[] {
  const stack: { values: Values; pointers?: Pointers }[] = [];
  function push(mask: number): void {
    check(
      stack.length < MAX_ATTRIB_STACK_DEPTH,
      'GL_STACK_OVERFLOW',
      'the stack is full. A glPopClientAttrib is missing.',
    );
    const savesArrays = mask & GL.GL_CLIENT_VERTEX_ARRAY_BIT;
    const keys = Object.keys({
      ...(mask & GL.GL_CLIENT_PIXEL_STORE_BIT && PIXEL_STORE),
      ...(savesArrays && ARRAY_STATE),
    });
    const values = Object.fromEntries(keys.map((key) => [key, state.get(key)]));
    state.values.GL_CLIENT_ATTRIB_STACK_DEPTH = [
      stack.push({ values, ...(savesArrays && { pointers: { ...pointers } }) }),
    ];
  }
  function pop(): void {
    const top = stack.pop();
    check(top, 'GL_STACK_UNDERFLOW', 'it has no matching glPushClientAttrib.');
    Object.assign(state.values, top.values, { GL_CLIENT_ATTRIB_STACK_DEPTH: [stack.length] });
    Object.assign(pointers, top.pointers);
  }
  return [
    ['void glPushClientAttrib(GLbitfield mask)', push],
    ['void glPopClientAttrib(void)', pop],
  ];
}

export function arrayFunctions(context: ContextParts): GlFunction[] {
  const { state } = context;
  const pointers: Pointers = {};
  const buffers = new Buffers(state);
  const pointing =
    (name: string, offset = 0) =>
    (size: number, type: number, stride: number, pointer?: Numbers): void => {
      const [, sizes] = KINDS[name];
      const keys = arrayKeysOf(name);
      check(sizes.includes(size), 'GL_INVALID_VALUE', `the size is ${size}, and must be ${sizes.join(' or ')}.`);
      check(stride >= 0, 'GL_INVALID_VALUE', 'the stride is negative.');
      bytesIn(type);
      state.values[keys.size] = [size];
      state.values[keys.type] = [type];
      state.values[keys.stride] = [stride];
      pointers[name] = { source: buffers.source('GL_ARRAY_BUFFER', pointer), offset };
    };
  /** A format's name spells out its parts, as `T2F_C4UB_V3F` does. */
  function interleave(format: number, stride: number, pointer: Numbers): void {
    const parts = [...expectEnum(format, INTERLEAVED).matchAll(/_([TCNV])(\d)(F|UB)/g)].map(
      ([, letter, size, suffix]) => ({
        name: BY_LETTER[letter as keyof typeof BY_LETTER],
        size: Number(size),
        type: suffix === 'F' ? GL.GL_FLOAT : GL.GL_UNSIGNED_BYTE,
      }),
    );
    const offsetOf = (count: number): number =>
      parts.slice(0, count).reduce((sum, { size, type }) => sum + size * bytesIn(type), 0);
    for (const [i, { name, size, type }] of parts.entries())
      pointing(name, offsetOf(i))(size, type, stride || offsetOf(parts.length), pointer);
    for (const array of ARRAYS) state.values[array] = [Number(parts.some(({ name }) => name === array))];
  }
  const switching = (on: number) => (array: number) => void (state.values[expectEnum(array, ARRAYS)] = [on]);
  const POINTER = 'GLsizei stride, const void *pointer';
  return [
    ['void glEnableClientState(GLenum array)', switching(1)],
    ['void glDisableClientState(GLenum array)', switching(0)],
    ...Object.entries(KINDS).map(([name, [stem, sizes]]): GlFunction => {
      const point = pointing(name);
      if (stem === 'EdgeFlag') return [`void gl${stem}Pointer(${POINTER})`, point.bind(null, 1, GL.GL_UNSIGNED_BYTE)];
      if (sizes.length === 1) return [`void gl${stem}Pointer(GLenum type, ${POINTER})`, point.bind(null, sizes[0])];
      return [`void gl${stem}Pointer(GLint size, GLenum type, ${POINTER})`, point];
    }),
    [`void glInterleavedArrays(GLenum format, ${POINTER})`, interleave],
    ...drawingFunctions(context, pointers, buffers),
    ...stackFunctions(state, pointers),
    ...buffers.functions(),
  ];
}
