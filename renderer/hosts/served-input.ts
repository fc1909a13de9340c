// The file or folder that was named on the command line, which the server hands over.
import { InputError } from '../../core/errors.ts';

/** Each file is at `input/NAME`. */
export interface ServedInput {
  readonly name: string;
  readonly isFolder: boolean;
  /** As in `ProjectFiles`. */
  readonly root: string;
  readonly opened: string;
  readonly files: readonly string[];
}

export interface ChosenInput {
  readonly name: string;
  readonly isFolder: boolean;
  /** As in `ProjectFiles`. */
  readonly root: string;
  readonly opened: string;
  readonly files: ReadonlyMap<string, Blob>;
}

const POLL_MILLISECONDS = 500;

export async function servedInput(): Promise<ChosenInput | undefined> {
  const response = await fetch('input.json');
  // The development server knows of no input.
  if (response.status === 404) return undefined;
  if (!response.ok) throw new InputError(await response.text());
  const input: ServedInput | null = await response.json();
  if (!input) return undefined;
  const fetchFile = async (file: string) =>
    [file, await (await fetch(`input/${encodeURIComponent(file)}`)).blob()] as const;
  return { ...input, files: new Map(await Promise.all(input.files.map(fetchFile))) };
}

/** A recording is not handed over whole. */
export async function servedRange(offset: number, length: number): Promise<Uint8Array> {
  const response = await fetch(`input.range/${offset}/${length}`);
  if (!response.ok) throw new InputError(await response.text());
  return new Uint8Array(await response.arrayBuffer());
}

/** Fetches the input anew whenever its files have changed on the disk. Returns the function that stops watching. */
export function watchServedInput(onChange: (input: ChosenInput) => void): () => void {
  let isWatching = true;
  async function poll(): Promise<void> {
    // A file may be missing for a moment while an editor saves it. The next poll tries again.
    const input = await fetch('input.changed')
      .then(async (response) => ((await response.json()) ? servedInput() : undefined))
      .catch(() => undefined);
    if (!isWatching) return;
    if (input) onChange(input);
    setTimeout(poll, POLL_MILLISECONDS);
  }
  void poll();
  return () => {
    isWatching = false;
  };
}
