// glDrawArrays, glDrawElements and glArrayElement.
import { grown } from '../grown.ts';
import type { Buffers, Source } from './buffer-objects.ts';
import { commandIndexOf, PADDING } from './commands.ts';
import type { ContextParts } from './context-parts.ts';
import { type Attribute, COLOR, EDGE_FLAG, NORMAL, TEX_COORD } from './current-values.ts';
import { drawPrimitive } from './draw-primitive.ts';
import { checkPrimitiveMode } from './immediate-mode.ts';
import { MAX_PRIMITIVE_VERTICES } from './limits.ts';
import type { Primitive } from './primitive.ts';
import type { State } from './state.ts';
import { check, enumNames, expectEnum, GlError, type GlFunction, type Numbers, readNumbers } from './table.ts';
import { typedView } from './typed-arrays.ts';

export type Pointers = Record<string, { readonly source: Source; readonly offset: number }>;

interface ArrayKind {
  readonly name: string;
  readonly stem: string;
  /** The command that takes one element. */
  readonly command: number;
  /** Absent for the vertex array. */
  readonly target?: readonly [Attribute, column: 'normals' | 'colors' | 'texCoords' | 'edgeFlags'];
}

/** An enabled array, as numbers. */
interface EnabledArray extends ArrayKind {
  readonly values: ArrayLike<number>;
  readonly first: number;
  readonly step: number;
  readonly size: number;
  /** The value that stands for 1. */
  readonly unit: number;
}

const kind = (name: string, stem: string, suffix: string, target?: ArrayKind['target']): ArrayKind => ({
  name: `GL_${name}_ARRAY`,
  stem,
  command: commandIndexOf(`gl${stem}${suffix}`)!,
  target,
});

/** The vertex comes last. Colour indices are left out: in an RGBA window they colour nothing. */
const KINDS = [
  kind('EDGE_FLAG', 'EdgeFlag', '', [EDGE_FLAG, 'edgeFlags']),
  kind('TEXTURE_COORD', 'TexCoord', '4d', [TEX_COORD, 'texCoords']),
  kind('COLOR', 'Color', '4d', [COLOR, 'colors']),
  kind('NORMAL', 'Normal', '3d', [NORMAL, 'normals']),
  kind('VERTEX', 'Vertex', '4d'),
];
const [BEGIN, END] = ['glBegin', 'glEnd'].map((name) => commandIndexOf(name)!);
const INDEX_TYPES = enumNames('UNSIGNED_BYTE UNSIGNED_SHORT UNSIGNED_INT');

const keysByArray = new Map<string, Record<'size' | 'type' | 'stride', string>>();

export function arrayKeysOf(name: string): Record<'size' | 'type' | 'stride', string> {
  if (!keysByArray.has(name))
    keysByArray.set(name, { size: `${name}_SIZE`, type: `${name}_TYPE`, stride: `${name}_STRIDE` });
  return keysByArray.get(name)!;
}

function enabledArrays(state: State, pointers: Pointers): EnabledArray[] {
  return KINDS.filter(({ name }) => state.isEnabled(name)).map(({ name, stem, command, target }) => {
    const pointer = pointers[name];
    if (!pointer)
      throw new GlError(undefined, `${name} is enabled but has no array. Call gl${stem}Pointer, or disable it.`);
    const keys = arrayKeysOf(name);
    const size = state.number(keys.size);
    const stride = state.number(keys.stride);
    const { values, bytes, unit } = typedView(state.number(keys.type), pointer.source());
    const step = stride / bytes || size;
    if (!Number.isInteger(step))
      throw new GlError(undefined, `a stride of ${stride} bytes splits the numbers of ${name}.`);
    const isScaled = stem === 'Color' || stem === 'Normal';
    return {
      name,
      stem,
      command,
      target,
      values,
      first: pointer.offset / bytes,
      step,
      size,
      unit: isScaled ? unit : 1,
    };
  });
}

function rangeOf(indices: Uint32Array): [lowest: number, highest: number] {
  let lowest = indices[0] ?? 1;
  let highest = indices[0] ?? 0;
  for (let i = 1; i < indices.length; i++) {
    if (indices[i] < lowest) lowest = indices[i];
    if (indices[i] > highest) highest = indices[i];
  }
  return [lowest, highest];
}

function checkRange(arrays: readonly EnabledArray[], lowest: number, highest: number): void {
  check(lowest >= 0, 'GL_INVALID_VALUE', 'an index is negative.');
  for (const { values, first, step, size } of arrays) {
    const needed = first + highest * step + size;
    if (needed > values.length)
      throw new GlError('GL_INVALID_VALUE', `it reads ${needed} numbers, and the array has ${values.length}`);
  }
}

const componentOf = ({ values, first, step, size, unit }: EnabledArray, element: number, index: number): number =>
  index < size ? values[first + element * step + index] / unit : PADDING[index];

/** Fills the primitive's columns from `count` elements: those from `lowest` on, or else those that `order` lists. */
function gather(primitive: Primitive, array: EnabledArray, lowest: number, count: number, order?: Uint32Array): void {
  const { values, first, step, size, unit, target } = array;
  if (!target) {
    for (let i = 0; i < count; i++) {
      const at = first + step * (order ? order[i] : lowest + i);
      primitive.setPosition(
        i,
        values[at],
        values[at + 1],
        size > 2 ? values[at + 2] : 0,
        size > 3 ? values[at + 3] : 1,
      );
    }
    return;
  }
  const [{ size: width, flag }, name] = target;
  const column = primitive[name];
  primitive.flags |= flag;
  for (let i = 0, to = 0; i < count; i++) {
    const at = first + step * (order ? order[i] : lowest + i);
    for (let k = 0; k < width; k++) {
      const value = k < size ? values[at + k] / unit : PADDING[k];
      column[to++] = Number.isFinite(value) ? value : 0;
    }
  }
}

export function drawingFunctions(
  { state, frame, immediate }: ContextParts,
  pointers: Pointers,
  buffers: Buffers,
): GlFunction[] {
  const { primitive } = immediate;
  let indexMemory = new Uint32Array(0);

  function sendElement(arrays: readonly EnabledArray[], element: number): void {
    for (const array of arrays) {
      const [x, y] = [componentOf(array, element, 0), componentOf(array, element, 1)];
      immediate.call(array.command, x, y, componentOf(array, element, 2), componentOf(array, element, 3));
    }
  }

  function fill(
    arrays: readonly EnabledArray[],
    mode: number,
    lowest: number,
    count: number,
    order?: Uint32Array,
  ): void {
    primitive.begin(mode);
    primitive.allocate(count);
    for (const array of arrays) gather(primitive, array, lowest, count, order);
  }

  /** The elements are `lowest` to `highest`, in the order of `indices` if there are any. */
  function draw(mode: number, lowest: number, highest: number, indices?: Uint32Array): void {
    const arrays = enabledArrays(state, pointers);
    const span = highest - lowest + 1;
    const count = indices?.length ?? span;
    if (count === 0) return;
    checkRange(arrays, lowest, highest);
    if (state.compiling) {
      immediate.call(BEGIN, mode);
      for (let i = 0; i < count; i++) sendElement(arrays, indices ? indices[i] : lowest + i);
      return immediate.call(END);
    }
    // Shared vertices stay shared, unless the range holds mostly others, or one that cannot be drawn.
    // A stipple would run on through them.
    if (indices && span <= count && !state.isEnabled('GL_LINE_STIPPLE')) {
      fill(arrays, mode, lowest, span);
      if (primitive.isFinite) {
        if (lowest > 0) for (let i = 0; i < count; i++) indices[i] -= lowest;
        return drawPrimitive(state, frame, primitive, undefined, undefined, indices);
      }
    }
    fill(arrays, mode, lowest, count, indices);
    drawPrimitive(state, frame, primitive);
  }

  function checkDraw(mode: number, count: number): void {
    checkPrimitiveMode(mode);
    state.checkOutsideBegin();
    check(count >= 0, 'GL_INVALID_VALUE', 'the count is negative.');
    if (count > MAX_PRIMITIVE_VERTICES)
      throw new GlError('GL_OUT_OF_MEMORY', `the count is past the limit of ${MAX_PRIMITIVE_VERTICES}.`);
    check(
      state.isEnabled('GL_VERTEX_ARRAY'),
      undefined,
      'it draws nothing. Call glEnableClientState(GL_VERTEX_ARRAY) first.',
    );
  }

  function drawArrays(mode: number, first: number, count: number): void {
    checkDraw(mode, count);
    draw(mode, first, first + count - 1);
  }

  function drawElements(mode: number, count: number, type: number, pointer?: Numbers): void {
    expectEnum(type, INDEX_TYPES);
    checkDraw(mode, count);
    const { values } = typedView(type, buffers.source('GL_ELEMENT_ARRAY_BUFFER', pointer)());
    if (values.length < count)
      throw new GlError('GL_INVALID_VALUE', `it reads ${count} numbers, and the array has ${values.length}`);
    if (count > indexMemory.length) indexMemory = grown(indexMemory, count);
    const indices = indexMemory.subarray(0, count);
    indices.set(ArrayBuffer.isView(values) ? (values as Uint32Array).subarray(0, count) : readNumbers(values, count));
    draw(mode, ...rangeOf(indices), indices);
  }

  function drawSeveral(mode: number, firsts: Numbers, counts: Numbers, number: number): void {
    const sizes = readNumbers(counts, number);
    readNumbers(firsts, number).forEach((first, i) => drawArrays(mode, first, sizes[i]));
  }

  function arrayElement(index: number): void {
    const arrays = enabledArrays(state, pointers);
    checkRange(arrays, index, index);
    sendElement(arrays, index);
  }

  const ELEMENTS = 'GLsizei count, GLenum type, const void *pointer';
  return [
    ['void glArrayElement(GLint index)', arrayElement],
    ['void glDrawArrays(GLenum mode, GLint first, GLsizei count)', drawArrays],
    [`void glDrawElements(GLenum mode, ${ELEMENTS})`, drawElements],
    [
      `void glDrawRangeElements(GLenum mode, GLuint start, GLuint end, ${ELEMENTS})`,
      (mode: number, _start: number, _end: number, ...rest: [number, number, Numbers]) => drawElements(mode, ...rest),
    ],
    ['void glMultiDrawArrays(GLenum mode, const GLint *firsts, const GLsizei *counts, GLsizei number)', drawSeveral],
  ];
}
