// The host that Electron's preload script gives, with large files sliced on their way through.
import type { Host } from '../host.ts';
import { isLarge, isTicket, SLICE_BYTES, type SliceCalls, replaceDeep, type Ticket } from './slices.ts';

export function desktopHost(bridge: Host & SliceCalls): Host {
  let tickets = 0;
  async function send(bytes: Uint8Array): Promise<Ticket> {
    const ticket = { ticket: ++tickets, length: bytes.length };
    for (let at = 0; at < bytes.length; at += SLICE_BYTES)
      await bridge.putSlice(ticket, at, bytes.slice(at, at + SLICE_BYTES));
    return ticket;
  }
  async function receive({ ticket, length }: Ticket): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length; at += SLICE_BYTES) bytes.set(await bridge.takeSlice(ticket, at), at);
    return bytes;
  }
  const sliced = <Call extends (...values: never[]) => Promise<unknown>>(call: Call): Call =>
    (async (...values: never[]) =>
      replaceDeep(await call(...((await replaceDeep(values, isLarge, send)) as never[])), isTicket, receive)) as Call;

  // A backup that is still being sent must not arrive after the call that discards it.
  let last: Promise<unknown> = Promise.resolve();
  function enqueue(call: () => Promise<void>): Promise<void> {
    const result = last.then(call, call);
    last = result;
    return result;
  }
  return {
    ...bridge,
    launch: sliced(bridge.launch),
    open: sliced(bridge.open),
    read: sliced(bridge.read),
    readDropped: sliced(bridge.readDropped),
    readProgram: sliced(bridge.readProgram),
    write: sliced(bridge.write),
    saveFolder: sliced(bridge.saveFolder),
    backUp: (backup) => enqueue(() => sliced(bridge.backUp)(backup)),
    close: () => enqueue(() => bridge.close()),
  };
}
