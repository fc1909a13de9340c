// Every message from the page passes here, and has its sender and payload checked.
import type { IpcMainInvokeEvent, WebContents } from 'electron';
import * as z from 'zod/mini';
import { messageOf } from '../core/errors.ts';
import type { Menu } from '../renderer/host.ts';
import { isLarge, isTicket, replaceDeep } from '../renderer/hosts/slices.ts';
import type { AllCalls, Calls, Reply } from './channels.ts';
import { SliceStore } from './slice-store.ts';

export const APP_URL = 'app://evalmesh/';

const text = z.string();
const flag = z.optional(z.boolean());
const count = z.uint32();
const slice = z.instanceof(Uint8Array);
const ticket = z.object({ ticket: count, length: count });
// Tickets are swapped for their bytes before a call sees them.
const bytes = z.union([slice, ticket]) as unknown as typeof slice;
const backupFile = z.object({ name: text, path: z.optional(text), bytes });
const fileTypes = z.array(z.object({ name: text, extensions: z.array(text) }));
const command = z.object({ id: text, label: text, shortcut: z.optional(text), enabled: flag, checked: flag });
const menu: z.ZodMiniType<Menu> = z.object({
  label: text,
  items: z.array(z.union([z.enum(['separator', 'recent-files']), command, z.lazy(() => menu)])),
});

const PAYLOADS: { [Name in keyof AllCalls]: z.ZodMiniType<Partial<Parameters<AllCalls[Name]>>> } = {
  launch: z.tuple([]),
  open: z.tuple([fileTypes]),
  openFolder: z.tuple([]),
  drop: z.tuple([text]),
  read: z.tuple([text]),
  readRange: z.tuple([text, z.int(), count]),
  readProgram: z.tuple([text]),
  watch: z.tuple([z.optional(text)]),
  chooseDestination: z.tuple([text, fileTypes]),
  write: z.tuple([text, z.optional(bytes), z.optional(z.array(z.object({ name: text, bytes })))]),
  saveFolder: z.tuple([text, z.array(z.object({ name: text, bytes }))]),
  askToSave: z.tuple([text]),
  askToOverwrite: z.tuple([text]),
  readClipboard: z.tuple([]),
  showDocument: z.tuple([z.object({ name: text, path: z.optional(text), dirty: z.boolean() })]),
  setMenus: z.tuple([z.array(menu)]),
  setTheme: z.tuple([z.enum(['system', 'light', 'dark'])]),
  backUp: z.tuple([z.optional(z.extend(backupFile, { capturedProgram: z.optional(backupFile) }))]),
  close: z.tuple([]),
  putSlice: z.tuple([ticket, count, slice]),
  takeSlice: z.tuple([count, count]),
};

type Handler = (event: IpcMainInvokeEvent, name: unknown, values: unknown) => Promise<Reply>;

export function createIpcHandler(page: WebContents, calls: Calls): Handler {
  const slices = new SliceStore();
  async function answer(name: keyof AllCalls, values: unknown[]): Promise<unknown> {
    if (name === 'putSlice' || name === 'takeSlice') return Reflect.apply(slices[name], slices, values);
    if (name === 'launch') slices.clear();
    const whole = (await replaceDeep(values, isTicket, (one) => slices.takeReceived(one))) as unknown[];
    return replaceDeep(await Reflect.apply(calls[name], calls, whole), isLarge, (large) =>
      slices.holdForSending(large),
    );
  }
  return async ({ senderFrame }, name, values) => {
    if (senderFrame !== page.mainFrame || !senderFrame.url.startsWith(APP_URL)) return { error: 'Unknown sender.' };
    if (typeof name !== 'string' || !Object.hasOwn(PAYLOADS, name)) return { error: 'Unknown request.' };
    const payload = PAYLOADS[name as keyof AllCalls].safeParse(values);
    if (!payload.success) return { error: `Malformed request: ${name}.` };
    try {
      return { value: await answer(name as keyof AllCalls, payload.data) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  };
}
