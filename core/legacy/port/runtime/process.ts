// How a ported program starts and ends.
import { stdin } from './stream.ts';
import { system } from './system.ts';

/** Unwinds the stack, since JavaScript has no other way out of a function's callers. */
export class Exit extends Error {
  /** Without a status, the program goes on in its callbacks. */
  constructor(readonly status?: number) {
    super(`The program has exited with status ${status}.`);
  }
}

export const exitHandlers: (() => unknown)[] = [];

export function atexit(handler: () => unknown): number {
  exitHandlers.push(handler);
  return 0;
}

export function exit(status: number): never {
  while (exitHandlers.length > 0) exitHandlers.pop()!();
  throw new Exit(status);
}

/** `std::exception`, and all the library's classes that derive from it. */
export class Exception extends Error {
  what(): string {
    return this.message;
  }
}

/** Whether `catch (...)` takes it. It lets an `exit` pass, and the errors of JavaScript itself. */
export const isThrown = (error: unknown): boolean => error instanceof Exception || !(error instanceof Error);

/** Follows `glutMainLoop`, which never returns in C, so that nothing after it runs. */
export function leaveMain(): never {
  throw new Exit();
}

export function assert(holds: unknown): void {
  if (!holds) throw new Error('An assertion has failed.');
}

/** Marks what `evalmesh port` could not translate. */
export function untranslated<T = void>(place: string): T {
  throw new Error(`Not translated: ${place}`);
}

/** Fetches the data files, so that `fopen` need not wait. The paths are relative to the page. */
export async function loadFiles(paths: readonly string[]): Promise<void> {
  async function load(path: string): Promise<[string, Uint8Array]> {
    const response = await fetch(path.split('/').map(encodeURIComponent).join('/'));
    if (!response.ok) throw new Error(`${path} cannot be loaded: ${response.status} ${response.statusText}`);
    return [path, new Uint8Array(await response.arrayBuffer())];
  }
  system.files = new Map(await Promise.all(paths.map(load)));
}

export interface RunOptions {
  /** What follows the program's name on its command line. */
  readonly args?: readonly string[];
  /** The first answers on the console. The user is asked for any more. */
  readonly input?: string;
}

/** Calls `main`. An `exit`, there or in a callback, ends the program without an error. */
export function run(main: (argc: number, argv: string[]) => unknown, { args = [], input = '' }: RunOptions = {}): void {
  globalThis.addEventListener?.('error', (event) => event.error instanceof Exit && event.preventDefault());
  stdin.reset(input);
  try {
    main(args.length + 1, ['program', ...args]);
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
}
