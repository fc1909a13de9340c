import { subdivide } from '../breaks.ts';
import { clamp, length } from '../vector.ts';
import { integrateScalar } from './quadrature.ts';
import type { WorldCurve } from './world-shapes.ts';

export interface ArcLength {
  readonly length: number;
  /** The parameter at a distance along the path. */
  parameterAt(distance: number): number;
  distanceAt(parameter: number): number;
}

export function arcLengthOf(path: WorldCurve): ArcLength {
  const speedAt = (u: number): number => length(path.derivatives(u, 1)[1]) || 0;
  const between = (from: number, to: number): number => integrateScalar(speedAt, from, to);
  const tableParameters = subdivide(path.breaks, 8);
  const travelled = [0];
  tableParameters.slice(1).forEach((to, i) => travelled.push(travelled[i] + between(tableParameters[i], to)));
  const total = travelled[travelled.length - 1];
  return {
    length: total,
    distanceAt(parameter) {
      const piece = tableParameters.findLastIndex((tableParameter, i) => i === 0 || tableParameter <= parameter);
      return travelled[piece] + between(tableParameters[piece], parameter);
    },
    parameterAt(distance) {
      const wanted = clamp(distance, 0, total);
      const piece = travelled.findIndex((soFar, i) => i > 0 && soFar >= wanted) - 1;
      let [low, high] = [tableParameters[piece], tableParameters[piece + 1]];
      let u = (low + high) / 2;
      // Newton's method, with bisection wherever it would leave the bracket.
      for (let step = 0; step < 60; step++) {
        const excess = travelled[piece] + between(tableParameters[piece], u) - wanted;
        if (Math.abs(excess) <= 1e-13 * total) break;
        if (excess > 0) high = u;
        else low = u;
        const next = u - excess / speedAt(u);
        u = next >= low && next <= high ? next : (low + high) / 2;
      }
      return u;
    },
  };
}
