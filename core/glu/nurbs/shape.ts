// From the splines of one block to an object of the scene, which keeps their knots, weights and trims.
import { nurbsNameOf } from '../../batch/drawables.ts';
import type { Drawable } from '../../batch/types.ts';
import { domainOf } from '../../geometry/basis.ts';
import { memoize } from '../../geometry/memoize.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import { controlNetOf, nestedNet, polygonOf } from '../../gl/control-nets.ts';
import type { AttributeMap, Attributes, GridSampling } from '../../scene/sampling.ts';
import type { Spline } from './splines.ts';

export interface NurbsShape {
  readonly vertices: Spline;
  readonly trims: readonly TrimLoop[];
  readonly sampling: GridSampling;
  /** Only those that the block itself gave. */
  readonly attributes: Attributes;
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
export const drawableOf = memoize(({ vertices, trims, sampling, attributes }: NurbsShape): Drawable => ({
  name: nurbsNameOf(vertices.bases),
  geometry: geometryOf(vertices, trims),
  sampling,
  attributes,
}));

const mapOf = ({ bases: [u, v], net }: Spline): AttributeMap =>
  v
    ? { kind: 'surface-map', bases: [u, v], values: nestedNet(net) }
    : { kind: 'curve-map', basis: u, values: nestedNet(net)[0] };

const ATTRIBUTE_KINDS = [
  ['normal', 'NORMAL'],
  ['color', 'COLOR'],
  ['texCoord', 'TEXTURE'],
] as const;

export function attributesOf(splines: readonly Spline[]): Attributes {
  const attributes: { -readonly [Name in keyof Attributes]: AttributeMap } = {};
  for (const [name, kind] of ATTRIBUTE_KINDS) {
    const spline = splineFor(splines, kind);
    if (spline) attributes[name] = mapOf(spline);
  }
  return attributes;
}

/** GLU draws only where every spline of the block is defined. */
export const commonDomain = (splines: readonly Spline[]): Interval[] =>
  splines[0].bases.map((_, direction) => {
    const domains = splines.map(({ bases }) => domainOf(bases[direction]));
    return [Math.max(...domains.map(([from]) => from)), Math.min(...domains.map(([, to]) => to))];
  });
