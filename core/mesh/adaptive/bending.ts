// Bounds on a Bézier cell's derivatives, and the steps that they call for.
import type { PerDirection } from '../../geometry/vector.ts';
import { derivative, type Direction, type Net, splitNet, sumOfProducts } from './bernstein.ts';

/** The derivatives of a cell as rational nets, and bounds on their lengths when the cell is the unit square. */
export interface Bending {
  /** Su, Sv, Suu, Suv and Svv, by the parameters of the whole Bézier cell. */
  readonly nets: readonly Net[];
  /** The share of the whole Bézier cell that this part spans. */
  readonly size: PerDirection<number>;
  readonly bounds: readonly number[];
}

/** The most that a mesh's edge turns through, in radians, so that no tolerance flattens a tube into a ribbon. */
const WIDEST_TURN = 1.5;

/** The weights, of degree 0 in any direction in which they do not vary. That keeps the products below small. */
function weightsOf({ rows, columns, values }: Net): Net {
  const weightAt = (i: number, j: number): number => values[4 * (i * columns + j) + 3];
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > 1e-13 * Math.abs(a);
  let [usedRows, usedColumns] = [1, 1];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      if (differ(weightAt(i, j), weightAt(0, j))) usedRows = rows;
      if (differ(weightAt(i, j), weightAt(i, 0))) usedColumns = columns;
    }
  }
  const weights: number[] = [];
  for (let i = 0; i < usedRows; i++) for (let j = 0; j < usedColumns; j++) weights.push(weightAt(i, j));
  return { rows: usedRows, columns: usedColumns, width: 1, values: weights };
}

/** The same polynomial with more coefficients. */
function raised(net: Net, rows: number, columns: number): Net {
  if (net.rows === rows && net.columns === columns) return net;
  const [moreRows, moreColumns] = [rows - net.rows + 1, columns - net.columns + 1];
  return sumOfProducts([
    1,
    net,
    { rows: moreRows, columns: moreColumns, width: 1, values: Array<number>(moreRows * moreColumns).fill(1) },
  ]);
}

/** A rational net: the first three numbers of `top`, and `bottom` for their weight. */
function over(top: Net, bottom: Net): Net {
  if (top.values.length === 0) return top;
  const [rows, columns] = [Math.max(top.rows, bottom.rows), Math.max(top.columns, bottom.columns)];
  const values = raised(top, rows, columns).values.slice();
  const weights = bottom.values.length > 1 ? raised(bottom, rows, columns).values : undefined;
  for (let at = 3; at < values.length; at += 4) values[at] = weights ? weights[at >> 2] : bottom.values[0];
  return { rows, columns, width: 4, values };
}

/** By the quotient rule, kept exact: first derivatives are polynomials over w², and second ones over w³. */
function derivativesOf(net: Net): Net[] {
  const weights = weightsOf(net);
  const polynomial = weights.values.length === 1;
  const squared = polynomial ? weights : sumOfProducts([1, weights, weights]);
  const cubed = polynomial ? weights : sumOfProducts([1, squared, weights]);
  const slope = (top: Net, power: number, direction: Direction): Net =>
    polynomial
      ? derivative(top, direction)
      : sumOfProducts([1, derivative(top, direction), weights], [-power, top, derivative(weights, direction)]);
  const [u, v] = [slope(net, 1, 0), slope(net, 1, 1)];
  return [
    over(u, squared),
    over(v, squared),
    over(slope(u, 2, 0), cubed),
    over(slope(u, 2, 1), cubed),
    over(slope(v, 2, 1), cubed),
  ];
}

/** Infinite if the weights differ in sign, since the net then bounds nothing. */
function longest({ values }: Net): number {
  let most = 0;
  for (let at = 0; at < values.length; at += 4) {
    const weight = values[at + 3];
    if (!(weight * values[3] > 0)) return Infinity;
    most = Math.max(most, (values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2) / weight ** 2);
  }
  return Math.sqrt(most);
}

function measured(nets: readonly Net[], u: number, v: number): Bending {
  const factors = [u, v, u * u, u * v, v * v];
  return { nets, size: [u, v], bounds: nets.map((net, i) => longest(net) * factors[i]) };
}

export const bendingOf = (net: Net): Bending => measured(derivativesOf(net), 1, 1);

export function halveBending({ nets, size: [u, v] }: Bending, direction: Direction): Bending[] {
  const parts = nets.map((net) => (net.values.length ? splitNet(net, direction) : [net, net]));
  return [0, 1].map((side) =>
    measured(
      parts.map((part) => part[side]),
      direction ? u : u / 2,
      direction ? v / 2 : v,
    ),
  );
}

/**
 * The grid with the fewest vertices in which no triangle strays further than `tolerance`. A triangle inside a box of
 * du by dv strays by at most (|Suu| du² + 2 |Suv| du dv + |Svv| dv²) / 8: Filip, Magedson and Markot, 1986.
 */
export function stepsFor({ bounds: [su, sv, suu, suv, svv] }: Bending, tolerance: number): PerDirection<number> {
  const allowed = 8 * tolerance;
  const fewest = (speed: number, bend: number): number =>
    Math.max(
      Math.floor(Math.sqrt(bend / allowed)) + 1,
      Math.ceil(bend / (speed + 1e-6 * (su + sv)) / WIDEST_TURN) || 1,
    );
  const leastV = fewest(sv, svv);
  let [bestU, bestV] = [Infinity, Infinity];
  for (let u = fewest(su, suu); (u + 1) * (leastV + 1) < (bestU + 1) * (bestV + 1); u += 1 + Math.floor(u / 32)) {
    const [twist, left] = [suv / u, allowed - suu / u ** 2];
    const v = Math.max(leastV, Math.ceil((twist + Math.sqrt(twist ** 2 + svv * left)) / left));
    if ((u + 1) * (v + 1) < (bestU + 1) * (bestV + 1)) [bestU, bestV] = [u, v];
  }
  return [bestU, bestV];
}
