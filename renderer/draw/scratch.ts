// Memory for the arrays that one upload needs on its way. New pages would cost more than filling them does.

/** An upload that needs more gets new memory for the rest. */
const MAX_KEPT_BYTES = 2 ** 26;

interface ArrayType<Values> {
  new (length: number): Values;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Values;
  readonly BYTES_PER_ELEMENT: number;
}

let memory = new ArrayBuffer(0);
let wanted = 0;

/** Its numbers may be any, and it holds until `resetScratch`. */
export function scratch<Values>(Type: ArrayType<Values>, length: number): Values {
  const start = wanted;
  wanted += 4 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 4);
  return wanted <= memory.byteLength ? new Type(memory, start, length) : new Type(length);
}

export function resetScratch(): void {
  if (wanted > memory.byteLength && memory.byteLength < MAX_KEPT_BYTES)
    memory = new ArrayBuffer(Math.min(2 * wanted, MAX_KEPT_BYTES));
  wanted = 0;
}
