// Copying a large file between processes in one piece would freeze the window. It goes in slices, under a ticket.

export const SLICE_BYTES = 2 ** 21;

/** Stands in for large bytes, in a call's arguments or its result. */
export interface Ticket {
  readonly ticket: number;
  readonly length: number;
}

export interface SliceCalls {
  /** Adds a slice to what a later call will name by its ticket. */
  putSlice(ticket: Ticket, start: number, slice: Uint8Array): Promise<void>;
  /** A slice of what a result named by its ticket. */
  takeSlice(ticket: number, start: number): Promise<Uint8Array>;
}

export const isLarge = (value: unknown): value is Uint8Array =>
  value instanceof Uint8Array && value.length > SLICE_BYTES;

export const isTicket = (value: unknown): value is Ticket => typeof value === 'object' && !!value && 'ticket' in value;

/** A copy of plain data, with every part that passes a test swapped. Bytes and files are not looked into. */
export async function replaceDeep<Part>(
  value: unknown,
  test: (part: unknown) => part is Part,
  swap: (part: Part) => unknown,
): Promise<unknown> {
  if (test(value)) return swap(value);
  if (!value || (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)) return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, part] of Object.entries(value)) Reflect.set(copy, key, await replaceDeep(part, test, swap));
  return copy;
}
