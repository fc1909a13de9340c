// glPushAttrib and glPopAttrib.
import { GROUPS, INITIAL, type Values } from './state-tables.ts';
import { MAX_ATTRIB_STACK_DEPTH } from './limits.ts';
import { applyColorMaterial } from './color-material.ts';
import type { State } from './state.ts';
import { check, GL, type GlFunction } from './table.ts';

export function attributeFunctions(state: State): GlFunction[] {
  const stack: { mask: number; values: Values }[] = [];
  function push(mask: number): void {
    check(stack.length < MAX_ATTRIB_STACK_DEPTH, 'GL_STACK_OVERFLOW', 'the stack is full. A glPopAttrib is missing.');
    applyColorMaterial(state);
    state.values.GL_ATTRIB_STACK_DEPTH = [stack.push({ mask, values: { ...state.values } })];
  }
  function pop(): void {
    const top = stack.pop();
    check(top, 'GL_STACK_UNDERFLOW', 'it has no matching glPushAttrib.');
    state.values.GL_ATTRIB_STACK_DEPTH = [stack.length];
    applyColorMaterial(state);
    for (const { bit, capabilities = [], values } of GROUPS) {
      const keys =
        top.mask & bit ? [...capabilities, ...Object.keys(values)] : top.mask & GL.GL_ENABLE_BIT ? capabilities : [];
      for (const key of keys) {
        const saved = top.values[key] ?? INITIAL[key];
        if (state.get(key) !== saved) state.set(key, saved);
      }
    }
  }
  return [
    ['void glPushAttrib(GLbitfield mask)', state.compilable(push)],
    ['void glPopAttrib(void)', state.compilable(pop)],
  ];
}
