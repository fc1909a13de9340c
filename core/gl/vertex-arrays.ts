// Vertex arrays, drawn through the calls that they stand for.
import { Buffers, type Source } from './buffer-objects.ts';
import { ARRAY_STATE, ARRAYS, PIXEL_STORE, type Values } from './state-tables.ts';
import { MAX_ATTRIB_STACK_DEPTH, MAX_PRIMITIVE_VERTICES } from './limits.ts';
import { bytesIn, typedView } from './typed-arrays.ts';
import type { State } from './state.ts';
import {
  check,
  GL,
  enumNames,
  expectEnum,
  readNumbers,
  type Functions,
  type Numbers,
  type GlFunction,
} from './table.ts';
import { checkPrimitiveMode } from './vertices.ts';

type Pointers = Record<string, { readonly source: Source; readonly offset: number }>;

/** For each array, the call that takes an element, and the sizes that an element may have. */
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
const INDEX_TYPES = enumNames('UNSIGNED_BYTE UNSIGNED_SHORT UNSIGNED_INT');

/** Sends one element of each enabled array, the vertex last. */
function elementSender(gl: Functions, state: State, pointers: Pointers): (index: number) => void {
  const senders = ARRAYS.filter((name) => state.isEnabled(name)).map((name) => {
    const [stem] = KINDS[name];
    check(pointers[name], undefined, `${name} is enabled but has no array. Call gl${stem}Pointer, or disable it.`);
    const [size, type, stride] = ['SIZE', 'TYPE', 'STRIDE'].map((field) => state.number(`${name}_${field}`));
    const { values, bytes, unit } = typedView(type, pointers[name].source());
    const [first, step] = [pointers[name].offset / bytes, stride / bytes || size];
    check(Number.isInteger(step), undefined, `a stride of ${stride} bytes splits the numbers of ${name}.`);
    const send =
      gl[{ Index: 'glIndexdv', EdgeFlag: 'glEdgeFlagv' }[stem] as 'glIndexdv'] ??
      gl[`gl${stem}${size}dv` as 'glIndexdv'];
    const scale = stem === 'Color' || stem === 'Normal' ? unit : 1;
    return (index: number) => send(readNumbers(values, size, first + index * step).map((value) => value / scale));
  });
  return (index) => senders.forEach((send) => send(index));
}

function drawingFunctions(gl: Functions, state: State, pointers: Pointers, buffers: Buffers): GlFunction[] {
  function draw(mode: number, count: number, indices: () => (i: number) => number): void {
    checkPrimitiveMode(mode);
    state.checkOutsideBegin();
    check(count >= 0, 'GL_INVALID_VALUE', 'the count is negative.');
    check(
      count <= MAX_PRIMITIVE_VERTICES,
      'GL_OUT_OF_MEMORY',
      `the count is past the limit of ${MAX_PRIMITIVE_VERTICES}.`,
    );
    check(
      state.isEnabled('GL_VERTEX_ARRAY'),
      undefined,
      'it draws nothing. Call glEnableClientState(GL_VERTEX_ARRAY) first.',
    );
    const [send, indexAt] = [elementSender(gl, state, pointers), indices()];
    gl.glBegin(mode);
    try {
      for (let i = 0; i < count; i++) send(indexAt(i));
    } finally {
      gl.glEnd();
    }
  }
  const drawArrays = (mode: number, first: number, count: number): void => draw(mode, count, () => (i) => first + i);
  function drawElements(mode: number, count: number, type: number, pointer?: Numbers): void {
    expectEnum(type, INDEX_TYPES);
    draw(mode, count, () => {
      const indices = readNumbers(typedView(type, buffers.source('GL_ELEMENT_ARRAY_BUFFER', pointer)()).values, count);
      return (i) => indices[i];
    });
  }
  function drawSeveral(mode: number, firsts: Numbers, counts: Numbers, number: number): void {
    const sizes = readNumbers(counts, number);
    readNumbers(firsts, number).forEach((first, i) => drawArrays(mode, first, sizes[i]));
  }
  const ELEMENTS = 'GLsizei count, GLenum type, const void *pointer';
  return [
    ['void glArrayElement(GLint index)', (index: number) => elementSender(gl, state, pointers)(index)],
    ['void glDrawArrays(GLenum mode, GLint first, GLsizei count)', drawArrays],
    [`void glDrawElements(GLenum mode, ${ELEMENTS})`, drawElements],
    [
      `void glDrawRangeElements(GLenum mode, GLuint start, GLuint end, ${ELEMENTS})`,
      (mode: number, _start: number, _end: number, ...rest: [number, number, Numbers]) => drawElements(mode, ...rest),
    ],
    ['void glMultiDrawArrays(GLenum mode, const GLint *firsts, const GLsizei *counts, GLsizei number)', drawSeveral],
  ];
}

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

export function arrayFunctions(gl: Functions, state: State): GlFunction[] {
  const pointers: Pointers = {};
  const buffers = new Buffers(state);
  const pointing =
    (name: string, offset = 0) =>
    (size: number, type: number, stride: number, pointer?: Numbers): void => {
      const [, sizes] = KINDS[name];
      check(sizes.includes(size), 'GL_INVALID_VALUE', `the size is ${size}, and must be ${sizes.join(' or ')}.`);
      check(stride >= 0, 'GL_INVALID_VALUE', 'the stride is negative.');
      bytesIn(type);
      Object.assign(state.values, { [`${name}_SIZE`]: [size], [`${name}_TYPE`]: [type], [`${name}_STRIDE`]: [stride] });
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
    ...drawingFunctions(gl, state, pointers, buffers),
    ...stackFunctions(state, pointers),
    ...buffers.functions(),
  ];
}
