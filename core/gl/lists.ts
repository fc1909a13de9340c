import { typed } from './memory.ts';
import type { State } from './state.ts';
import { check, oneOf, take, type Numbers, type Row } from './table.ts';

const MAX_LISTS_AT_ONCE = 2 ** 20;

export function listRows(s: State): Row[] {
  const lists = new Map<number, readonly (() => void)[]>();
  let highest = 0;
  let depth = 0;
  function call(name: number): void {
    const most = s.number('GL_MAX_LIST_NESTING');
    check(depth < most, undefined, `display lists are at their nesting limit of ${most}.`);
    depth++;
    try {
      for (const command of lists.get(name) ?? []) command();
    } finally {
      depth--;
    }
  }
  return [
    [
      'GLuint glGenLists(GLsizei)',
      (count: number) => {
        check(
          count >= 0 && count <= MAX_LISTS_AT_ONCE,
          'GL_INVALID_VALUE',
          `the count must be 0 to ${MAX_LISTS_AT_ONCE}.`,
        );
        for (let i = 0; i < count; i++) lists.set(++highest, []);
        return count && highest - count + 1;
      },
    ],
    [
      'void glNewList(GLuint, GLenum)',
      (name: number, mode: number) => {
        check(name > 0, 'GL_INVALID_VALUE', 'a list cannot be number 0. Get a number from glGenLists.');
        check(!s.compiling, 'GL_INVALID_OPERATION', 'another list is still open. Call glEndList first.');
        s.compiling = {
          name,
          commands: [],
          execute: oneOf(mode, ['GL_COMPILE', 'GL_COMPILE_AND_EXECUTE']) !== 'GL_COMPILE',
        };
        highest = Math.max(highest, name);
      },
    ],
    [
      'void glEndList(void)',
      () => {
        check(s.compiling, 'GL_INVALID_OPERATION', 'it has no matching glNewList.');
        lists.set(s.compiling.name, s.compiling.commands);
        s.compiling = undefined;
      },
    ],
    ['void glCallList(GLuint)', (name: number) => s.runAnywhere(() => call(name))],
    [
      'void glCallLists(GLsizei, GLenum, const void *)',
      (count: number, type: number, data: Numbers) => {
        const offsets = take(typed(type, data).values, count);
        s.runAnywhere(() => offsets.forEach((offset) => call(s.number('GL_LIST_BASE') + offset)));
      },
    ],
    [
      'void glDeleteLists(GLuint, GLsizei)',
      (first: number, count: number) => {
        for (const name of lists.keys()) if (name >= first && name < first + count) lists.delete(name);
      },
    ],
    ['GLboolean glIsList(GLuint)', (name: number) => Number(lists.has(name))],
  ];
}
