// From the splines of one block to an object of the scene, which keeps their knots, weights and trims.
import { nurbsNameOf } from '../../batch/drawables.ts';
import { nestedAttributes, nestedNet } from '../../batch/nested-nets.ts';
import type { FlatMaps } from '../../batch/records.ts';
import type { Drawable } from '../../batch/types.ts';
import { domainOf } from '../../geometry/basis.ts';
import { memoize } from '../../geometry/memoize.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import { controlNetOf, polygonOf } from '../../gl/control-nets.ts';
import type { GridSampling } from '../../scene/sampling.ts';
import type { Spline } from './splines.ts';

export interface NurbsShape {
  readonly vertices: Spline;
  readonly trims: readonly TrimLoop[];
  readonly sampling: GridSampling;
  /** Only those that the block itself gave. */
  readonly maps: FlatMaps;
}

/** As among evaluator maps, the type with the most numbers wins, and of two alike the later. */
export function splineFor(splines: readonly Spline[], kind: string): Spline | undefined {
  let best: Spline | undefined;
  for (const spline of splines)
    if (spline.type.includes(kind) && spline.net.size >= (best?.net.size ?? 0)) best = spline;
  return best;
}

export function trimCurveOf({ bases: [basis], net }: Spline): NurbsCurve {
  const [row] = nestedNet(net);
  return { kind: 'nurbs-curve', ...basis, ...polygonOf(row.map(([u, v, ...weight]) => [u, v, 0, ...weight])) };
}

function geometryOf({ bases: [u, v], net }: Spline, trims: readonly TrimLoop[]): NurbsCurve | NurbsSurface {
  if (!v) return { kind: 'nurbs-curve', ...u, ...polygonOf(nestedNet(net)[0]) };
  const surface: NurbsSurface = {
    kind: 'nurbs-surface',
    orders: [u.order, v.order],
    knots: [u.knots, v.knots],
    ...controlNetOf(nestedNet(net)),
  };
  return trims.length > 0 ? { ...surface, trims } : surface;
}

/** As plain data. */
export const drawableOf = memoize(({ vertices, trims, sampling, maps }: NurbsShape): Drawable => ({
  name: nurbsNameOf(vertices.bases),
  geometry: geometryOf(vertices, trims),
  sampling,
  attributes: nestedAttributes({ constants: {}, maps }),
}));

/** By slot. */
const MAP_KINDS = ['NORMAL', 'COLOR', 'TEXTURE'];

export const attributeMapsOf = (splines: readonly Spline[]): FlatMaps =>
  splines.length === 1 ? [] : MAP_KINDS.map((kind) => splineFor(splines, kind));

/** GLU draws only where every spline of the block is defined. */
export const commonDomain = (splines: readonly Spline[]): Interval[] =>
  splines[0].bases.map((_, direction) => {
    const domains = splines.map(({ bases }) => domainOf(bases[direction]));
    return [Math.max(...domains.map(([from]) => from)), Math.min(...domains.map(([, to]) => to))];
  });
