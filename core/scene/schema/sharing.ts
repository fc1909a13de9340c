// In a file, a part that objects share is written once. Later objects give the id of the first in its place.
import { IDENTITY, type Mat4 } from '../../geometry/matrix.ts';
import type { SceneObject } from '../types.ts';

const SHARED_PARTS = ['geometry', 'sampling', 'attributes', 'appearance'] as const;
type SharedPart = (typeof SHARED_PARTS)[number];

export type StoredObject = Omit<SceneObject, SharedPart | 'transform'> & {
  readonly [Part in keyof Pick<SceneObject, SharedPart>]: SceneObject[Part] | string;
} & { readonly transform?: Mat4 };

/** Equal shapes stay apart unless they are one and the same: a shape drawn twice is measured once, and a copy twice. */
const GOES_BY_VALUE: readonly SharedPart[] = ['sampling', 'appearance'];

const inKeyOrder = (_key: string, value: unknown): unknown =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Gives a function to call on each object in turn. */
export function sharingParts(): (object: SceneObject) => StoredObject {
  const owners = new Map<object | string, string>();
  const ownerOf = (name: SharedPart, part: object, id: string): string => {
    if (!owners.has(part)) {
      const value = GOES_BY_VALUE.includes(name) && name + JSON.stringify(part, inKeyOrder);
      if (value && !owners.has(value)) owners.set(value, id);
      owners.set(part, value ? owners.get(value)! : id);
    }
    return owners.get(part)!;
  };
  return (object) => {
    const placed = object.transform.length !== 16 || object.transform.some((x, at) => !Object.is(x, IDENTITY[at]));
    const stored: Record<string, unknown> = { ...object, transform: placed ? object.transform : undefined };
    for (const name of SHARED_PARTS) {
      const owner = object[name] && ownerOf(name, object[name], object.id);
      if (owner !== undefined && owner !== object.id) stored[name] = owner;
    }
    return stored as StoredObject;
  };
}

/** The reverse of `sharingParts`. `refuse` is told of a reference that leads nowhere. */
export function restoringParts(
  refuse: (problem: string, path: readonly PropertyKey[]) => never,
): (one: StoredObject, at: number) => SceneObject {
  const earlier = new Map<string, SceneObject>();
  return (one, at) => {
    const parts: Record<string, unknown> = { ...one, transform: one.transform ?? IDENTITY };
    for (const name of SHARED_PARTS) {
      const owner = one[name];
      if (typeof owner !== 'string') continue;
      parts[name] =
        earlier.get(owner)?.[name] ?? refuse(`no earlier object "${owner}" has one to share`, ['objects', at, name]);
    }
    const object = parts as unknown as SceneObject;
    earlier.set(one.id, object);
    return object;
  };
}
