// Copies a call's knots and control points, and says which of its numbers disagree.
import type { FlatNet } from '../../batch/records.ts';
import type { NetCall } from '../../batch/types.ts';
import { countOf, type Basis } from '../../geometry/basis.ts';
import { indices } from '../../geometry/vector.ts';
import { mapTargets } from '../../gl/state-tables.ts';
import { initialValueOf } from '../../gl/maps.ts';
import { holdsDoubles, extentOf, type Layout, ONE_ROW, readPoints } from '../../gl/nets.ts';
import { areFinite, check, flatten, GL, GlError, enumName, type EnumName, type Numbers } from '../../gl/table.ts';
import { GluError, nurbsError } from '../errors.ts';
import { MAX_NURBS_POINTS } from '../limits.ts';
import { choiceOf } from '../object.ts';
import { readBasis, type Direction } from './knots.ts';

export interface Spline {
  readonly type: EnumName;
  readonly bases: readonly Basis[];
  /** Weights are multiplied in. */
  readonly net: FlatNet;
  readonly call?: NetCall;
}

type Warn = (message: string) => void;

const TRIM_SIZES: Partial<Record<EnumName, number>> = { GLU_MAP1_TRIM_2: 2, GLU_MAP1_TRIM_3: 3 };
const TRIM_TYPES = Object.keys(TRIM_SIZES) as EnumName[];
const TYPES = [[...mapTargets(1), ...TRIM_TYPES], mapTargets(2)] as EnumName[][];

export const isTrim = ({ type }: Spline): boolean => type in TRIM_SIZES;
const sizeOf = (type: EnumName): number => TRIM_SIZES[type] ?? initialValueOf(type).length;

/** One direction through the array of points. */
interface Axis extends Layout {
  /** Says where the count comes from. */
  origin(): string;
}

/** Overlapping points are legal, and always a slip. A stride of 0 is a way to repeat a row. */
function warnOfOverlap(axes: readonly Axis[], type: EnumName, warn: Warn): void {
  const [inner, outer] = axes
    .filter(({ order, stride }) => order > 1 && stride > 0)
    .sort((a, b) => a.stride - b.stride);
  if (inner && inner.stride < sizeOf(type)) {
    warn(`a stride is ${inner.stride}, but each point of ${type} has ${sizeOf(type)} numbers, so the points overlap.`);
  } else if (outer && outer.stride < (inner.order - 1) * inner.stride + sizeOf(type)) {
    const row = `${inner.origin()} at stride ${inner.stride}, so the other stride should be ${inner.order * inner.stride}`;
    warn(`rows of points overlap: ${row} or more, and it is ${outer.stride}. Check the knot count, order and strides.`);
  }
}

function readNet(points: Numbers, type: EnumName, axes: readonly Axis[], warn: Warn): FlatNet {
  const flat = flatten(points);
  const size = sizeOf(type);
  const [u, v] = axes.length === 1 ? [ONE_ROW, axes[0]] : axes;
  const total = u.order * v.order;
  if (total > MAX_NURBS_POINTS)
    throw new GlError(undefined, `${total} control points are past the limit of ${MAX_NURBS_POINTS}.`);
  const needed = extentOf(size, u, v);
  if (needed > flat.length) {
    const layout = axes.map(({ origin, stride }) => `${origin()} at stride ${stride}`).join(', and ');
    const held = `${flat.length} (${Math.floor(flat.length / size)} points of ${type})`;
    check(false, undefined, `${layout}. That reads ${needed} numbers, and the array has ${held}.`);
  }
  if (holdsDoubles(flat, needed)) warn('the points are doubles, and GLU reads floats. Declare them as GLfloat.');
  warnOfOverlap(axes, type, warn);
  const values = readPoints(flat, size, u, v);
  check(areFinite(values), undefined, 'a control point is NaN or infinite. Look for a division by zero.');
  return { dimension: axes.length, rows: u.order, columns: v.order, size, values };
}

function checkArray(points: Numbers, strides: readonly number[]): void {
  if (!points) throw new GluError(nurbsError('nullPoints'), 'the control points are null.');
  const wrong = strides.find((stride) => !Number.isInteger(stride) || stride < 0);
  if (wrong !== undefined)
    throw new GluError(nurbsError('negativeStride'), `a stride is ${wrong}. It counts numbers from point to point.`);
}

export function readSpline(directions: readonly Direction[], points: Numbers, code: number, warn: Warn): Spline {
  const type = choiceOf(code, TYPES[directions.length - 1], nurbsError('unknownType'));
  checkArray(
    points,
    directions.map(({ stride }) => stride),
  );
  if (directions.some(({ knots, knotCount }) => holdsDoubles(knots, knotCount)))
    warn('the knots are doubles, and GLU reads floats. Declare them as GLfloat.');
  const bases = directions.map(readBasis);
  const axes = directions.map(({ label, knotCount, order, stride }, i) => {
    const count = countOf(bases[i]);
    return { order: count, stride, origin: () => `${knotCount} ${label}knots and order ${order} make ${count} points` };
  });
  return { type, bases, net: readNet(points, type, axes, warn) };
}

/** A polyline is the spline of order 2 through its points. With fewer than two there is none. */
export function readPolyline(
  count: number,
  points: Numbers,
  stride: number,
  code: number,
  warn: Warn,
): Spline | undefined {
  const isMap = TYPES.flat().some((name) => GL[name] === code);
  const type = choiceOf(code, TRIM_TYPES, nurbsError(isMap ? 'misplacedType' : 'unknownType'));
  if (!Number.isInteger(count) || count < 0) throw new GluError(nurbsError('negativeCount'), `the count is ${count}.`);
  checkArray(points, [stride]);
  if (count < 2) return void warn(`a ${enumName(code)} curve of ${count} points has no length, so it is left out.`);
  const net = readNet(points, type, [{ order: count, stride, origin: () => `the count is ${count} points` }], warn);
  return { type, bases: [{ order: 2, knots: [0, ...indices(count), count - 1] }], net };
}
