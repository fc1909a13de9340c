import { type Basis, breaksOf } from '../geometry/basis.ts';
import { hasOwnNet, isCurve, isProcedural, isSurface, isTrimmed } from '../geometry/kinds.ts';
import { memoize } from '../geometry/memoize.ts';
import { curveSpline, surfaceSpline } from '../geometry/spline.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import { clamp } from '../geometry/vector.ts';
import type { GridSampling } from '../scene/sampling.ts';
import type { Geometry } from '../scene/types.ts';
import { proceduralGridOf } from './procedural/sample.ts';

const CURVE_STEPS = 64;
const SURFACE_STEPS = 16;
/** A direction with more spans than this shares out the steps that so many would get. */
const FULLY_STEPPED_SPANS = 12;
/** The same for a trimmed surface, which is mostly one of a CAD model's hundreds. */
const FULLY_STEPPED_TRIMMED_SPANS = 3;

export const DEFAULT_SURFACE_GRID: GridSampling = { kind: 'grid', steps: [SURFACE_STEPS, SURFACE_STEPS] };
const DEFAULT_CURVE_GRID: GridSampling = { kind: 'grid', steps: [CURVE_STEPS] };

function stepsFor(basis: Basis, most: number, spans = FULLY_STEPPED_SPANS): number {
  return clamp(Math.ceil((most * spans) / (breaksOf(basis).length - 1)), basis.order - 1, most);
}

const derivedGrid = memoize((shape: Curve | Surface): GridSampling => {
  if (!isCurve(shape)) {
    const spans = isTrimmed(shape) ? FULLY_STEPPED_TRIMMED_SPANS : FULLY_STEPPED_SPANS;
    return { kind: 'grid', steps: surfaceSpline(shape).bases.map((basis) => stepsFor(basis, SURFACE_STEPS, spans)) };
  }
  return {
    kind: 'grid',
    steps: [shape.kind === 'polyline-curve' ? 1 : stepsFor(curveSpline(shape).basis, CURVE_STEPS)],
  };
});

/** A sweep, a fit or a CAD face can have hundreds of spans that its author never sees, so such forms get fewer steps in each. */
export function defaultGridOf(geometry: Geometry): GridSampling {
  if (isProcedural(geometry)) return proceduralGridOf(geometry);
  if ((isCurve(geometry) || isSurface(geometry)) && (!hasOwnNet(geometry) || isTrimmed(geometry)))
    return derivedGrid(geometry);
  return isCurve(geometry) ? DEFAULT_CURVE_GRID : DEFAULT_SURFACE_GRID;
}
