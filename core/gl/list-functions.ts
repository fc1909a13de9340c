// Display lists.
import { MAX_LIST_NESTING, MAX_NAMES_AT_ONCE, MAX_PLAYED_CALLS } from './limits.ts';
import { typedView } from './typed-arrays.ts';
import { DisplayList } from './display-list.ts';
import { NamePool } from './name-pool.ts';
import type { State } from './state.ts';
import { check, GlError, GL, expectEnum, readNumbers, type Numbers, type GlFunction } from './table.ts';

/** GL_2_BYTES and its kin are big-endian. */
function offsetsOf(count: number, type: number, data: Numbers): number[] {
  if (type < GL.GL_2_BYTES || type > GL.GL_4_BYTES)
    return readNumbers(typedView(type, data).values, count).map(Math.floor);
  const size = type - GL.GL_2_BYTES + 2;
  const bytes = readNumbers(typedView(GL.GL_UNSIGNED_BYTE, data).values, size * count);
  return Array.from({ length: count }, (_, i) => bytes.slice(size * i, size * (i + 1)).reduce((a, b) => 256 * a + b));
}

export function listFunctions(state: State): GlFunction[] {
  const lists = new Map<number, DisplayList | undefined>();
  const pool = new NamePool();
  let [depth, played] = [0, 0];
  let isRunaway = false;

  function play(name: number): void {
    if (depth === 0) [played, isRunaway] = [0, false];
    // Once a limit is met, the lists that are open finish without calling others.
    if (isRunaway) return;
    isRunaway = depth >= MAX_LIST_NESTING || played > MAX_PLAYED_CALLS;
    if (depth >= MAX_LIST_NESTING)
      throw new GlError(
        undefined,
        `display lists are at their nesting limit of ${MAX_LIST_NESTING}. Does one call itself?`,
      );
    const list = lists.get(name);
    const { location, call } = state;
    if (played > MAX_PLAYED_CALLS)
      throw new GlError(
        undefined,
        `one list may play at most ${MAX_PLAYED_CALLS} calls, with the lists that it calls.`,
      );
    played += list?.calls ?? 0;
    depth++;
    try {
      list?.play();
    } finally {
      depth--;
      state.location = location;
      state.call = call;
    }
  }
  function remove(name: number): void {
    state.listedCalls -= lists.get(name)?.calls ?? 0;
    lists.delete(name);
  }
  function generate(count: number): number {
    check(
      lists.size <= MAX_NAMES_AT_ONCE,
      'GL_OUT_OF_MEMORY',
      `there are over ${MAX_NAMES_AT_ONCE} lists. Delete some.`,
    );
    const first = pool.allocate(count);
    for (let i = 0; i < count; i++) lists.set(first + i, undefined);
    return count && first;
  }
  function open(name: number, mode: number): void {
    check(name > 0, 'GL_INVALID_VALUE', 'a list cannot be number 0. Get a number from glGenLists.');
    check(!state.compiling, 'GL_INVALID_OPERATION', 'another list is still open. Call glEndList first.');
    const execute = expectEnum(mode, ['GL_COMPILE', 'GL_COMPILE_AND_EXECUTE']) !== 'GL_COMPILE';
    state.compiling = { name, list: new DisplayList(), execute, location: state.location };
    Object.assign(state.values, { GL_LIST_INDEX: [name], GL_LIST_MODE: [mode] });
    pool.reserve(name);
  }
  function close(): void {
    check(state.compiling, 'GL_INVALID_OPERATION', 'it has no matching glNewList.');
    remove(state.compiling.name);
    lists.set(state.compiling.name, state.compiling.list);
    state.compiling = undefined;
    Object.assign(state.values, { GL_LIST_INDEX: [0], GL_LIST_MODE: [0] });
  }
  function playSeveral(count: number, type: number, data: Numbers): void {
    const offsets = offsetsOf(count, type, data);
    state.executeAnywhere(() => {
      const base = state.number('GL_LIST_BASE');
      for (const offset of offsets) play((base + offset) >>> 0);
    });
  }
  function removeRange(first: number, count: number): void {
    check(count >= 0, 'GL_INVALID_VALUE', 'the count is negative.');
    const candidates = count < lists.size ? Array.from({ length: count }, (_, i) => first + i) : lists.keys();
    for (const name of candidates) if (name >= first && name < first + count) remove(name);
  }
  return [
    ['GLuint glGenLists(GLsizei count)', state.notCompiled(generate)],
    ['void glNewList(GLuint list, GLenum mode)', state.notCompiled(open)],
    ['void glEndList(void)', state.notCompiled(close)],
    ['void glCallList(GLuint list)', (name: number) => state.executeAnywhere(() => play(name))],
    ['void glCallLists(GLsizei count, GLenum type, const void *lists)', playSeveral],
    ['void glDeleteLists(GLuint first, GLsizei count)', state.notCompiled(removeRange)],
    ['GLboolean glIsList(GLuint list)', state.notCompiled((name: number) => Number(lists.has(name)))],
  ];
}
