import { endsOf } from '../parametric.ts';
import { add, scale, type Vec2, type Vec3 } from '../vector.ts';
import { type WorldCurve, worldCurveOf, type WorldSurface } from './world-shapes.ts';

/** `u0` is the edge on which u is least. */
export type Edge = 'u0' | 'u1' | 'v0' | 'v1';

export interface BoundaryCurve extends WorldCurve {
  /** Absent for a trim curve. */
  readonly edge?: Edge;
  /** 1 if the face lies to its left in the parameter plane, else -1. */
  readonly sense: number;
  parametersAt(t: number): Vec2;
}

const EDGES: readonly Edge[] = ['u0', 'u1', 'v0', 'v1'];

/** The direction that runs across an edge, and the end of it that the edge is at. */
export const edgeLocation = (edge: Edge): { across: 0 | 1; end: 0 | 1 } => ({
  across: edge[0] === 'u' ? 0 : 1,
  end: edge[1] === '0' ? 0 : 1,
});

export function edgeCurve(face: WorldSurface, edge: Edge): BoundaryCurve {
  const { across, end } = edgeLocation(edge);
  const fixed = endsOf(face.breaks[across])[end];
  const parametersAt = (t: number): Vec2 => (across === 0 ? [fixed, t] : [t, fixed]);
  return {
    edge,
    sense: across === end ? -1 : 1,
    breaks: face.breaks[1 - across],
    parametersAt,
    derivatives(t, highest) {
      const all = face.derivatives(...parametersAt(t), highest);
      return across === 0 ? all[0] : all.map((row) => row[0]);
    },
  };
}

/** The derivatives of a curve on a surface, from the surface's and from its own in the parameter plane. */
function chainRule(d: readonly Vec3[][], [, first, second]: readonly Vec3[]): Vec3[] {
  const along = (step: Vec3): Vec3 => add(scale(d[1][0], step[0]), scale(d[0][1], step[1]));
  if (!second) return [d[0][0], along(first)];
  const [du, dv] = first;
  const bending = [scale(d[2][0], du * du), scale(d[1][1], 2 * du * dv), scale(d[0][2], dv * dv)];
  return [d[0][0], along(first), bending.reduce(add, along(second))];
}

/** Has two derivatives. */
function trimCurve(face: WorldSurface, trim: WorldCurve): BoundaryCurve {
  return {
    sense: 1,
    breaks: trim.breaks,
    parametersAt(t) {
      const [[u, v]] = trim.derivatives(t, 0);
      return [u, v];
    },
    derivatives(t, highest) {
      const inPlane = trim.derivatives(t, highest);
      const d = face.derivatives(inPlane[0][0], inPlane[0][1], highest);
      return highest === 0 ? d[0] : chainRule(d, inPlane);
    },
  };
}

/** A face's trim curves, or its four edges if it has none. */
export function boundaryCurvesOf(face: WorldSurface): BoundaryCurve[] {
  if (face.trims.length === 0) return EDGES.map((edge) => edgeCurve(face, edge));
  return face.trims.flat().map((curve) => trimCurve(face, worldCurveOf(curve)));
}
