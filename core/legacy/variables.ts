// Where a program's static variables lie, so that an array's end is known even when it is reached through a pointer.
// The linker's map says so, and the program keeps that in a section of its own.

const SECTION = 'variables';
const OWN_VARIABLE = /^ *([\da-f]+) +[\da-f]+ +([\da-f]+) +\d+\.o:\(\.(?:data|bss|rodata)\./gm;

/** LEB128, padded to its full length. */
const lengthBytes = (length: number): number[] =>
  [0, 7, 14, 21, 28].map((at) => ((length >> at) & 127) | (at < 28 ? 128 : 0));

export function withVariables(wasm: Uint8Array, linkerMap: string): Uint8Array {
  const spans = Array.from(linkerMap.matchAll(OWN_VARIABLE), (match) => match.slice(1).map((hex) => parseInt(hex, 16)));
  const content = new TextEncoder().encode(String.fromCharCode(SECTION.length) + SECTION + JSON.stringify(spans));
  const header = [0, ...lengthBytes(content.length)];
  const whole = new Uint8Array(wasm.length + header.length + content.length);
  whole.set(wasm);
  whole.set(header, wasm.length);
  whole.set(content, wasm.length + header.length);
  return whole;
}

/** Gives the bytes from an address to the end of its variable, or Infinity if it is in none. */
export function variablesOf(module: WebAssembly.Module): (address: number) => number {
  const [section] = WebAssembly.Module.customSections(module, SECTION);
  const spans: [start: number, size: number][] = JSON.parse(new TextDecoder().decode(section));
  return (address) => {
    const span = spans.find(([start, size]) => address >= start && address < start + size);
    return span ? span[0] + span[1] - address : Infinity;
  };
}
