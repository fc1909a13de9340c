import { boundsOf, diagonalOf } from '../bounds.ts';
import { dot } from '../vector.ts';
import { bordersOf } from './borders.ts';
import { closestOnPath } from './closest.ts';
import { pathSamples } from './extent.ts';
import { overlaps, widen } from './neighbours.ts';
import { type Face, parameterAt } from './placed.ts';

/** Faces that enclose a volume, each with the sign that makes its normal agree with the first one's. */
export type Shell = ReadonlyMap<number, number>;

/** Shares of the model's size. CAD trims only approximate their common edge. */
const EDGE_GAP = 1e-5;
const TRIM_GAP = 1e-3;

/** Irrational, so that they miss the corners where three borders meet. */
const PROBES = [0.2113, 0.5772, 0.866];

/** Undefined unless every border meets another. A border may meet several, as at a T-junction. */
export function closedShells(faces: readonly Face[], size: number): Shell[] | undefined {
  const gap = size * (faces.some((face) => face.trims.length > 0) ? TRIM_GAP : EDGE_GAP);
  const borders = faces.flatMap((face, index) =>
    bordersOf(face).flatMap((border) => {
      const box = boundsOf(pathSamples(border));
      return box && diagonalOf(box) > gap ? { border, index, box: widen(box, gap + diagonalOf(box) / 16) } : [];
    }),
  );
  const near = overlaps(borders.map(({ box }) => box));
  const links = faces.map((): [face: number, sign: number][] => []);
  for (const [at, { border, index }] of borders.entries()) {
    for (const share of PROBES) {
      const [point, tangent] = border.derivatives(parameterAt(border.breaks, share), 1);
      const [match] = near[at]
        .map((other) => borders[other])
        .filter(({ box }) => point.every((x, axis) => box.min[axis] <= x && x <= box.max[axis]))
        .map((other) => ({ other, ...closestOnPath(other.border, point) }))
        .sort((a, b) => a.distance - b.distance);
      if (!(match?.distance <= gap)) return undefined;
      // Faces that agree run along their common border in opposite directions.
      const along = dot(tangent, match.other.border.derivatives(match.parameters, 1)[1]);
      const sign = along * border.sense * match.other.border.sense > 0 ? -1 : 1;
      links[index].push([match.other.index, sign]);
    }
  }

  const shells: Shell[] = [];
  const seen = new Set<number>();
  for (const first of faces.keys()) {
    if (seen.has(first)) continue;
    const shell = new Map([[first, 1]]);
    for (const [face, sign] of shell) {
      seen.add(face);
      for (const [other, flip] of links[face]) if (!shell.has(other) && !seen.has(other)) shell.set(other, sign * flip);
    }
    shells.push(shell);
  }
  return shells;
}
