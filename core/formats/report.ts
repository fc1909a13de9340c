/** Counts, by kind, what a scene or a format cannot hold, so that nothing is dropped in silence. */
export class Report {
  private readonly counts = new Map<string, number>();

  /** `kind` is a plural or a mass noun: "textures" gives "left out: textures (3)". */
  leaveOut(kind: string, count = 1): void {
    this.note(`left out: ${kind}`, count);
  }

  /** For what is kept, but changed. */
  note(text: string, count = 1): void {
    if (count > 0) this.counts.set(text, (this.counts.get(text) ?? 0) + count);
  }

  get warnings(): string[] {
    return [...this.counts].map(([text, count]) => `${text} (${count})`);
  }
}
