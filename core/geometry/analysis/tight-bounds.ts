import { type Bounds, boundsOf, centreOf, diagonalOf } from '../bounds.ts';
import { subdivide } from '../breaks.ts';
import type { Vec3 } from '../vector.ts';
import { boundaryCurvesOf } from './boundaries.ts';
import { closestOnCurve, closestOnSurface } from './closest.ts';
import type { WorldCurve, WorldSurface } from './world-shapes.ts';

/** Seen from this many sizes away, the nearest point is the outermost one to about 1e-12. */
const FAR = 1e6;

export function pathSamples(path: WorldCurve): Vec3[] {
  return subdivide(path.breaks, Math.ceil(8 / (path.breaks.length - 1))).map((u) => path.derivatives(u, 0)[0]);
}

function faceSamples(face: WorldSurface): Vec3[] {
  const [us, vs] = face.breaks.map((breaks) => subdivide(breaks, 4));
  return us.flatMap((u) => vs.map((v) => face.derivatives(u, v, 0)[0][0]));
}

/** The box of the shapes themselves, trims included, and not of their control points. */
export function tightBounds(
  paths: readonly WorldCurve[],
  faces: readonly WorldSurface[],
  points: readonly Vec3[],
): Bounds | undefined {
  const shapes = [
    ...paths.map((path) => ({
      box: boundsOf(pathSamples(path)),
      nearest: (to: Vec3) => closestOnCurve(path, to).point,
    })),
    ...faces.map((face) => ({
      box: boundsOf([...faceSamples(face), ...boundaryCurvesOf(face).flatMap(pathSamples)]),
      nearest: (to: Vec3) => closestOnSurface(face, to).point,
    })),
  ];
  const outermost: Vec3[] = [];
  for (const axis of [0, 1, 2]) {
    for (const sign of [-1, 1]) {
      // Samples can miss a bulge, so a shape is searched if it comes anywhere near the best so far.
      const candidates = shapes.flatMap(({ box, nearest }) => {
        if (!box) return [];
        const margin = (box.max[axis] - box.min[axis]) / 4;
        return { box, nearest, upperBound: sign * (sign > 0 ? box.max : box.min)[axis] + margin };
      });
      let best = -Infinity;
      for (const { box, nearest, upperBound } of candidates.sort((a, b) => b.upperBound - a.upperBound)) {
        if (upperBound <= best) break;
        const away: [number, number, number] = [...centreOf(box)];
        away[axis] += sign * FAR * diagonalOf(box);
        const point = nearest(away);
        outermost.push(point);
        best = Math.max(best, sign * point[axis]);
      }
    }
  }
  return boundsOf([...outermost, ...points]);
}
