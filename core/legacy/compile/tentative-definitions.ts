// In old C, `int x;` in one file gives way to `int x = 5;` in another. WebAssembly has no common symbols, but weak ones.
import type { CodeBase } from './code-base.ts';

/** The lines that make a unit’s tentative definitions give way. */
export function weakenings(base: CodeBase, files: readonly string[], all: readonly string[]): string[] {
  const variablesIn = (names: readonly string[], hasInitializer: boolean): Set<string> => {
    const variables = names.filter((name) => base.tree.find(name)).flatMap((name) => base.outline(name).variables);
    return new Set(variables.filter((each) => each.hasInitializer === hasInitializer).map(({ name }) => name));
  };
  const [own, others] = [variablesIn(files, true), variablesIn(all, true)];
  const tentative = [...variablesIn(files, false)].filter((name) => others.has(name) && !own.has(name));
  return tentative.map((name) => `#pragma weak ${name}`);
}
