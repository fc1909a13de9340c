/** Blocks while a word has this value. One wait would not do: the notice of an earlier change may come late and end it. */
export function waitWhile(words: Int32Array, index: number, value: number): void {
  while (Atomics.load(words, index) === value) Atomics.wait(words, index, value);
}
