import type { Vec2, Vec3 } from '../../geometry/vector.ts';
import { nextSlot, type Sheet } from '../sheet/sheet.ts';

/** What a sheet must take on so that it shares its neighbours' vertices, and no more than its rim's edges. */
export interface Seams {
  /** For each rim edge, where its first vertex goes, in object space. */
  readonly starts: readonly Vec3[];
  /** For each rim edge, the vertices that neighbours have along it, in order. */
  readonly guests: readonly (readonly Guest[])[];
  /** Inner edges to halve once the guests are in, each as its two slots. */
  readonly shortcuts: readonly Vec2[];
  /** Triangles across slits, as three positions each. They take their other values from a point beside the slit. */
  readonly bridges: readonly { readonly point: number; readonly positions: readonly Vec3[] }[];
}

export interface Guest {
  readonly at: Vec2;
  readonly position: Vec3;
}

export interface Sewn extends Pick<Sheet, 'parameters' | 'corners'> {
  /** The positions that the seams fix, by point. */
  readonly welds: ReadonlyMap<number, Vec3>;
}

/** Splits triangles at points on their edges, given by slot. The parts stay in their cell, and so within its bound. */
function splitEdges(corners: readonly number[], added: ReadonlyMap<number, number[]>): readonly number[] {
  if (added.size === 0) return corners;
  const result = corners.slice();
  let next = 0;
  const split = (a: number, b: number, c: number, ab: number[], bc: number[], ca: number[]): void => {
    if (ab.length < Math.max(bc.length, ca.length)) return split(b, c, a, bc, ca, ab);
    if (ab.length === 0) {
      result[next] = a;
      result[next + 1] = b;
      result[next + 2] = c;
      next = result.length;
      return;
    }
    const middle = ab.length >> 1;
    split(a, ab[middle], c, ab.slice(0, middle), [], ca);
    split(ab[middle], b, c, ab.slice(middle + 1), bc, []);
  };
  const on = (slot: number): number[] => added.get(slot) ?? [];
  for (const first of new Set(Array.from(added.keys(), (slot) => slot - (slot % 3)))) {
    next = first;
    split(corners[first], corners[first + 1], corners[first + 2], on(first), on(first + 1), on(first + 2));
  }
  return result;
}

/** The corners once each rim edge has its guests, which are numbered in order after the sheet's own points. */
export function withGuests(
  { rim, corners, parameters }: Sheet,
  guests: readonly (readonly unknown[])[],
): readonly number[] {
  const added = new Map<number, number[]>();
  let point = parameters.length / 2;
  rim.forEach(({ slot }, edge) => {
    if (guests[edge].length)
      added.set(
        slot,
        guests[edge].map(() => point++),
      );
  });
  return splitEdges(corners, added);
}

export function sewn(sheet: Sheet, seams?: Seams): Sewn {
  const welds = new Map<number, Vec3>();
  if (!seams) return { parameters: sheet.parameters, corners: sheet.corners, welds };
  const parameters = sheet.parameters.slice();
  const add = (u: number, v: number): number => parameters.push(u, v) / 2 - 1;
  sheet.rim.forEach(({ slot }, edge) => {
    welds.set(sheet.corners[slot], seams.starts[edge]);
    for (const { at, position } of seams.guests[edge]) welds.set(add(at[0], at[1]), position);
  });
  const corners = withGuests(sheet, seams.guests);
  const middles = new Map<number, number[]>();
  for (const [slot, twin] of seams.shortcuts) {
    const [from, to] = [2 * corners[slot], 2 * corners[nextSlot(slot)]];
    const middle = [add((parameters[from] + parameters[to]) / 2, (parameters[from + 1] + parameters[to + 1]) / 2)];
    middles.set(slot, middle).set(twin, middle);
  }
  const bridged = seams.bridges.flatMap(({ point, positions }) =>
    positions.map((position) => {
      const corner = add(parameters[2 * point], parameters[2 * point + 1]);
      welds.set(corner, position);
      return corner;
    }),
  );
  return { parameters, corners: splitEdges(corners, middles).concat(bridged), welds };
}
