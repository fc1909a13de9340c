import {
  faceMoments,
  massProperties,
  type MassProperties,
  MOMENTS,
  pathMoments,
  segmentMoments,
} from '../geometry/analysis/moments.ts';
import { addInto } from '../geometry/analysis/quadrature.ts';
import { tightBounds } from '../geometry/analysis/tight-bounds.ts';
import { type Bounds, centreOf, diagonalOf } from '../geometry/bounds.ts';
import { dimensionOf } from '../geometry/kinds.ts';
import { ORIGIN, type Vec3 } from '../geometry/vector.ts';
import { objectBounds } from '../scene/bounds.ts';
import type { SceneObject } from '../scene/types.ts';
import { facetsOf, triangleMoments, trianglesClose } from './facets.ts';
import { shapesOf } from './shapes.ts';
import { solidMoments } from './solids.ts';

export interface Measures {
  /** Of the shapes themselves, not their control points. Null if there is nothing. */
  readonly bounds: Bounds | null;
  /** Of the curves. */
  readonly length: number;
  readonly area: number;
  /** Null unless the surfaces close. */
  readonly volume: number | null;
  /** The mass, centroid and inertia are the solid's if there is one, else the surfaces', else the curves'. */
  readonly mass: number | null;
  readonly centroid: Vec3 | null;
  readonly inertia: MassProperties['inertia'] | null;
}

function sum(terms: readonly Float64Array[], size: number): Float64Array {
  const total = new Float64Array(size);
  for (const term of terms) addInto(total, term);
  return total;
}

/**
 * Measures what shows, in world space, by quadrature on the exact shapes, trims included. Polygons
 * are measured on their meshes. `density` is mass for each unit of volume, area or length.
 */
export function measure(
  objects: readonly SceneObject[],
  { density = 1 }: { readonly density?: number } = {},
): Measures {
  const { curves, surfaces, others } = shapesOf(objects);
  const facets = others.map(facetsOf);
  const bounds = tightBounds(
    curves.map(({ path }) => path),
    surfaces.map(({ face, object }) => ({ face, keptHull: face.trims.length > 0 ? objectBounds(object) : undefined })),
    facets.flatMap(({ corners }) => corners),
  );
  const frame = { origin: bounds ? centreOf(bounds) : ORIGIN, size: (bounds && diagonalOf(bounds)) || 1 };

  const wire = sum(
    curves.map(({ path }) => pathMoments(path, frame)),
    MOMENTS,
  );

  for (const { primitive, corners } of facets.filter((_, i) => dimensionOf(others[i].geometry) === 1)) {
    if (primitive === 'lines') addInto(wire, segmentMoments(corners, frame));
  }

  const triangles = facets.flatMap(({ primitive, corners }) => (primitive === 'triangles' ? corners : []));
  const ofTriangles = triangleMoments(triangles, frame);
  const ofFaces = surfaces.map(({ face }) => faceMoments(face, frame));
  const shell = sum([ofTriangles, ...ofFaces], MOMENTS);

  const solid = trianglesClose(triangles, frame) ? solidMoments(surfaces, ofFaces, frame) : undefined;
  if (solid) addInto(solid, ofTriangles.subarray(MOMENTS), Math.sign(ofTriangles[MOMENTS]));
  // Two sheets back to back close, but hold nothing.
  const filled = solid && solid[0] > 1e-12 * frame.size * shell[0] ? solid : undefined;

  const body = [filled, shell, wire].find((moments) => moments && moments[0] > 0);
  return {
    bounds: bounds ?? null,
    length: wire[0],
    area: shell[0],
    volume: filled?.[0] ?? null,
    ...(body ? massProperties(body, frame, density) : { mass: null, centroid: null, inertia: null }),
  };
}
