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

function withWeights(net: Net, weightAt: (index: number) => number): Net {
  const values = net.values.slice();
  for (let at = 3; at < values.length; at += 4) values[at] = weightAt(at);
  return { rows: net.rows, columns: net.columns, width: 4, values };
}

function polynomialDerivatives(net: Net): Net[] {
  const [u, v] = [derivative(net, 0), derivative(net, 1)];
  return [u, v, derivative(u, 0), derivative(u, 1), derivative(v, 1)].map((it) => withWeights(it, () => net.values[3]));
}

/** The quotient rule, kept exact: first derivatives are polynomials over w², and second ones over w³. */
function rationalDerivatives(net: Net): Net[] {
  const { rows, columns } = net;
  const weights = { rows, columns, width: 1, values: net.values.filter((_, at) => at % 4 === 3) };
  const squared = sumOfProducts([1, weights, weights]);
  const cubed = sumOfProducts([1, squared, weights]);
  const slope = (top: Net, power: number, direction: Direction): Net =>
    sumOfProducts([1, derivative(top, direction), weights], [-power, top, derivative(weights, direction)]);
  const over = (top: Net, bottom: Net): Net => withWeights(raised(top, bottom), (at) => bottom.values[at >> 2]);
  const [u, v] = [slope(net, 1, 0), slope(net, 1, 1)];
  const seconds = [slope(u, 2, 0), slope(u, 2, 1), slope(v, 2, 1)];
  return [over(u, squared), over(v, squared), ...seconds.map((top) => over(top, cubed))];
}

/** The same polynomial with the degrees of another. */
function raised(net: Net, like: Net): Net {
  const [rows, columns] = [like.rows - net.rows + 1, like.columns - net.columns + 1];
  return sumOfProducts([1, net, { rows, columns, width: 1, values: Array<number>(rows * columns).fill(1) }]);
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

export function bendingOf(net: Net): Bending {
  const polynomial = net.values.every((value, at) => at % 4 < 3 || value === net.values[3]);
  return measured(polynomial ? polynomialDerivatives(net) : rationalDerivatives(net), 1, 1);
}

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
