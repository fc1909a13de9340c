/** Where in the user's input a fault lies. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A fault in what the user gave us. Its message is complete, and fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    super(withPlace(reason, place));
  }
}

/** `file:line:column: text`, as compilers print it, with whichever parts are known. */
export function withPlace(text: string, { file, line, column }: Place): string {
  const parts = file
    ? [file, line, column].filter(Boolean).join(':')
    : [line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  return parts ? `${parts}: ${text}` : text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
