// Where a file gives a face's boundary only in space, finds it in the surface's parameters, by point inversion.
import { closestOnSurface } from '../../geometry/analysis/closest.ts';
import { worldCurveOf, type WorldSurface, worldSurfaceOf } from '../../geometry/analysis/world-shapes.ts';
import { boundsOf, diagonalOf } from '../../geometry/bounds.ts';
import { subdivide } from '../../geometry/breaks.ts';
import type { NurbsCurve, NurbsSurface } from '../../geometry/types.ts';
import {
  add,
  clamp,
  distance,
  dot,
  type Interval,
  lerp,
  type PerDirection,
  subtract,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.ts';
import { domainsOf } from '../nurbs.ts';
import { fitted } from './fit.ts';

/** Shares of a surface's size, and of its domain. */
const COINCIDENT = 1e-6;
const FIT_TOLERANCE = 1e-6;
const MAX_STEPS = 12;
const MAX_HALVINGS = 6;
/** A curve that lies far off its surface projects as noise, which no number of pieces would follow. */
const MAX_PIECES_PER_SAMPLE = 8;

/** The parameters nearest a point, and how far off the surface it is. */
interface Projection {
  readonly at: Vec3;
  readonly miss: number;
}

/** The foot of a curve's point. */
interface CurveProjection extends Projection {
  readonly t: number;
}

/** A surface's parameters, which run on past the seam where it is closed. */
export class SurfaceProjector {
  readonly domains: PerDirection<Interval>;
  readonly widths: Vec2;
  /** The width of the domain where the surface is closed, and otherwise 0. */
  readonly periods: Vec2;
  private readonly face: WorldSurface;
  private readonly size: number;

  constructor(surface: NurbsSurface) {
    this.face = worldSurfaceOf(surface);
    this.size = diagonalOf(boundsOf(surface.points.flat())!);
    this.domains = domainsOf(surface);
    const [[left, right], [bottom, top]] = this.domains;
    this.widths = [right - left, top - bottom];
    const period = (axis: 0 | 1): number => {
      const [first, last] = this.domains[axis].map((edge) => this.pointsAcross(axis, edge));
      return first.every((point, at) => this.coincide(point, last[at])) ? this.widths[axis] : 0;
    };
    this.periods = [period(0), period(1)];
  }

  private coincide(a: Vec3, b: Vec3): boolean {
    return distance(a, b) <= COINCIDENT * this.size;
  }

  /** Some points at which one parameter has the given value. */
  private pointsAcross(axis: 0 | 1, value: number): Vec3[] {
    const [from, to] = this.domains[1 - axis];
    return [0, 0.27, 0.61, 1].map((share) => {
      const other = from + share * (to - from);
      return this.face.derivatives(axis ? other : value, axis ? value : other, 0)[0][0];
    });
  }

  /** Whether the surface shrinks to a point where one parameter has this value. */
  isPole(axis: 0 | 1, value: number): boolean {
    return this.pointsAcross(axis, this.inDomain(axis, value)).every(
      (point, _, [first]) => distance(point, first) <= 100 * COINCIDENT * this.size,
    );
  }

  private inDomain(axis: number, value: number): number {
    const period = this.periods[axis];
    const [from, to] = this.domains[axis];
    return period ? value - period * Math.floor((value - from) / period) : clamp(value, from, to);
  }

  /** By Gauss–Newton steps. The damping leaves alone a parameter that has no effect, as at a pole. */
  private descend(target: Vec3, start: Vec3): Projection {
    const { widths, periods } = this;
    let at = start;
    for (let step = 0; ; step++) {
      const [[point, dv], [du]] = this.face.derivatives(this.inDomain(0, at[0]), this.inDomain(1, at[1]), 1);
      const offset = subtract(target, point);
      const [e, g] = [du, dv].map(
        (tangent, axis) => dot(tangent, tangent) + ((COINCIDENT * this.size) / widths[axis]) ** 2,
      );
      const [f, p, q] = [dot(du, dv), dot(offset, du), dot(offset, dv)];
      const [u, v] = [g * p - f * q, e * q - f * p].map((move, axis) => {
        const next = at[axis] + clamp(move / (e * g - f * f) || 0, -widths[axis] / 8, widths[axis] / 8);
        return periods[axis] ? next : this.inDomain(axis, next);
      });
      const settled = Math.abs(u - at[0]) / widths[0] + Math.abs(v - at[1]) / widths[1] < 1e-10;
      at = [u, v, 0];
      if (settled || step === MAX_STEPS) return { at, miss: distance(target, point) };
    }
  }

  /** The whole periods nearest to a step. */
  periodsIn(step: Vec3): Vec3 {
    const [u, v] = this.periods.map((period, axis) => (period ? period * Math.round(step[axis] / period) : 0));
    return [u, v, 0];
  }

  /** Searches the whole surface only if the way from `near` ends much farther off than `near` was. */
  private locate(target: Vec3, near?: Projection): Projection {
    const local = near && this.descend(target, near.at);
    if (local && local.miss < 1e-4 * this.size + 2 * near.miss) return local;
    const { parameters, distance: least } = closestOnSurface(this.face, target);
    if (local && local.miss < 2 * least) return local;
    const { at, miss } = this.descend(target, [...parameters, 0]);
    return { at: near ? add(at, this.periodsIn(subtract(near.at, at))) : at, miss };
  }

  /** The curve in the parameters. It is followed outward from its middle, since its ends may be poles. */
  project(curve: NurbsCurve): NurbsCurve {
    const path = worldCurveOf(curve);
    const pointAt = (t: number): Vec3 => path.derivatives(t, 0)[0];
    // Close to a pole the parameters change fast, so the steps shorten there.
    const march = (from: CurveProjection, t: number, halvings: number): CurveProjection[] => {
      const to = { t, ...this.locate(pointAt(t), from) };
      const short = this.widths.every((width, axis) => Math.abs(to.at[axis] - from.at[axis]) < width / 12);
      if (short || halvings === 0) return [to];
      const half = march(from, (from.t + t) / 2, halvings - 1);
      return [...half, ...march(half.at(-1)!, t, halvings - 1)];
    };
    const marks = subdivide(path.breaks, Math.max(2, Math.ceil(24 / path.breaks.length)));
    const middle = marks.length >> 1;
    const start = { t: marks[middle], ...this.locate(pointAt(marks[middle])) };
    const [back, on] = [marks.slice(0, middle).reverse(), marks.slice(middle + 1)].map((way) => {
      const passed = [start];
      for (const t of way) passed.push(...march(passed.at(-1)!, t, MAX_HALVINGS));
      return passed;
    });
    const projections = [...back.reverse(), ...on.slice(1)];

    let next = 1;
    const parametersAt = (t: number): Vec3 => {
      while (next > 1 && projections[next - 1].t > t) next--;
      while (next < projections.length - 1 && projections[next].t < t) next++;
      const [before, after] = [projections[next - 1], projections[next]];
      return this.descend(pointAt(t), lerp(before.at, after.at, (t - before.t) / (after.t - before.t))).at;
    };
    const tolerance: Vec2 = [FIT_TOLERANCE * this.widths[0], FIT_TOLERANCE * this.widths[1]];
    return fitted(parametersAt, path.breaks, tolerance, MAX_PIECES_PER_SAMPLE * projections.length);
  }
}
