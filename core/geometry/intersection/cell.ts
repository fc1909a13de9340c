// A part of one Bézier span of a shape, with bounds on where it lies and which way it faces.
import { type Bounds, boundsOf, centreOf, diagonalOf } from '../bounds.ts';
import { cross, dot, type Interval, length, lengthOf, normalize, type PerDirection, type Vec3 } from '../vector.ts';

/** Control points of four numbers, with their weights multiplied in. A curve has one row. */
export interface BezierNet {
  readonly orders: PerDirection<number>;
  /** Not a typed array, which would cost more to make than a split does. */
  readonly numbers: readonly number[];
  readonly domain: PerDirection<Interval>;
}

/** Holds a curve's tangents or a surface's normals. */
interface Cone {
  readonly axis: Vec3;
  /** In radians from the axis. */
  readonly spread: number;
}

/** The most that a row of the net measures, and that it turns by in radians. */
interface Stretch {
  readonly length: number;
  readonly turn: number;
}

/** Within these angles, Newton's method converges from the middle of a cell. */
const [GENTLE_SPREAD, GENTLE_TURN] = [0.3, 0.6];

const angleOf = (cosine: number): number => Math.acos(Math.min(Math.max(cosine, -1), 1));

function coneAround(directions: readonly Vec3[]): Cone {
  // prettier-ignore
  let x = 0, y = 0, z = 0;
  for (const direction of directions) {
    x += direction[0];
    y += direction[1];
    z += direction[2];
  }
  const axis = normalize([x, y, z]);
  let least = length(axis);
  for (const direction of directions) least = Math.min(least, dot(axis, direction));
  return { axis, spread: angleOf(least) };
}

/** De Casteljau's algorithm, on every row that runs in a direction. */
export function halvesOf({ orders, numbers, domain }: BezierNet, direction: number): [BezierNet, BezierNet] {
  const count = orders[direction];
  const rows = orders[1 - direction];
  const step = direction === 0 ? 4 * orders[1] : 4;
  const rowStep = direction === 0 ? 4 : 4 * orders[1];
  const before = numbers.slice();
  const after = numbers.slice();
  for (let row = 0; row < rows; row++) {
    for (let first = row * rowStep; first < row * rowStep + 4; first++) {
      for (let round = 1; round < count; round++) {
        for (let at = first; at < first + (count - round) * step; at += step)
          after[at] = (after[at] + after[at + step]) / 2;
        before[first + round * step] = after[first];
      }
    }
  }
  const [from, to] = domain[direction];
  const over = (range: Interval): PerDirection<Interval> => (direction === 0 ? [range, domain[1]] : [domain[0], range]);
  return [
    { orders, numbers: before, domain: over([from, (from + to) / 2]) },
    { orders, numbers: after, domain: over([(from + to) / 2, to]) },
  ];
}

export class Cell {
  readonly points: Vec3[] = [];
  readonly bounds: Bounds;
  readonly size: number;
  #form?: { readonly cone: Cone; readonly stretches: readonly Stretch[] };
  #halves?: readonly Cell[];

  /** Control points nearer each other than `negligible` are one, as at a pole. */
  constructor(
    readonly net: BezierNet,
    private readonly negligible = 0,
  ) {
    const { numbers } = net;
    for (let at = 0; at < numbers.length; at += 4) {
      const weight = numbers[at + 3];
      this.points.push([numbers[at] / weight, numbers[at + 1] / weight, numbers[at + 2] / weight]);
    }
    this.bounds = boundsOf(this.points)!;
    this.size = diagonalOf(this.bounds);
    this.negligible ||= 1e-7 * this.size;
  }

  get isCurve(): boolean {
    return this.net.orders[0] === 1;
  }

  get centre(): Vec3 {
    return centreOf(this.bounds);
  }

  /** The parameters of its middle. */
  get middle(): number[] {
    const { 0: u, 1: v } = this.net.domain;
    return [(u[0] + u[1]) / 2, (v[0] + v[1]) / 2];
  }

  get cone(): Cone {
    return this.form().cone;
  }

  get isGentle(): boolean {
    const { cone, stretches } = this.form();
    return cone.spread <= GENTLE_SPREAD && stretches.every(({ turn }) => turn <= GENTLE_TURN);
  }

  get halves(): readonly Cell[] {
    this.#halves ??= halvesOf(this.net, this.directionToSplit()).map((net) => new Cell(net, this.negligible));
    return this.#halves;
  }

  /** Where it lies along an axis. */
  extentAlong(axis: Vec3): Interval {
    let least = Infinity;
    let most = -Infinity;
    for (const point of this.points) {
      const along = dot(point, axis);
      if (along < least) least = along;
      if (along > most) most = along;
    }
    return [least, most];
  }

  /** A wedge at a pole stays as wide in angle however short it gets, so turning comes before length. */
  private directionToSplit(): number {
    const { stretches } = this.form();
    const turning = stretches.findIndex((one) => one.turn > GENTLE_TURN && one.length > 1e-3 * this.size);
    return turning >= 0 ? turning : Number(stretches[1].length >= stretches[0].length);
  }

  /** For each point, the unit vector to the next in a direction. It is absent at the end of a row, and at a pole. */
  private sidesAlong(direction: number): { sides: (Vec3 | undefined)[]; stretch: Stretch } {
    const { points, net } = this;
    const step = direction === 0 ? net.orders[1] : 1;
    const rowStep = direction === 0 ? 1 : net.orders[1];
    const sides = Array<Vec3 | undefined>(points.length);
    let longest = 0;
    let sharpest = 0;
    for (let row = 0; row < net.orders[1 - direction]; row++) {
      let total = 0;
      let turn = 0;
      let previous: Vec3 | undefined;
      for (let i = 1, at = row * rowStep; i < net.orders[direction]; i++, at += step) {
        const x = points[at + step][0] - points[at][0];
        const y = points[at + step][1] - points[at][1];
        const z = points[at + step][2] - points[at][2];
        const size = lengthOf(x, y, z);
        total += size;
        if (size <= this.negligible) continue;
        const unit: Vec3 = [x / size, y / size, z / size];
        if (previous) turn += angleOf(dot(previous, unit));
        sides[at] = unit;
        previous = unit;
      }
      longest = Math.max(longest, total);
      sharpest = Math.max(sharpest, turn);
    }
    return { sides, stretch: { length: longest, turn: sharpest } };
  }

  private form(): { readonly cone: Cone; readonly stretches: readonly Stretch[] } {
    if (this.#form) return this.#form;
    const u = this.sidesAlong(0);
    const v = this.sidesAlong(1);
    const directions = this.isCurve
      ? v.sides.filter((side) => side !== undefined)
      : cornerNormals(u.sides, v.sides, this.net.orders);
    this.#form = { cone: coneAround(directions), stretches: [u.stretch, v.stretch] };
    return this.#form;
  }
}

/** One of each shape. */
export type Cells = readonly [Cell, Cell];

/** At the four corners of each quadrilateral of a net. */
function cornerNormals(
  alongU: readonly (Vec3 | undefined)[],
  alongV: readonly (Vec3 | undefined)[],
  [rows, width]: PerDirection<number>,
): Vec3[] {
  const normals: Vec3[] = [];
  for (let at = 0; at < (rows - 1) * width; at++) {
    if (at % width === width - 1) continue;
    for (let corner = 0; corner < 4; corner++) {
      const u = alongU[at + (corner & 1)];
      const v = alongV[at + (corner >> 1) * width];
      if (!u || !v) continue;
      const normal = cross(u, v);
      const size = length(normal);
      if (size > 1e-7) normals.push([normal[0] / size, normal[1] / size, normal[2] / size]);
    }
  }
  return normals;
}
