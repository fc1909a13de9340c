import type { TrimPoint } from './chords.ts';

/** The search for the best ear takes the cube of the corners. */
const MAX_CORNERS = 48;

const doubledArea = (a: TrimPoint, b: TrimPoint, c: TrimPoint): number =>
  (b.u - a.u) * (c.v - a.v) - (b.v - a.v) * (c.u - a.u);

/** A corner on its edge counts too, or the rest of the polygon could be left with no area. */
function holdsCorner(polygon: readonly TrimPoint[], a: TrimPoint, b: TrimPoint, c: TrimPoint): boolean {
  for (const other of polygon) {
    if (other === a || other === b || other === c) continue;
    if (doubledArea(c, a, other) >= 0 && doubledArea(a, b, other) >= 0 && doubledArea(b, c, other) >= 0) return true;
  }
  return false;
}

/** The index of the ear that is least like a sliver, or -1. `aspect` is the cell's width over its height. */
function bestEar(polygon: readonly TrimPoint[], aspect: number): number {
  const { length } = polygon;
  let best = -1;
  let bestQuality = 0;
  for (let tip = 0; tip < length; tip++) {
    const a = polygon[tip > 0 ? tip - 1 : length - 1];
    const b = polygon[tip];
    const c = polygon[tip + 1 < length ? tip + 1 : 0];
    const alongU = (a.u - b.u) ** 2 + (b.u - c.u) ** 2 + (c.u - a.u) ** 2;
    const alongV = (a.v - b.v) ** 2 + (b.v - c.v) ** 2 + (c.v - a.v) ** 2;
    const quality = doubledArea(a, b, c) / (alongU + aspect * aspect * alongV);
    if (quality > bestQuality && !holdsCorner(polygon, a, b, c)) {
      best = tip;
      bestQuality = quality;
    }
  }
  return best;
}

/** Uses up an anticlockwise polygon, and adds its triangles' corners. False if it is too large, or not simple. */
export function clipEars(polygon: TrimPoint[], aspect: number, corners: TrimPoint[]): boolean {
  if (polygon.length > MAX_CORNERS) return false;
  while (polygon.length > 3) {
    const { length } = polygon;
    const tip = bestEar(polygon, aspect);
    if (tip < 0) return false;
    corners.push(polygon[tip > 0 ? tip - 1 : length - 1], polygon[tip], polygon[tip + 1 < length ? tip + 1 : 0]);
    for (let at = tip + 1; at < length; at++) polygon[at - 1] = polygon[at];
    polygon.pop();
  }
  if (polygon.length < 3) return true;
  corners.push(polygon[0], polygon[1], polygon[2]);
  return doubledArea(polygon[0], polygon[1], polygon[2]) > 0;
}
