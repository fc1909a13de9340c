// Finds the connected components of a triangle mesh, and which triangles must turn over to agree with their neighbours.

export interface Shell {
  readonly triangles: readonly number[];
  /** Sides that no other triangle of the shell shares, each as the corner at which it starts. */
  readonly boundary: readonly number[];
}

const NONE = -1;

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** Visits each side, with the number of sides that lie on its edge and the first of those. */
function forEachSide(
  corners: Uint32Array,
  pointCount: number,
  visit: (side: number, count: number, first: number) => void,
): void {
  const lastFrom = new Int32Array(pointCount).fill(NONE);
  const earlier = new Int32Array(corners.length);
  corners.forEach((point, side) => {
    const low = Math.min(point, corners[nextCorner(side)]);
    earlier[side] = lastFrom[low];
    lastFrom[low] = side;
  });

  const highEnd = (side: number): number => Math.max(corners[side], corners[nextCorner(side)]);
  const [uses, firstUse] = [new Uint32Array(pointCount), new Int32Array(pointCount)];
  for (const last of lastFrom) {
    for (let side = last; side !== NONE; side = earlier[side]) {
      if (uses[highEnd(side)] === 0) firstUse[highEnd(side)] = side;
      uses[highEnd(side)]++;
    }
    for (let side = last; side !== NONE; side = earlier[side])
      visit(side, uses[highEnd(side)], firstUse[highEnd(side)]);
    for (let side = last; side !== NONE; side = earlier[side]) uses[highEnd(side)] = 0;
  }
}

/** For the side that starts at each corner, the same side of the neighbour, where exactly two triangles meet. */
function twinSides(corners: Uint32Array, pointCount: number): Int32Array {
  const twins = new Int32Array(corners.length).fill(NONE);
  forEachSide(corners, pointCount, (side, count, twin) => {
    if (count !== 2 || twin === side) return;
    twins[side] = twin;
    twins[twin] = side;
  });
  return twins;
}

export function openEdgeCount(corners: Uint32Array, pointCount: number): number {
  let open = 0;
  forEachSide(corners, pointCount, (_side, count) => {
    if (count === 1) open++;
  });
  return open;
}

/** `signs` is -1 for each triangle that is wound against the first of its shell, and 1 for the others. */
export function findShells(corners: Uint32Array, pointCount: number): { shells: Shell[]; signs: Int8Array } {
  const twins = twinSides(corners, pointCount);
  const signs = new Int8Array(corners.length / 3);
  const shells: Shell[] = [];
  for (let first = 0; first < signs.length; first++) {
    if (signs[first] !== 0) continue;
    signs[first] = 1;
    const triangles = [first];
    const boundary: number[] = [];
    for (const triangle of triangles) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const twin = twins[side];
        const neighbour = Math.floor(twin / 3);
        if (twin === NONE) boundary.push(side);
        else if (signs[neighbour] === 0) {
          // Triangles that agree run along their common side in opposite directions.
          signs[neighbour] = corners[twin] === corners[side] ? -signs[triangle] : signs[triangle];
          triangles.push(neighbour);
        }
      }
    }
    shells.push({ triangles, boundary });
  }
  return { shells, signs };
}
