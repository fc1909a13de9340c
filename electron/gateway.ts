// Every message from the page passes here, and has its sender and payload checked.
import type { IpcMainInvokeEvent, WebContents } from 'electron';
import * as z from 'zod/mini';
import { messageOf } from '../core/errors.ts';
import type { Menu } from '../renderer/host.ts';
import type { Calls, Reply } from './channels.ts';

export const APP_URL = 'app://evalmesh/';

const text = z.string();
const flag = z.optional(z.boolean());
const bytes = z.instanceof(Uint8Array);
const fileTypes = z.array(z.object({ name: text, extensions: z.array(text) }));
const command = z.object({ id: text, label: text, shortcut: z.optional(text), enabled: flag, checked: flag });
const menu: z.ZodMiniType<Menu> = z.object({
  label: text,
  items: z.array(z.union([z.enum(['separator', 'recent-files']), command, z.lazy(() => menu)])),
});

const PAYLOADS: { [Name in keyof Calls]: z.ZodMiniType<Partial<Parameters<Calls[Name]>>> } = {
  launch: z.tuple([]),
  open: z.tuple([fileTypes]),
  openFolder: z.tuple([]),
  drop: z.tuple([text]),
  read: z.tuple([text]),
  readProgram: z.tuple([text]),
  watch: z.tuple([z.optional(text)]),
  chooseDestination: z.tuple([text, fileTypes]),
  write: z.tuple([text, z.optional(bytes), z.optional(z.array(z.object({ name: text, bytes })))]),
  askToSave: z.tuple([text]),
  showDocument: z.tuple([z.object({ name: text, path: z.optional(text), dirty: z.boolean() })]),
  setMenus: z.tuple([z.array(menu)]),
  backUp: z.tuple([z.optional(z.object({ name: text, path: z.optional(text), bytes }))]),
  close: z.tuple([]),
};

type Handler = (event: IpcMainInvokeEvent, name: unknown, values: unknown) => Promise<Reply>;

export function gateway(page: WebContents, calls: Calls): Handler {
  return async ({ senderFrame }, name, values) => {
    if (senderFrame !== page.mainFrame || !senderFrame.url.startsWith(APP_URL)) return { fault: 'Unknown sender.' };
    if (typeof name !== 'string' || !Object.hasOwn(PAYLOADS, name)) return { fault: 'Unknown request.' };
    const payload = PAYLOADS[name as keyof Calls].safeParse(values);
    if (!payload.success) return { fault: `Malformed request: ${name}.` };
    try {
      return { value: await Reflect.apply(calls[name as keyof Calls], calls, payload.data) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  };
}
