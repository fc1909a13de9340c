const ids = new WeakMap<object, number>();
let nextId = 0;

/** A number that stands for an object's identity in a key. */
export function idOf(thing: object): number {
  let id = ids.get(thing);
  if (id === undefined) {
    id = nextId++;
    ids.set(thing, id);
  }
  return id;
}
