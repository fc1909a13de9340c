// Bounds on a Bézier cell's derivatives, and the steps that they call for.
import type { PerDirection } from '../../geometry/vector.ts';
import { type Axis, type BezierNet, splitNet } from '../bezier-net.ts';
import { derivativesOf } from './derivatives.ts';

/** The derivatives of a cell as rational nets, and bounds on their lengths when the cell is the unit square. */
export interface DerivativeBounds {
  /** Su, Sv, Suu, Suv and Svv, by the parameters of the whole Bézier cell. */
  readonly nets: readonly BezierNet[];
  /** The share of the whole Bézier cell that this part spans. */
  readonly size: PerDirection<number>;
  readonly bounds: readonly number[];
}

/** The most that a mesh's edge turns through, in radians, so that no tolerance flattens a tube into a ribbon. */
const WIDEST_TURN = 1.5;

/** Infinite if the weights differ in sign, since the net then bounds nothing. */
function longest({ values }: BezierNet): number {
  let most = 0;
  for (let at = 0; at < values.length; at += 4) {
    const weight = values[at + 3];
    if (!(weight * values[3] > 0)) return Infinity;
    const squared = values[at] * values[at] + values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2];
    most = Math.max(most, squared / (weight * weight));
  }
  return Math.sqrt(most);
}

function measured(nets: readonly BezierNet[], u: number, v: number): DerivativeBounds {
  const factors = [u, v, u * u, u * v, v * v];
  return { nets, size: [u, v], bounds: nets.map((net, i) => longest(net) * factors[i]) };
}

export const derivativeBoundsOf = (net: BezierNet): DerivativeBounds => measured(derivativesOf(net), 1, 1);

export function halveBounds({ nets, size }: DerivativeBounds, direction: Axis): DerivativeBounds[] {
  const parts = nets.map((net) => splitNet(net, direction));
  const u = direction ? size[0] : size[0] / 2;
  const v = direction ? size[1] / 2 : size[1];
  const half = (side: number): BezierNet[] => parts.map((part) => part[side]);
  return [measured(half(0), u, v), measured(half(1), u, v)];
}

/** The chord error: how far a triangle inside a box of du by dv can be from the surface: Filip, Magedson and Markot, 1986. */
export const chordErrorOf = (bounds: DerivativeBounds['bounds'], du: number, dv: number): number =>
  (bounds[2] * du * du + 2 * bounds[3] * du * dv + bounds[4] * dv * dv) / 8;

/** The grid with the fewest vertices for which `chordErrorOf` is within the tolerance. */
export function stepsFor(
  { bounds: [su, sv, suu, suv, svv] }: DerivativeBounds,
  tolerance: number,
): PerDirection<number> {
  const allowed = 8 * tolerance;
  const fewest = (speed: number, bend: number): number =>
    Math.max(
      Math.floor(Math.sqrt(bend / allowed)) + 1,
      Math.ceil(bend / (speed + 1e-6 * (su + sv)) / WIDEST_TURN) || 1,
    );
  const leastV = fewest(sv, svv);
  let best: PerDirection<number> = [Infinity, Infinity];
  let vertices = Infinity;
  for (let u = fewest(su, suu); (u + 1) * (leastV + 1) < vertices; u += 1 + Math.floor(u / 32)) {
    const twist = suv / u;
    const left = allowed - suu / (u * u);
    const v = Math.max(leastV, Math.ceil((twist + Math.sqrt(twist * twist + svv * left)) / left));
    if (!((u + 1) * (v + 1) < vertices)) continue;
    vertices = (u + 1) * (v + 1);
    best = [u, v];
  }
  return best;
}
