// A pointer is the array or the object that it points to. These are for the pointers that cannot be.

/** A variable whose address is taken. GL's functions write to it as to an array of one. */
export interface Ref<T> {
  value: T;
  [index: number]: T;
}

class Field<T> implements Ref<T> {
  [index: number]: T;

  constructor(
    private readonly owner: Record<PropertyKey, T>,
    private readonly key: PropertyKey,
  ) {}

  get value(): T {
    return this.owner[this.key];
  }

  set value(value: T) {
    this.owner[this.key] = value;
  }

  get 0(): T {
    return this.value;
  }

  set 0(value: T) {
    this.value = value;
  }
}

/** `&owner.key`, or `&array[index]` where only that element is used. */
export function refTo<Owner, Key extends keyof Owner>(owner: Owner, key: Key): Ref<Owner[Key]> {
  if (typeof key !== 'number' && /^(?:constructor|prototype|__proto__)$/.test(String(key)))
    throw new TypeError(`${String(key)} is no field.`);
  return new Field(owner as Record<PropertyKey, Owner[Key]>, key);
}

export const ref = <T>(value: T): Ref<T> => refTo([value], 0);

/** An array whose elements are kept elsewhere. */
function view<T>(length: () => number, get: (index: number) => T, set: (index: number, value: T) => void): T[] {
  const indexOf = (key: string | symbol): number => (typeof key === 'string' ? Number(key) : NaN);
  return new Proxy<T[]>([], {
    get(target, key) {
      const index = indexOf(key);
      if (!Number.isNaN(index)) return get(index);
      return key === 'length' ? Math.max(length(), 0) : Reflect.get(target, key);
    },
    set(_, key, value) {
      if (key !== 'length') set(indexOf(key), value);
      return true;
    },
    has: (target, key) => indexOf(key) < length() || key in target,
  });
}

const origins = new WeakMap<object, readonly [array: unknown[], start: number]>();
const originOf = <T>(pointer: T[]): readonly [T[], number] => (origins.get(pointer) as [T[], number]) ?? [pointer, 0];

/** `pointer + count`: the same elements, counted from another start. */
export function offset<T>(pointer: T[], count: number): T[] {
  const [array, before] = originOf(pointer);
  const start = before + count;
  if (start === 0) return array;
  const moved = view(
    () => array.length - start,
    (index) => array[start + index],
    (index, value) => (array[start + index] = value),
  );
  origins.set(moved, [array, start]);
  return moved;
}

/** `to - from`. NaN if they point into different arrays. */
export function distance<T>(from: T[], to: T[]): number {
  const [[array, start], [otherArray, end]] = [originOf(from), originOf(to)];
  return array === otherArray ? end - start : NaN;
}

/** The numbers of nested arrays and structs, in one row as they lie in C's memory. Writing to it changes them. */
export function flat(nested: object): number[] {
  const owners: Record<PropertyKey, number>[] = [];
  const keys: PropertyKey[] = [];
  function collect(owner: object): void {
    for (const [key, value] of Array.isArray(owner) ? owner.entries() : Object.entries(owner)) {
      if (typeof value === 'object' && value) collect(value);
      else {
        owners.push(owner as Record<PropertyKey, number>);
        keys.push(key);
      }
    }
  }
  collect(nested);
  return view(
    () => keys.length,
    (index) => owners[index]?.[keys[index]],
    (index, value) => (owners[index][keys[index]] = value),
  );
}

/** For a function that takes an array, and is given the address of one variable. */
export function asArray<T>(variable: Ref<T>): T[] {
  return view(
    () => 1,
    () => variable.value,
    (_, value) => (variable.value = value),
  );
}

/** `dynamic_cast`: the object if it is of that class. */
export function dynamicCast<T>(object: unknown, type: Function & { prototype: T }): T | null {
  return object instanceof type ? (object as T) : null;
}
