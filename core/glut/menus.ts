export interface Entry {
  readonly label: string;
  /** The submenu's number, if the entry opens one. */
  readonly value: number;
  readonly opens: boolean;
}

/** GLUT's pop-up menus. The host shows them, and answers with a `menu` event. */
export class Menus {
  current = 0;
  readonly buttons = new Map<number, number>();
  private readonly all = new Map<number, { choose?: (value: number) => void; entries: Entry[] }>();
  private count = 0;

  get entries(): Entry[] {
    return this.all.get(this.current)?.entries ?? [];
  }

  create(choose?: (value: number) => void): number {
    this.all.set(++this.count, { choose, entries: [] });
    return (this.current = this.count);
  }

  destroy(menu: number): void {
    this.all.delete(menu);
  }

  /** Items count from 1. */
  replace(item: number, ...entries: Entry[]): void {
    if (item >= 1 && item <= this.entries.length) this.entries.splice(item - 1, 1, ...entries);
  }

  choose(menu: number, value: number): void {
    this.current = menu;
    this.all.get(menu)?.choose?.(value);
  }
}
