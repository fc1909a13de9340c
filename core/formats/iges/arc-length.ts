// Reparametrisation by arc length, for the rails of ruled surfaces (118, form 0).
import { arcLengthOf } from '../../geometry/analysis/arc-length.ts';
import { parameterAt, worldCurveOf } from '../../geometry/analysis/world-shapes.ts';
import { piecewiseBasis } from '../../geometry/basis.ts';
import { subdivide } from '../../geometry/breaks.ts';
import type { NurbsCurve } from '../../geometry/types.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import { sizeOf } from '../loops.ts';
import { fitted } from './fit.ts';

/** As a share of a rail's size, or of its length. */
const TOLERANCE = 1e-6;
const MAX_PIECES = 2048;
/** Irregular, so that no symmetry of a rail hides a difference in pace. */
const CHECKPOINTS = subdivide([0.013, 0.979], 22);

/** Whether equal shares of two curves' parameters are equal shares of their lengths. A point keeps pace with anything. */
export function keepPace(first: NurbsCurve, second: NurbsCurve): boolean {
  if (sizeOf([first]) === 0 || sizeOf([second]) === 0) return true;
  const [a, b] = [first, second].map((curve) => {
    const path = worldCurveOf(curve);
    const { length, distanceAt } = arcLengthOf(path);
    return CHECKPOINTS.map((share) => distanceAt(parameterAt(path.breaks, share)) / length);
  });
  return a.every((share, at) => Math.abs(share - b[at]) <= TOLERANCE);
}

/** The curve on 0..1 at a steady speed. That is exact for a polyline; cubics are fitted to any other. */
export function byArcLength(curve: NurbsCurve): NurbsCurve {
  const path = worldCurveOf(curve);
  const arc = arcLengthOf(path);
  const shares = path.breaks.map((t, at) => (at === path.breaks.length - 1 ? 1 : arc.distanceAt(t) / arc.length));
  const breaks = shares.filter((share, at) => at === shares.length - 1 || shares[at + 1] - share > TOLERANCE ** 2);
  const pointAt = (share: number): Vec3 => path.derivatives(arc.parameterAt(share * arc.length), 0)[0];
  if (curve.order === 2) return { kind: 'nurbs-curve', ...piecewiseBasis(2, breaks), points: breaks.map(pointAt) };
  const tolerance = TOLERANCE * sizeOf([curve]);
  return fitted(pointAt, breaks, [tolerance, tolerance, tolerance], MAX_PIECES);
}
