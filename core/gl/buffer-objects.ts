// Buffer objects, which came after OpenGL 1.1 but hold the arrays of many fixed-function programs.
import { MAX_BUFFER_BYTES } from './limits.ts';
import { NamePool } from './name-pool.ts';
import type { State } from './state.ts';
import { check, enumNames, expectEnum, readNumbers, type Numbers, type GlFunction } from './table.ts';

const TARGETS = enumNames('ARRAY_BUFFER ELEMENT_ARRAY_BUFFER');

/** A pointer that is read when something is drawn. */
export type Source = () => Numbers;

function bytesOf(data: Numbers, size: number): Uint8Array {
  check(ArrayBuffer.isView(data), 'GL_INVALID_VALUE', 'a buffer takes its bytes from a typed array.');
  check(size <= data.byteLength, 'GL_INVALID_VALUE', `it reads ${size} bytes, and the array has ${data.byteLength}.`);
  return new Uint8Array(data.buffer, data.byteOffset, size);
}

export class Buffers {
  private readonly contents = new Map<number, Uint8Array>();
  private readonly bound = new Map<string, number>();
  private readonly pool = new NamePool();

  constructor(private readonly state: State) {}

  /** While a buffer is bound, a pointer is an offset into it: a number, or from C the address of a view. */
  source(target: string, pointer: Numbers | number | undefined): Source {
    const name = this.bound.get(target);
    if (!name) return () => pointer as Numbers;
    const offset = ArrayBuffer.isView(pointer) ? pointer.byteOffset : Number(pointer ?? 0);
    return () => this.contents.get(name)?.subarray(offset) ?? [];
  }

  functions(): GlFunction[] {
    const { state, contents, bound, pool } = this;
    const nameAt = (target: number): number => {
      const name = bound.get(expectEnum(target, TARGETS));
      check(name, 'GL_INVALID_OPERATION', 'no buffer is bound. Call glBindBuffer first.');
      return name;
    };
    function define(target: number, size: number, data?: Numbers): void {
      const name = nameAt(target);
      const held = [...contents].reduce((sum, [other, { length }]) => sum + (other === name ? 0 : length), size);
      check(size >= 0, 'GL_INVALID_VALUE', 'the size is negative.');
      check(held <= MAX_BUFFER_BYTES, 'GL_OUT_OF_MEMORY', `buffers are at their limit of ${MAX_BUFFER_BYTES} bytes.`);
      contents.set(name, data ? bytesOf(data, size).slice() : new Uint8Array(size));
    }
    function replace(target: number, offset: number, size: number, data: Numbers): void {
      const bytes = contents.get(nameAt(target));
      const fits = bytes && offset >= 0 && size >= 0 && offset + size <= bytes.length;
      check(fits, 'GL_INVALID_VALUE', 'the range does not lie within the buffer.');
      bytes.set(bytesOf(data, size), offset);
    }
    function remove(count: number, buffers: Numbers): void {
      for (const name of readNumbers(buffers, count)) {
        contents.delete(name);
        for (const target of TARGETS) if (bound.get(target) === name) bound.delete(target);
      }
    }
    function bind(target: number, name: number): void {
      bound.set(expectEnum(target, TARGETS), name);
      pool.reserve(name);
    }
    return [
      ['void glGenBuffers(GLsizei count, GLuint *buffers)', state.notCompiled(pool.generate)],
      ['void glBindBuffer(GLenum target, GLuint buffer)', state.notCompiled(bind)],
      ['void glBufferData(GLenum target, GLsizei size, const void *bytes, GLenum usage)', state.notCompiled(define)],
      [
        'void glBufferSubData(GLenum target, GLint offset, GLsizei size, const void *bytes)',
        state.notCompiled(replace),
      ],
      ['void glDeleteBuffers(GLsizei count, const GLuint *buffers)', state.notCompiled(remove)],
    ];
  }
}
