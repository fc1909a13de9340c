import fc from 'fast-check';
import { list } from './checks.ts';

/** Runs a property on many streams of numbers from 0 to 1, the same ones each time. */
export function forRandom(runs, check) {
  const streams = fc.noShrink(fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: 2 ** 30 - 1 }))));
  const property = fc.property(streams, (stream) => void check(() => stream.next().value / 2 ** 30));
  fc.assert(property, { seed: 4, numRuns: runs });
}

export const between = (random, least, most) => least + Math.floor(random() * (most - least + 1));

/** Clamped or not, unevenly spaced, and with repeats up to a crease. */
function randomKnots(random, order, count) {
  const knots = [between(random, -3, 3)];
  const clamped = random() < 0.5;
  for (let i = 1, run = 1; i < count + order; i++) {
    const end = i < order || i > count;
    const repeats = end ? clamped : i > order && i < count && run < order - 1 && random() < 0.4;
    run = repeats ? run + 1 : 1;
    knots.push(knots[i - 1] + (repeats ? 0 : 0.1 + random()));
  }
  return knots;
}

export function randomSurface(random) {
  const orders = list(2, () => between(random, 2, 6));
  const counts = orders.map((order) => order + between(random, 0, 3));
  const net = (make) => list(counts[0], (i) => list(counts[1], (j) => make(i, j)));
  return {
    kind: 'nurbs-surface',
    orders,
    knots: orders.map((order, k) => randomKnots(random, order, counts[k])),
    points: net((i, j) => [i + random(), j + random(), 3 * random()]),
    weights: random() < 0.5 ? net(() => 0.3 + 2 * random()) : undefined,
  };
}

const RING = list(9, (i) => [[1, 1, 0, -1, -1, -1, 0, 1][i % 8], [0, 1, 1, 1, 0, -1, -1, -1][i % 8]]);

/** Counterclockwise, or clockwise if `turn` is -1. */
export const circle = (x, y, radius, turn = 1, start = 0) => ({
  kind: 'nurbs-curve',
  order: 3,
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  points: RING.map(([a, b]) => [
    x + radius * (a * Math.cos(start) - turn * b * Math.sin(start)),
    y + radius * (a * Math.sin(start) + turn * b * Math.cos(start)),
    0,
  ]),
  weights: RING.map((_, i) => (i % 2 ? Math.SQRT1_2 : 1)),
});

export const polyline = (...points) => ({
  kind: 'nurbs-curve',
  order: 2,
  knots: [0, ...points.keys(), points.length - 1],
  points: points.map(([u, v]) => [u, v, 0]),
});

export const polygon = (...points) => polyline(...points, points[0]);

export const SQUARE = polygon([0, 0], [1, 0], [1, 1], [0, 1]);

/** The unit square at a height, with x = u and y = v. */
export const plane = (trims, z = 0) => ({
  kind: 'nurbs-surface',
  orders: [2, 2],
  knots: list(2, () => [0, 0, 1, 1]),
  points: list(2, (i) => list(2, (j) => [i, j, z])),
  trims,
});

/** A profile of (radius, 0, height) turned about a vertical line. */
function revolved({ order, knots, points, weights }, x = 0, y = 0) {
  const ring = circle(0, 0, 1);
  return {
    kind: 'nurbs-surface',
    orders: [3, order],
    knots: [ring.knots, knots],
    points: ring.points.map(([a, b]) => points.map(([radius, , z]) => [x + a * radius, y + b * radius, z])),
    weights: ring.weights.map((weight) => points.map((_, j) => weight * (weights?.[j] ?? 1))),
  };
}

const upright = (curve) => ({ ...curve, points: curve.points.map(([x, y]) => [x, 0, y]) });
const meridian = upright(circle(0, 0, 1, 1, -Math.PI / 2));

export const TORUS = revolved(upright(circle(2, 0, 0.5)));
export const SPHERE = revolved({
  order: 3,
  knots: [0, 0, 0, 1, 1, 2, 2, 2],
  points: meridian.points.slice(0, 5),
  weights: meridian.weights.slice(0, 5),
});

/** A tube whose ends are planes, trimmed by circles that start at other angles than the tube does. */
export const can = (radius, start) => [
  revolved(upright(polyline([radius, 0], [radius, 1])), 0.5, 0.5),
  plane([[circle(0.5, 0.5, radius, 1, start)]], 0),
  plane([[circle(0.5, 0.5, radius, 1, 2 * start)]], 1),
];

/** Six Bézier patches on a dented cube. Each may be transposed, reversed, and reparametrised by its weights. */
export function randomBox(random) {
  const last = between(random, 1, 4);
  const lattice = list(last + 1, (i) =>
    list(last + 1, (j) => list(last + 1, (k) => [i, j, k].map((x) => (x + 0.8 * random()) / last))),
  );
  return list(6, (face) => {
    const [swap, flip] = [random() < 0.5, random() < 0.5];
    const ratio = random() < 0.5 ? 1 : 0.5 + random();
    const net = (make) => list(last + 1, (i) => list(last + 1, (j) => make(i, j)));
    const points = net((i, j) => {
      const at = swap ? [j, flip ? last - i : i] : [flip ? last - i : i, j];
      at.splice(face >> 1, 0, (face & 1) * last);
      return lattice[at[0]][at[1]][at[2]];
    });
    return { kind: 'bezier-surface', points, weights: net((i) => ratio ** i) };
  });
}
