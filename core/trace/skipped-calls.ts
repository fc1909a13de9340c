const MAX_NAMES_COUNTED = 1000;
const MAX_NAME_LENGTH = 100;

/** Counts the calls that are not supported, by name. */
export class SkippedCalls {
  private readonly counts = new Map<string, number>();

  add(call: string): void {
    const { counts } = this;
    const name = counts.has(call) || counts.size < MAX_NAMES_COUNTED ? call.slice(0, MAX_NAME_LENGTH) : 'others';
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }

  /** One sentence, or none. */
  summary(): string[] {
    const counts = [...this.counts].sort((a, b) => b[1] - a[1]);
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    if (total === 0) return [];
    const names = counts.map(([name, count]) => `${name} (${count})`).join(', ');
    return [
      `${total} ${total === 1 ? 'call is not supported, and was' : 'calls are not supported, and were'} skipped: ${names}.`,
    ];
  }
}
