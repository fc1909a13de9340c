// Copying a large scene to or from a worker in one piece would freeze the window, so it goes in packets.
import { InputError } from '../../core/errors.ts';
import { restoringParts, sharingParts, type StoredObject } from '../../core/scene/schema/sharing.ts';
import type { SceneObject } from '../../core/scene/types.ts';

export type Packet = readonly StoredObject[];

/** About 10 ms of copying. */
const NUMBERS_PER_PACKET = 25_000;
const NUMBERS_PER_PATCH = 64;

/** Finding a trimmed surface's hull, as the window does on arrival, takes as long as copying this many numbers. */
const COST_OF_TRIMS = 1000;

function costOf({ geometry }: SceneObject): number {
  if (geometry.kind === 'primitives') return NUMBERS_PER_PATCH + geometry.positions.length;
  if (geometry.kind !== 'nurbs-surface') return NUMBERS_PER_PATCH;
  const { points, trims = [] } = geometry;
  const count = trims.flat().reduce((sum, curve) => sum + curve.points.length, points.length * points[0].length);
  return NUMBERS_PER_PATCH + 4 * count + (trims.length > 0 ? COST_OF_TRIMS : 0);
}

export function* packetsOf(objects: readonly SceneObject[]): Generator<Packet, undefined> {
  const pack = sharingParts();
  for (let at = 0; at < objects.length;) {
    const packet: StoredObject[] = [];
    for (let cost = 0; cost < NUMBERS_PER_PACKET && at < objects.length; at++) {
      cost += costOf(objects[at]);
      packet.push(pack(objects[at]));
    }
    yield packet;
  }
}

/** Gathers packets into objects that share what the originals shared. */
export class PacketAssembler {
  readonly objects: SceneObject[] = [];
  readonly #unpack = restoringParts((message) => {
    throw new InputError(message);
  });

  /** Gives all that have arrived so far. */
  add(packet: Packet): readonly SceneObject[] {
    this.objects.push(...packet.map(this.#unpack));
    return this.objects;
  }
}
