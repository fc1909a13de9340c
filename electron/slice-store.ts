// Holds large bytes while they cross to or from the page in slices.
import { InputError } from '../core/errors.ts';
import { SLICE_BYTES, type SliceCalls, type Ticket } from '../renderer/hosts/slices.ts';

export class SliceStore implements SliceCalls {
  private readonly arriving = new Map<number, { bytes: Uint8Array; filled: number }>();
  private readonly leaving = new Map<number, Uint8Array>();
  private tickets = 0;

  async putSlice({ ticket, length }: Ticket, start: number, slice: Uint8Array): Promise<void> {
    if (start === 0) this.arriving.set(ticket, { bytes: new Uint8Array(length), filled: 0 });
    const held = this.arriving.get(ticket);
    if (held?.filled !== start) throw new InputError('A part of the file came out of order.');
    held.bytes.set(slice, start);
    held.filled += slice.length;
  }

  async takeSlice(ticket: number, start: number): Promise<Uint8Array> {
    const bytes = this.leaving.get(ticket);
    if (!bytes) throw new InputError('The file is no longer held.');
    if (start + SLICE_BYTES >= bytes.length) this.leaving.delete(ticket);
    // A view would take its whole buffer along.
    return new Uint8Array(bytes.subarray(start, start + SLICE_BYTES));
  }

  /** Refuses what has not come whole, so that half a file is never written. */
  takeReceived({ ticket }: Ticket): Uint8Array {
    const held = this.arriving.get(ticket);
    this.arriving.delete(ticket);
    if (!held || held.filled !== held.bytes.length) throw new InputError('Only a part of the file arrived.');
    return held.bytes;
  }

  holdForSending(bytes: Uint8Array): Ticket {
    this.leaving.set(++this.tickets, bytes);
    return { ticket: this.tickets, length: bytes.length };
  }

  /** Drops what a page that has crashed left half done. */
  clear(): void {
    this.arriving.clear();
    this.leaving.clear();
  }
}
