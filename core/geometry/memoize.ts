// What is worked out from immutable data is kept with it, for as long as it lives.

/** A subclass puts its private fields on whatever object the constructor is given. */
// oxlint-disable-next-line typescript/no-extraneous-class
export class PrivateFieldHost {
  constructor(object: object) {
    return object;
  }
}

export interface Attachment<Key extends object, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value | undefined): void;
}

/**
 * A WeakMap that keeps each value in a private field of its key. A WeakMap's own values outlive every minor collection,
 * so the memory of a dropped mesh would come back late, and cold.
 */
export function attachment<Key extends object, Value>(): Attachment<Key, Value> {
  const sealed = new WeakMap<object, Value | undefined>();
  return class Holder extends PrivateFieldHost {
    #value?: Value;
    static get(key: object): Value | undefined {
      return #value in key ? key.#value : sealed.get(key);
    }
    static set(key: object, value: Value | undefined): void {
      if (#value in key) key.#value = value;
      else if (Object.isExtensible(key)) new Holder(key).#value = value;
      else sealed.set(key, value);
    }
  };
}

/** A function of immutable data that runs once for each object, and keeps its result for as long as the object lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) {
      value = compute(key);
      known.set(key, value);
    }
    return value!;
  };
}

/** Makes a value when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: { readonly value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
