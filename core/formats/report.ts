/** What a file says plainly, though its author cannot have meant it. */
export interface Mistake {
  readonly message: string;
  readonly line?: number;
}

/** More mistakes than this are only counted in the warnings. */
const MISTAKES_LISTED = 5;

/** Counts, by kind, what a scene or a format cannot hold, so that nothing is dropped in silence. */
export class Report {
  readonly mistakes: Mistake[] = [];
  private readonly counts = new Map<string, number>();
  private readonly lines = new WeakMap<object, number>();

  /** Notes the line at which the file defines a shape. */
  locate(shape: object, line: number): void {
    this.lines.set(shape, line);
  }

  flag(message: string, shape: object): void {
    this.mistakes.push({ message, line: this.lines.get(shape) });
  }

  /** `kind` is a plural or a mass noun: "textures" gives "left out: textures (3)". */
  leaveOut(kind: string, count = 1): void {
    this.note(`left out: ${kind}`, count);
  }

  /** For what is kept, but changed. */
  note(text: string, count = 1): void {
    if (count > 0) this.counts.set(text, (this.counts.get(text) ?? 0) + count);
  }

  get warnings(): string[] {
    const unlisted = this.mistakes.length - MISTAKES_LISTED;
    return [
      ...[...this.counts].map(([text, count]) => `${text} (${count})`),
      ...this.mistakes.slice(0, MISTAKES_LISTED).map(({ message }) => message),
      ...(unlisted > 0 ? [`more mistakes of this kind (${unlisted})`] : []),
    ];
  }
}
