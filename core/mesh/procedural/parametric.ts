// A formula on a lattice of parameters. Polygons end at the edges of holes, and never bridge a jump.
import { isUnbroken, type Mapping, type Sample, sampleBetween } from '../../geometry/procedural/mapping.ts';
import { cross, length, lerp, normalize, type Vec3 } from '../../geometry/vector.ts';
import type { Polygons } from './polygons.ts';

type DefinedSample = Required<Sample>;

const isDefined = (sample: Sample): sample is DefinedSample => sample.point !== undefined;

/** A hole's edge this many times as far out as the point beside it is a pole's. */
const STEEPEST_HOLE_EDGE = 1e3;

/** The last point before a hole. Undefined if the shape runs off to infinity there. */
export function holeEdgeBetween(mapping: Mapping, inside: Sample, hole: Sample): DefinedSample | undefined {
  let [last, beyond] = [inside, hole];
  for (let halvings = 0; halvings < 40; halvings++) {
    const middle = sampleBetween(mapping, last, beyond);
    if (middle.point) last = middle;
    else beyond = middle;
  }
  const bounded = length(last.point!) < STEEPEST_HOLE_EDGE * (1 + length(inside.point!));
  return bounded && isUnbroken(mapping, inside, last) ? (last as DefinedSample) : undefined;
}

/** What there is of the way from one sample to the next, with its ends. Undefined if the shape jumps on it. */
type Walk = (from: Sample, to: Sample) => readonly DefinedSample[] | undefined;

function walkOn(mapping: Mapping): Walk {
  const holeEdges = new Map<string, DefinedSample | undefined>();
  const holeEdge = (inside: Sample, hole: Sample): DefinedSample | undefined => {
    const key = `${inside.at.join()} ${hole.at.join()}`;
    if (!holeEdges.has(key)) holeEdges.set(key, holeEdgeBetween(mapping, inside, hole));
    return holeEdges.get(key);
  };
  return (from, to) => {
    if (isDefined(from) && isDefined(to)) return isUnbroken(mapping, from, to) ? [from, to] : undefined;
    if (!from.point && !to.point) return [];
    const ends = isDefined(from) ? [from, holeEdge(from, to)] : [holeEdge(to, from), to as DefinedSample];
    return ends.every((end) => end !== undefined) ? [...new Set(ends)] : undefined;
  };
}

export function segmentsAlong(mapping: Mapping, parameters: readonly (readonly number[])[]): Polygons<DefinedSample> {
  const walk = walkOn(mapping);
  const samples = parameters.map((at) => mapping.sample(at));
  return samples
    .slice(1)
    .map((to, i) => walk(samples[i], to) ?? [])
    .filter((ends) => ends.length > 1);
}

/** A quad for each whole cell, and what is left of the two triangles of any other. */
export function polygonsOver(mapping: Mapping, us: readonly number[], vs: readonly number[]): Polygons<DefinedSample> {
  const walk = walkOn(mapping);
  const around = (...corners: Sample[]): DefinedSample[] => {
    const sides = corners.map((from, i) => walk(from, corners[(i + 1) % corners.length]));
    return sides.every((side) => side !== undefined) ? [...new Set(sides.flat())] : [];
  };
  const rows = us.map((u) => vs.map((v) => mapping.sample([u, v])));
  const polygons: DefinedSample[][] = [];
  for (let i = 1; i < us.length; i++) {
    for (let j = 1; j < vs.length; j++) {
      const cell = [rows[i - 1][j - 1], rows[i][j - 1], rows[i][j], rows[i - 1][j]];
      const [a, b, c, d] = cell;
      const quad = cell.every(isDefined) ? around(...cell) : [];
      polygons.push(...(quad.length > 0 ? [quad] : [around(a, b, c), around(a, c, d)]));
    }
  }
  return polygons.filter((polygon) => polygon.length > 2);
}

/** Where the derivatives give none, as at a pole or an apex, it is taken from just beside. */
export function normalOn(mapping: Mapping, { at }: Sample): Vec3 {
  const [[u0, u1], [v0, v1]] = mapping.ranges;
  const middle: Vec3 = [0.49 * u0 + 0.51 * u1, 0.52 * v0 + 0.48 * v1, 0];
  for (const share of [0, 1e-6, -1e-6, 1e-3]) {
    const [[, alongV], [alongU]] = mapping.derivatives(lerp([at[0], at[1], 0], middle, share), 1);
    const [speedU, speedV] = [length(alongU) * (u1 - u0), length(alongV) * (v1 - v0)];
    const normal = cross(normalize(alongU), normalize(alongV));
    if (Math.min(speedU, speedV) > 1e-12 * Math.max(speedU, speedV) && length(normal) > 1e-12) return normalize(normal);
  }
  return [0, 0, 1];
}
