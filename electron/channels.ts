// The one typed map from which the preload script and the main process both take their side of IPC.
import type { HostCalls, OpenedFile } from '../renderer/host.ts';
import type { SliceCalls } from '../renderer/hosts/slices.ts';

export interface Calls extends HostCalls {
  /** Not shown to the page: the preload script takes the path from a real dropped file. */
  drop(path: string): Promise<OpenedFile>;
}

/** The IPC handler answers the calls for slices itself. */
export type AllCalls = Calls & SliceCalls;

/** Electron would wrap a thrown error's message in words of its own. */
export type Reply = { readonly value: unknown } | { readonly error: string };

export const CALL_CHANNEL = 'call';
export const eventChannel = (name: string): string => `event:${name}`;
