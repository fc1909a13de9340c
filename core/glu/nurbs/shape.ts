// From the splines of one block to an object of the scene, which keeps their knots, weights and trims.
import { domainOf } from '../../geometry/basis.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import { controlNetOf, polygonOf } from '../../gl/control-nets.ts';
import type { AttributeMap, Attributes, GridSampling } from '../../scene/sampling.ts';
import type { Spline } from './splines.ts';

export interface NurbsShape {
  readonly name: string;
  readonly geometry: NurbsCurve | NurbsSurface;
  readonly sampling: GridSampling;
  /** Only those that the block itself gave. */
  readonly attributes: Attributes;
}

/** As among evaluator maps, the type with the most numbers wins, and of two alike the later. */
export const splineFor = (splines: readonly Spline[], kind: string): Spline | undefined =>
  splines
    .filter(({ type }) => type.includes(kind))
    .sort((a, b) => a.net[0][0].length - b.net[0][0].length)
    .at(-1);

export function trimCurveOf({ bases: [basis], net: [row] }: Spline): NurbsCurve {
  return { kind: 'nurbs-curve', ...basis, ...polygonOf(row.map(([u, v, ...weight]) => [u, v, 0, ...weight])) };
}

export function geometryOf({ bases: [u, v], net }: Spline, trims: readonly TrimLoop[]): NurbsShape['geometry'] {
  if (!v) return { kind: 'nurbs-curve', ...u, ...polygonOf(net[0]) };
  return {
    kind: 'nurbs-surface',
    orders: [u.order, v.order],
    knots: [u.knots, v.knots],
    ...controlNetOf(net),
    ...(trims.length > 0 && { trims }),
  };
}

const mapOf = ({ bases: [u, v], net }: Spline): AttributeMap =>
  v ? { kind: 'surface-map', bases: [u, v], values: net } : { kind: 'curve-map', basis: u, values: net[0] };

export function attributesOf(splines: readonly Spline[]): Attributes {
  const [normal, color, texCoord] = ['NORMAL', 'COLOR', 'TEXTURE'].map((kind) => splineFor(splines, kind));
  return {
    ...(normal && { normal: mapOf(normal) }),
    ...(color && { color: mapOf(color) }),
    ...(texCoord && { texCoord: mapOf(texCoord) }),
  };
}

/** GLU draws only where every spline of the block is defined. */
export const commonDomain = (splines: readonly Spline[]): Interval[] =>
  splines[0].bases.map((_, direction) => {
    const domains = splines.map(({ bases }) => domainOf(bases[direction]));
    return [Math.max(...domains.map(([from]) => from)), Math.min(...domains.map(([, to]) => to))];
  });
