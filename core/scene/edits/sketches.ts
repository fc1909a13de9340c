// The curves that can be drawn by clicking.
import { HIGHEST_ORDER } from '../../geometry/basis.ts';
import { CUBIC } from '../../geometry/forms/fitting.ts';
import type { Curve } from '../../geometry/types.ts';
import { add, cross, dot, length, normalize, scale, subtract, type Vec3 } from '../../geometry/vector.ts';

export interface Sketch {
  readonly name: string;
  readonly prompt: string;
  /** It is finished at this many points, if not before. */
  readonly most?: number;
  /** Whether a click on its first point closes it. */
  readonly closes?: boolean;
  /** Undefined if the points make no curve. `normal` is that of the plane being drawn on. */
  through(points: readonly Vec3[], closed: boolean, normal: Vec3): Curve | undefined;
}

const CONTROL_POINTS = 'click its control points';
const PASSES = 'click points for it to pass through';

function open(name: string, prompt: string, make: (points: readonly Vec3[], closed: boolean) => Curve): Sketch {
  return {
    name,
    prompt,
    closes: true,
    through: (points, closed) => (points.length < 2 ? undefined : make(points, closed)),
  };
}

/** Catmull and Rom's: half the step from each point's one neighbour to the other. */
function tangentsThrough(points: readonly Vec3[], closed: boolean): Vec3[] {
  return points.map((point, i) => {
    const before = closed ? points.at(i - 1) : points[i - 1];
    const after = points[closed ? (i + 1) % points.length : i + 1];
    return scale(subtract(after ?? point, before ?? point), before && after ? 0.5 : 1);
  });
}

function circleThrough([centre, rim]: readonly Vec3[], _closed: boolean, normal: Vec3): Curve | undefined {
  const radius = rim && subtract(rim, centre);
  const side = rim && cross(normal, radius);
  if (!side || length(side) === 0) return undefined;
  return { kind: 'arc-curve', centre, axes: [radius, scale(normalize(side), length(radius))] };
}

function arcThrough([start, middle, end]: readonly Vec3[]): Curve | undefined {
  if (!end) return undefined;
  const [a, b] = [subtract(middle, start), subtract(end, start)];
  const normal = cross(a, b);
  if (length(normal) <= 1e-9 * length(a) * length(b)) return undefined;
  const toCentre = scale(cross(subtract(scale(b, dot(a, a)), scale(a, dot(b, b))), normal), 0.5 / dot(normal, normal));
  const first = scale(toCentre, -1);
  const second = cross(normalize(normal), first);
  const last = subtract(b, toCentre);
  const degrees = (Math.atan2(dot(last, second), dot(last, first)) * 180) / Math.PI;
  return { kind: 'arc-curve', centre: add(start, toCentre), axes: [first, second], angles: [0, (degrees + 360) % 360] };
}

export const SKETCHES = {
  bSpline: open('B-spline', CONTROL_POINTS, (points, closed) =>
    closed
      ? { kind: 'b-spline-curve', points, order: CUBIC, ends: 'closed' }
      : { kind: 'b-spline-curve', points, order: Math.min(CUBIC, points.length) },
  ),
  bezier: {
    ...open('Bézier curve', CONTROL_POINTS, (points) => ({ kind: 'bezier-curve', points })),
    most: HIGHEST_ORDER,
    closes: false,
  },
  natural: open('Natural spline', PASSES, (points, closed) => ({
    kind: 'natural-curve',
    points,
    closed,
    spacing: 'centripetal',
  })),
  catmullRom: open('Catmull–Rom spline', PASSES, (points, closed) => ({ kind: 'catmull-rom-curve', points, closed })),
  hermite: open('Hermite curve', PASSES, (points, closed) => ({
    kind: 'hermite-curve',
    points,
    tangents: tangentsThrough(points, closed),
    closed,
  })),
  polyline: open('Polyline', 'click its corners', (points, closed) => ({ kind: 'polyline-curve', points, closed })),
  circle: { name: 'Circle', prompt: 'click its centre, then its rim', most: 2, through: circleThrough },
  arc: { name: 'Arc', prompt: 'click its start, a point on it, and its end', most: 3, through: arcThrough },
} satisfies Record<string, Sketch>;
