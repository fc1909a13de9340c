// One Bézier span of a curve or surface, in world space. It is smooth, and goes on smoothly past its domain.
import { InputError } from '../../errors.ts';
import { createArrayPool } from '../array-pool.ts';
import { type Basis, breaksOf, countOf, findSpan, multiplicityOf, repeated } from '../basis.ts';
import { refined } from '../change-of-basis.ts';
import { changeAlong, type SurfaceSpline } from '../coefficients.ts';
import { PointEvaluator } from '../point-evaluator.ts';
import {
  clamp,
  type Direction,
  indices,
  type Interval,
  lengthOf,
  type PerDirection,
  type Vec2,
  type Vec3,
} from '../vector.ts';
import { type BezierNet, Cell, halvesOf } from './cell.ts';
import { TangentFrame } from './tangent-frame.ts';

/** Where a point lies over a surface. */
export interface Foot {
  readonly at: Vec2;
  readonly normal: Vec3;
  readonly height: number;
}

const allocateDoubles = createArrayPool(Float64Array);

const MAX_HALVINGS = 10;
const PROJECTION_STEPS = 8;

export class Piece {
  readonly cell: Cell;
  readonly domain: PerDirection<Interval>;
  #evaluator?: PointEvaluator;
  #frame?: TangentFrame;

  constructor(net: BezierNet) {
    this.cell = new Cell(net);
    this.domain = net.domain;
  }

  /** Valid until the piece is next evaluated. A curve's parameter is v. */
  evaluatedAt(u: number, v: number): PointEvaluator {
    this.#evaluator ??= new PointEvaluator(splineOf(this.cell.net));
    return this.#evaluator.moveTo(u, v);
  }

  /** Valid until the next call. */
  frameAt(u: number, v: number): TangentFrame {
    this.#frame ??= new TangentFrame();
    return this.#frame.set(this.evaluatedAt(u, v).result);
  }

  /** The foot of the perpendicular from a nearby point, perhaps past the domain. */
  project(target: Vec3, start: readonly number[], tolerance: number): Foot | undefined {
    let u = start[0];
    let v = start[1];
    for (let step = 0; step < PROJECTION_STEPS; step++) {
      const frame = this.frameAt(u, v);
      const { normalX, normalY, normalZ } = frame;
      const x = target[0] - frame.x;
      const y = target[1] - frame.y;
      const z = target[2] - frame.z;
      const height = x * normalX + y * normalY + z * normalZ;
      const aside = lengthOf(x - height * normalX, y - height * normalY, z - height * normalZ);
      if (aside <= 0.1 * tolerance + 1e-3 * Math.abs(height))
        return { at: [u, v], normal: [normalX, normalY, normalZ], height };
      u += frame.changeOfU(x, y, z);
      v += frame.changeOfV(x, y, z);
    }
    return undefined;
  }

  clamped([u, v]: readonly number[]): Vec2 {
    return [clamp(u, ...this.domain[0]), clamp(v, ...this.domain[1])];
  }
}

function splineOf({ orders, numbers, domain }: BezierNet): SurfaceSpline {
  const [u, v] = orders.map((order, axis) => ({
    order,
    knots: indices(2 * order).map((at) => domain[axis][at < order ? 0 : 1]),
  }));
  const coefficients = allocateDoubles(numbers.length);
  coefficients.set(numbers);
  return { bases: [u, v], dimension: 4, rational: true, coefficients };
}

/** Control points bound a shape only if their weights have one sign, which they come to as the net is split. */
function withBoundingNets(net: BezierNet, halvings: number): BezierNet[] {
  const weights = net.numbers.filter((_, at) => at % 4 === 3);
  if (weights.every((weight) => weight * weights[0] > 0)) return [net];
  if (halvings === MAX_HALVINGS) throw new InputError('A shape that runs off to infinity cannot be intersected.');
  return halvesOf(net, net.orders[0] === 1 ? 1 : halvings % 2).flatMap((half) => withBoundingNets(half, halvings + 1));
}

/** With each break a full knot, so that every span's Bézier points are among its own. */
function inBezierForm(spline: SurfaceSpline, direction: Direction, axis: number): SurfaceSpline {
  const basis = spline.bases[axis];
  const breaks = breaksOf(basis);
  const missing = breaks.flatMap((knot) => repeated(knot, Math.max(basis.order - 1 - multiplicityOf(basis, knot), 0)));
  return missing.length > 0 ? changeAlong(spline, direction, (curve) => refined(curve, missing)) : spline;
}

/** Each span's range, and the index of its first control point. */
function spansAlong(basis: Basis): { range: Interval; first: number }[] {
  const breaks = breaksOf(basis);
  return breaks
    .slice(1)
    .map((to, i) => ({ range: [breaks[i], to], first: findSpan(basis, breaks[i]) - basis.order + 1 }));
}

/** A curve is given as a surface of one row. */
export function piecesOf(given: SurfaceSpline): Piece[] {
  const { bases, coefficients, dimension } = (['u', 'v'] as const).reduce(inBezierForm, given);
  const orders = [bases[0].order, bases[1].order] as const;
  const [rows, columns] = bases.map(spansAlong);
  return rows.flatMap((row) =>
    columns.flatMap((column) => {
      const numbers: number[] = [];
      for (let i = row.first; i < row.first + orders[0]; i++) {
        for (let j = column.first; j < column.first + orders[1]; j++) {
          const at = (i * countOf(bases[1]) + j) * dimension;
          numbers.push(
            coefficients[at],
            coefficients[at + 1],
            coefficients[at + 2],
            dimension === 4 ? coefficients[at + 3] : 1,
          );
        }
      }
      return withBoundingNets({ orders, numbers, domain: [row.range, column.range] }, 0).map((net) => new Piece(net));
    }),
  );
}

/** A piece of each of the two shapes. Their parameters go together as u v s t. */
export type Pair = readonly [Piece, Piece];

export const domainsOf = ([a, b]: Pair): Interval[] => [a.domain[0], a.domain[1], b.domain[0], b.domain[1]];
