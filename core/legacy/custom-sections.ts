// WebAssembly's custom sections, which carry data that the engine ignores.

/** LEB128, padded to its full length. */
const lengthBytes = (length: number): number[] =>
  [0, 7, 14, 21, 28].map((at) => ((length >> at) & 127) | (at < 28 ? 128 : 0));

export function withJsonSection(wasm: Uint8Array, name: string, value: unknown): Uint8Array {
  const content = new TextEncoder().encode(String.fromCharCode(name.length) + name + JSON.stringify(value));
  const header = [0, ...lengthBytes(content.length)];
  const whole = new Uint8Array(wasm.length + header.length + content.length);
  whole.set(wasm);
  whole.set(header, wasm.length);
  whole.set(content, wasm.length + header.length);
  return whole;
}

export function jsonSection<Value>(module: WebAssembly.Module, name: string): Value {
  const [section] = WebAssembly.Module.customSections(module, name);
  return JSON.parse(new TextDecoder().decode(section));
}
