import { type Bounds, boxHolds, controlPointBounds, diagonalOf } from '../bounds.ts';
import { subdivide } from '../breaks.ts';
import { distanceToSegment, projectOntoCurve } from '../segment.ts';
import { cross, dot, indices, normalize, scale, type Vec3 } from '../vector.ts';
import { type BoundaryCurve, boundaryCurvesOf } from './boundaries.ts';
import { type HalfEdge, type Junction, type Shell, shellsThrough } from './junctions.ts';
import { overlaps, widen } from './sweep-and-prune.ts';
import { parameterAt, type WorldCurve, type WorldSurface } from './world-shapes.ts';

/** Shares of the model's size. CAD trims only approximate their common edge. */
const EDGE_GAP = 1e-5;
const TRIM_GAP = 1e-3;

/** Irrational, so that they miss the corners where three boundary curves meet. */
const SAMPLE_SHARES = [0.2113, 0.5772, 0.866];

/** Enough to make each part of a boundary nearly straight. */
const LEAST_CHORDS = 32;

/** So many chords share a box, which spares measuring each. */
const CHORDS_IN_BOX = 8;

/** A path, and points along it. */
interface Chords {
  readonly path: WorldCurve;
  readonly marks: readonly number[];
  /** x y z at each mark. */
  readonly points: Float64Array;
  /** Each holds what lies within the gap of its part of the path, unless that part runs to infinity. */
  readonly boxes: readonly (Bounds | undefined)[];
}

function chordsOf(path: WorldCurve, gap: number): Chords {
  const marks = subdivide(path.breaks, Math.max(3, Math.ceil(LEAST_CHORDS / (path.breaks.length - 1))));
  const points = new Float64Array(3 * marks.length);
  marks.forEach((t, at) => points.set(path.derivatives(t, 0)[0], 3 * at));
  const boxes = indices(Math.ceil((marks.length - 1) / CHORDS_IN_BOX)).map((run) => {
    const first = run * CHORDS_IN_BOX;
    const box = controlPointBounds(points, 3 * first, 3 * Math.min(CHORDS_IN_BOX + 1, marks.length - first), 3);
    return box && widen(box, gap + diagonalOf(box) / 4);
  });
  return { path, marks, points, boxes };
}

/** The parameter nearest a point, on the part whose chord is nearest. A point far beyond the gap misses by infinity. */
function projectOnto({ path, marks, points, boxes }: Chords, point: Vec3, gap: number): { t: number; miss: number } {
  const pointAt = (mark: number): Vec3 => [points[3 * mark], points[3 * mark + 1], points[3 * mark + 2]];
  let i = 0;
  let least = Infinity;
  for (let run = 0; run < boxes.length; run++) {
    const box = boxes[run];
    if (!box || !boxHolds(box, point)) continue;
    const end = Math.min((run + 1) * CHORDS_IN_BOX, marks.length - 1);
    for (let chord = run * CHORDS_IN_BOX; chord < end; chord++) {
      const apart = distanceToSegment(point, pointAt(chord), pointAt(chord + 1));
      if (!(apart < least)) continue;
      i = chord;
      least = apart;
    }
  }
  if (least === Infinity) return { t: marks[0], miss: Infinity };
  const markAt = (share: number): number => marks[i] + share * (marks[i + 1] - marks[i]);
  const curve = (share: number): Vec3 => path.derivatives(markAt(share), 0)[0];
  // Far finer than the gap, so that of two boundary curves within it the nearer is known.
  const { t, miss } = projectOntoCurve(curve, pointAt(i), pointAt(i + 1), point, gap / 1000);
  return { t: markAt(t), miss };
}

/** The faces' boundary curves that pass through a point of one of them. That one comes first. */
function junctionsOf(faces: readonly WorldSurface[], size: number): Junction[] | undefined {
  const gap = size * (faces.some((face) => face.trims.length > 0) ? TRIM_GAP : EDGE_GAP);
  const boundaries = faces.flatMap((face, index) =>
    boundaryCurvesOf(face).flatMap((boundary) => {
      const chords = chordsOf(boundary, gap);
      const box = controlPointBounds(chords.points, 0, chords.points.length, 3);
      return box && diagonalOf(box) > gap
        ? { boundary, chords, index, box: widen(box, gap + diagonalOf(box) / 16) }
        : [];
    }),
  );
  const near = overlaps(boundaries.map(({ box }) => box));

  const junctions: Junction[] = [];
  for (const [at, own] of boundaries.entries()) {
    for (const share of SAMPLE_SHARES) {
      const t = parameterAt(own.boundary.breaks, share);
      const [point, tangent] = own.boundary.derivatives(t, 1);
      const matches = near[at]
        .filter((other) => boxHolds(boundaries[other].box, point))
        .map((index) => {
          const other = boundaries[index];
          const { t: nearest, miss } = projectOnto(other.chords, point, gap);
          return { other, t: nearest, miss };
        })
        .filter(({ miss }) => miss <= gap)
        .sort((a, b) => a.miss - b.miss);
      if (matches.length === 0) return undefined;

      const tied = matches.filter(({ miss }) => miss <= matches[0].miss + EDGE_GAP * size);
      junctions.push(
        [{ other: own, t }, ...tied].map(({ other: { boundary, index }, t: parameter }): HalfEdge => ({
          face: index,
          direction: Math.sign(dot(tangent, boundary.derivatives(parameter, 1)[1]) || 1) * boundary.sense,

          inward: () => inwardFrom(faces[index], boundary, parameter),
        })),
      );
    }
  }
  return junctions;
}

/** In the face's tangent plane, square to its boundary. */
function inwardFrom(face: WorldSurface, boundary: BoundaryCurve, t: number): Vec3 {
  const [[, alongV], [alongU]] = face.derivatives(...boundary.parametersAt(t), 1);
  return normalize(scale(cross(cross(alongU, alongV), boundary.derivatives(t, 1)[1]), boundary.sense));
}

/**
 * Undefined unless every boundary meets another. A boundary may meet several, as at a T-junction or where solids touch.
 * `volumes` has each face's share of a volume, by the divergence theorem.
 */
export function closedShells(
  faces: readonly WorldSurface[],
  volumes: readonly number[],
  size: number,
): Shell[] | undefined {
  const junctions = junctionsOf(faces, size);
  return junctions && shellsThrough(junctions, volumes);
}
