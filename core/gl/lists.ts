import { choose, invalidEnum, invalidOperation, invalidValue, take, type Values } from './calls.ts';
import { GL } from './constants.ts';
import type { State } from './state.ts';

/** As in OpenGL, a call past this depth is passed over. */
const NESTING = 64;

function callList(state: State, list: number): void {
  if (state.listDepth >= NESTING) return;
  state.listDepth++;
  for (const call of state.lists.get(list) ?? []) call();
  state.listDepth--;
}

const counted = (count: number): number => (count >= 0 ? count : invalidValue(`the count ${count} is negative`));

export const LIST_COMMANDS = {
  glCallList: callList,
  glCallLists(state: State, count: number, type: number, lists: Values): void {
    if (type < GL.GL_BYTE || type > GL.GL_FLOAT) invalidEnum('type', type);
    for (const list of take(lists, counted(count))) callList(state, state.settings.listBase + Math.trunc(list));
  },
  glListBase: (state: State, base: number): void => void (state.settings.listBase = base),
};

export const LIST_MANAGEMENT = {
  glNewList(state: State, list: number, mode: number): void {
    if (list < 1) invalidValue('lists are numbered from 1');
    const execute = choose({ [GL.GL_COMPILE]: false, [GL.GL_COMPILE_AND_EXECUTE]: true }, 'mode', mode);
    if (state.compiling) invalidOperation(`list ${state.compiling.list} has had no glEndList`);
    state.compiling = { list, execute, calls: [] };
  },
  glEndList(state: State): void {
    const { list, calls } = state.compiling ?? invalidOperation('there is no glNewList before it');
    state.lists.set(list, calls);
    state.compiling = undefined;
  },
  glGenLists({ lists }: State, range: number): number {
    if (counted(range) === 0) return 0;
    const first = [...lists.keys()].reduce((highest, list) => Math.max(highest, list), 0) + 1;
    for (let i = 0; i < range; i++) lists.set(first + i, []);
    return first;
  },
  glDeleteLists({ lists }: State, first: number, range: number): void {
    const end = first + counted(range);
    for (const list of lists.keys()) if (list >= first && list < end) lists.delete(list);
  },
  glIsList: ({ lists }: State, list: number): boolean => lists.has(list),
};
