// Shapes whose control points stay in a typed array until someone reads `points` or `weights`.
//
// A bicubic patch is 21 arrays as plain data, which take thirty times as long to make and collect as its packed form.
// To callers a packed shape is plain data all the same: its fields are its own and enumerable, and its prototype is
// Object's, so it compares, spreads, prints as JSON and clones as any other. Hot code asks `packedNetOf` first.
import type { Basis } from './basis.ts';
import { PrivateFieldHost } from './memoize.ts';
import type { BezierCurve, BezierSurface, NurbsCurve, NurbsSurface } from './types.ts';
import type { Vec3 } from './vector.ts';

/** Control points row by row, with v varying fastest. A curve is one row. */
export interface PackedNet {
  /** Shared with other nets, and never changed. */
  readonly numbers: Float64Array;
  readonly start: number;
  readonly rows: number;
  readonly columns: number;
  /** Numbers in each point. With 4 the last is a weight, already multiplied into the others, as OpenGL has it. */
  readonly size: number;
}

export const numbersOf = ({ numbers, start, rows, columns, size }: PackedNet): Float64Array =>
  numbers.subarray(start, start + rows * columns * size);

function mapNet<Value>({ start, rows, columns, size }: PackedNet, valueAt: (offset: number) => Value): Value[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (__, column) => valueAt(start + (row * columns + column) * size)),
  );
}

function plainPoints(net: PackedNet): Vec3[][] {
  const { numbers, size } = net;
  return mapNet(net, (at) => {
    const weight = size === 4 ? numbers[at + 3] || 1 : 1;
    return [numbers[at] / weight, numbers[at + 1] / weight, numbers[at + 2] / weight];
  });
}

const plainWeights = (net: PackedNet): number[][] => mapNet(net, (at) => net.numbers[at + 3]);

type NetField = 'points' | 'weights';

/** Keeps the net in private fields of the shape, which no copy or comparison sees. */
class Packed extends PrivateFieldHost {
  #net: PackedNet | undefined;
  #plain: Partial<Record<NetField, unknown>> | undefined;

  constructor(shape: object, net: PackedNet) {
    super(shape);
    this.#net = net;
  }

  static netOf(shape: object): PackedNet | undefined {
    return #net in shape ? shape.#net : undefined;
  }

  static read(shape: Packed, field: NetField): unknown {
    shape.#plain ??= Packed.#unpack(shape);
    return shape.#plain[field];
  }

  static write(shape: Packed, field: NetField, value: unknown): void {
    shape.#plain = { ...(shape.#plain ?? Packed.#unpack(shape)), [field]: value };
    shape.#net = undefined;
  }

  static #unpack(shape: Packed): Partial<Record<NetField, unknown>> {
    const net = shape.#net!;
    const points = plainPoints(net);
    const weights = net.size === 4 ? plainWeights(net) : undefined;
    const isCurve = (shape as unknown as { kind: string }).kind.endsWith('curve');
    return isCurve ? { points: points[0], weights: weights?.[0] } : { points, weights };
  }
}

/** One pair of functions serves every shape, so that all shapes of a kind have one hidden class. */
const accessorOf = (field: NetField): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: Packed) {
    return Packed.read(this, field);
  },
  set(this: Packed, value: unknown) {
    Packed.write(this, field, value);
  },
});
const POINTS = accessorOf('points');
const WEIGHTS = accessorOf('weights');

/** Undefined for a shape that is plain. */
export const packedNetOf = Packed.netOf;

function pointsAtInfinity({ numbers, start, rows, columns }: PackedNet): number[] | undefined {
  let found: number[] | undefined;
  for (let point = 0; point < rows * columns; point++) {
    if (numbers[start + 4 * point + 3] !== 0) continue;
    found ??= [];
    found.push(point);
  }
  return found;
}

/** Gives the fields of a shape the points of a net of size 3 or 4. */
function withNet<Shape>(fields: object, net: PackedNet): Shape {
  Object.defineProperty(fields, 'points', POINTS);
  if (net.size === 4) {
    Object.defineProperty(fields, 'weights', WEIGHTS);
    const atInfinity = pointsAtInfinity(net);
    if (atInfinity) Object.assign(fields, { atInfinity });
  }
  return new Packed(fields, net) as Shape;
}

export const packedBezierCurve = (net: PackedNet): BezierCurve => withNet({ kind: 'bezier-curve' }, net);

export const packedBezierSurface = (net: PackedNet): BezierSurface => withNet({ kind: 'bezier-surface' }, net);

export const packedNurbsCurve = (net: PackedNet, { order, knots }: Basis): NurbsCurve =>
  withNet({ kind: 'nurbs-curve', order, knots }, net);

export const packedNurbsSurface = (net: PackedNet, u: Basis, v: Basis): NurbsSurface =>
  withNet({ kind: 'nurbs-surface', orders: [u.order, v.order], knots: [u.knots, v.knots] }, net);
