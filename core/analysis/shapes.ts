import { isTrimmedAway } from '../geometry/analysis/trim-loops.ts';
import {
  isParametricCurve,
  isParametricSurface,
  type WorldCurve,
  worldCurveOf,
  type WorldSurface,
  worldSurfaceOf,
} from '../geometry/analysis/world-shapes.ts';
import { isProcedural } from '../geometry/kinds.ts';
import { firstOccurrenceFilter } from '../scene/first-occurrence.ts';
import type { Sampling } from '../scene/sampling.ts';
import type { SceneObject } from '../scene/types.ts';

export interface Shapes {
  readonly curves: readonly { readonly object: SceneObject; readonly path: WorldCurve }[];
  readonly surfaces: readonly { readonly object: SceneObject; readonly face: WorldSurface }[];
  /** What only its mesh describes: primitives, implicit shapes and formulas with holes. */
  readonly others: readonly SceneObject[];
}

/** Programs often draw one shape twice, filled and then as a wireframe. It is still one shape. */
export function distinctShown(objects: readonly SceneObject[]): SceneObject[] {
  return objects
    .filter(({ geometry, hidden }) => !hidden && geometry.kind !== 'raster')
    .filter(firstOccurrenceFilter());
}

const fills = (sampling?: Sampling): boolean =>
  (sampling?.kind === 'grid' || sampling?.kind === 'tolerance') && (sampling.draw ?? 'fill') === 'fill';

/** What shows, in world space. */
export function shapesOf(objects: readonly SceneObject[]): Shapes {
  const curves: Shapes['curves'][number][] = [];
  const surfaces: Shapes['surfaces'][number][] = [];
  const others: SceneObject[] = [];
  for (const object of distinctShown(objects)) {
    const { geometry, transform } = object;
    if (isTrimmedAway(geometry)) continue;
    if (isParametricCurve(geometry)) curves.push({ object, path: worldCurveOf(geometry, transform) });
    else if (isParametricSurface(geometry)) surfaces.push({ object, face: worldSurfaceOf(geometry, transform) });
    // A wireframe still stands for a surface.
    else others.push(isProcedural(geometry) && !fills(object.sampling) ? { ...object, sampling: undefined } : object);
  }
  return { curves, surfaces, others };
}
