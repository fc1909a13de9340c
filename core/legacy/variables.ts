// Where a program's static variables lie, so that an array's end is known even when it is reached through a pointer.
// The linker's map says so, and the program keeps that in a section of its own.
import { jsonSection, withJsonSection } from './custom-sections.ts';

const SECTION = 'variables';
const OWN_VARIABLE = /^ *([\da-f]+) +[\da-f]+ +([\da-f]+) +\d+\.o:\(\.(?:data|bss|rodata)\./gm;

export function withVariables(wasm: Uint8Array, linkerMap: string): Uint8Array {
  const spans = Array.from(linkerMap.matchAll(OWN_VARIABLE), (match) => match.slice(1).map((hex) => parseInt(hex, 16)));
  return withJsonSection(wasm, SECTION, spans);
}

/** Gives the bytes from an address to the end of its variable, or Infinity if it is in none. */
export function variablesOf(module: WebAssembly.Module): (address: number) => number {
  const spans = jsonSection<[start: number, size: number][]>(module, SECTION);
  return (address) => {
    const span = spans.find(([start, size]) => address >= start && address < start + size);
    return span ? span[0] + span[1] - address : Infinity;
  };
}
