/** A step of insertion sort, which for a few items is several times as fast as `sort`. Equal items keep their order. */
export function insertSorted<Item>(items: Item[], item: Item, comesBefore: (a: Item, b: Item) => boolean): void {
  let at = items.push(item) - 1;
  for (; at > 0 && comesBefore(item, items[at - 1]); at--) items[at] = items[at - 1];
  items[at] = item;
}
