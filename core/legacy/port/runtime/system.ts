// What a ported program gets of its surroundings. By default they are the page's.

export interface System {
  write(text: string): void;
  /** More console input. Empty at its end. */
  read(): string;
  /** Milliseconds since 1970. */
  now(): number;
  /** When the program started. */
  startTime: number;
  /** Local time is that of Greenwich. */
  isUtc: boolean;
  /** By path. */
  files: ReadonlyMap<string, Uint8Array>;
}

let unfinishedLine = '';

export const system: System = {
  write(text) {
    const lines = (unfinishedLine + text).split('\n');
    unfinishedLine = lines.pop()!;
    for (const line of lines) console.log(line);
  },
  read() {
    const answer = (globalThis as { prompt?(question: string): string | null }).prompt?.(unfinishedLine);
    unfinishedLine = '';
    return typeof answer === 'string' ? `${answer}\n` : '';
  },
  now: () => Date.now(),
  startTime: Date.now(),
  isUtc: false,
  files: new Map(),
};

/** Finds a file as Windows would, in any letter case and with either slash, by the longest end of its path. */
export function findFile(path: string): Uint8Array | undefined {
  const parts = path.toLowerCase().split(/[\\/]+/);
  for (let start = 0; start < parts.length; start++) {
    const tail = parts.slice(start).join('/');
    for (const [name, bytes] of system.files) if (name.toLowerCase() === tail) return bytes;
  }
  return undefined;
}
