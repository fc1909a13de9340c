export interface Entry {
  readonly label: string;
  /** The submenu's number, if the entry opens one. */
  readonly value: number;
  readonly opens: boolean;
}

export interface Choice {
  readonly label: string;
  readonly menu: number;
  readonly value: number;
}

export type PopUpItem = Choice | { readonly label: string; readonly items: readonly PopUpItem[] };

/** By mouse button. */
export type AttachedMenus = Readonly<Partial<Record<number, readonly PopUpItem[]>>>;

/** GLUT's pop-up menus. The host shows them, and answers with a `menu` event. */
export class Menus {
  current = 0;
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

  unfolded(buttons: Iterable<[button: number, menu: number]>): AttachedMenus {
    // Each menu unfolds once for each button, so that menus which hold each other come to an end.
    const itemsOf = (menu: number, unfolded: Map<number, PopUpItem[]>): PopUpItem[] => {
      if (unfolded.has(menu)) return unfolded.get(menu)!;
      unfolded.set(menu, []);
      const items = (this.all.get(menu)?.entries ?? []).map(({ label, value, opens }) =>
        opens ? { label, items: itemsOf(value, unfolded) } : { label, menu, value },
      );
      unfolded.set(menu, items);
      return items;
    };
    return Object.fromEntries([...buttons].map(([button, menu]) => [button, itemsOf(menu, new Map())]));
  }
}
