import type { Vec2, Vec3 } from '../../geometry/vector.ts';
import { nextSlot, type Sheet } from '../sheet/sheet.ts';

/** What a sheet must take on so that it shares its neighbours' vertices. Each list has an entry for each rim edge. */
export interface Seams {
  /** Where the edge's first vertex goes, in object space. */
  readonly starts: readonly Vec3[];
  /** The vertices that neighbours have along the edge, in order. */
  readonly guests: readonly (readonly Guest[])[];
}

export interface Guest {
  readonly at: Vec2;
  readonly position: Vec3;
}

export interface Sewn extends Pick<Sheet, 'parameters' | 'corners'> {
  /** The positions that the seams fix, by point. */
  readonly welds: ReadonlyMap<number, Vec3>;
}

/** Splits the triangles along the rim at their guests. The parts stay in the triangle's cell, and so within its bound. */
export function sewn(sheet: Sheet, seams?: Seams): Sewn {
  const welds = new Map<number, Vec3>();
  if (!seams) return { parameters: sheet.parameters, corners: sheet.corners, welds };
  const parameters = sheet.parameters.slice();
  const added = new Map<number, number[]>();
  sheet.rim.forEach(({ slot }, edge) => {
    welds.set(sheet.corners[slot], seams.starts[edge]);
    const points = seams.guests[edge].map(({ at, position }) => {
      welds.set(parameters.length / 2, position);
      return parameters.push(...at) / 2 - 1;
    });
    if (points.length) added.set(slot, points);
  });
  const corners: number[] = [];
  const split = (a: number, b: number, c: number, ab: number[], bc: number[], ca: number[]): void => {
    if (ab.length < Math.max(bc.length, ca.length)) return split(b, c, a, bc, ca, ab);
    if (ab.length === 0) return void corners.push(a, b, c);
    const middle = ab.length >> 1;
    split(a, ab[middle], c, ab.slice(0, middle), [], ca);
    split(ab[middle], b, c, ab.slice(middle + 1), bc, []);
  };
  const on = (slot: number): number[] => added.get(slot) ?? [];
  for (let slot = 0; slot < sheet.corners.length; slot += 3) {
    const [b, c] = [nextSlot(slot), slot + 2];
    split(sheet.corners[slot], sheet.corners[b], sheet.corners[c], on(slot), on(b), on(c));
  }
  return { parameters, corners, welds };
}
