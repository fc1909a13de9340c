// Chooses what a mesh file is made from, and reports the rest.
import { diagonalOf } from '../../geometry/bounds.ts';
import { dimensionOf, isSurface } from '../../geometry/kinds.ts';
import { toNurbsSurface } from '../../geometry/operations/convert.ts';
import { finestTolerance } from '../../mesh/adaptive/tolerance.ts';
import { tessellateWithin } from '../../mesh/tessellate.ts';
import type { Mesh } from '../../mesh/types.ts';
import { objectBounds, sceneBounds } from '../../scene/bounds.ts';
import { firstOccurrenceFilter } from '../../scene/first-occurrence.ts';
import { isMap } from '../../scene/sampling.ts';
import type { Scene, SceneObject } from '../../scene/types.ts';
import { MAX_TRIANGLES_WRITTEN } from '../limits.ts';
import { shapesShown } from '../omissions.ts';
import type { WriteJob } from '../types.ts';

/** The tolerance for a surface with no sampling of its own is the smaller of these shares of the two sizes. */
const [SHARE_OF_SCENE, SHARE_OF_OBJECT] = [2e-4, 5e-3];

/** One normal for a whole surface is only GL's state without GL_AUTO_NORMAL. */
function withOwnNormals(object: SceneObject): SceneObject {
  const normal = object.attributes?.normal;
  if (dimensionOf(object.geometry) < 2 || !normal || isMap(normal)) return object;
  return { ...object, attributes: { ...object.attributes, normal: undefined } };
}

function isFilled({ sampling }: SceneObject): boolean {
  if (sampling?.kind === 'list') return !/^(point|line)/.test(sampling.mode);
  return sampling?.kind !== 'isoparametric' && (sampling?.draw ?? 'fill') === 'fill';
}

function filled({ sampling, ...object }: SceneObject): SceneObject {
  const coversSurface = sampling?.kind === 'tolerance' || (sampling?.kind === 'grid' && !sampling.steps.includes(0));
  return coversSurface ? { ...object, sampling: { ...sampling, draw: 'fill' } } : object;
}

/** Adds the faces of each surface that is drawn only as lines or points. */
function withFaces(objects: readonly SceneObject[]): SceneObject[] {
  const isFirstOccurrence = firstOccurrenceFilter();
  const surfaces = objects.filter(({ geometry }) => dimensionOf(geometry) === 2);
  surfaces.filter(isFilled).forEach(isFirstOccurrence);
  return [...objects, ...surfaces.filter(isFirstOccurrence).map(filled)];
}

/** Grids on neighbouring surfaces need not meet, whereas meshes to a tolerance share their common edges. */
function withSeamsClosed(object: SceneObject, sceneSize: number): SceneObject {
  const { geometry, sampling, attributes = {} } = object;
  const bounds = objectBounds(object);
  if (sampling || !isSurface(geometry) || !bounds || Object.values(attributes).some(isMap)) return object;
  // Such a surface may run to infinity, where no tolerance can be met.
  if (toNurbsSurface(geometry).weights?.some((row) => row.some((weight) => weight <= 0))) return object;
  const wanted = Math.min(SHARE_OF_SCENE * sceneSize, SHARE_OF_OBJECT * diagonalOf(bounds));
  const tolerance = wanted > 0 ? Math.max(wanted, finestTolerance(object)) : 0;
  return tolerance > 0 && tolerance < Infinity ? { ...object, sampling: { kind: 'tolerance', tolerance } } : object;
}

/** The scene's display mode is a way of looking, and has no say. */
export function meshesToWrite(scene: Scene, { report, tolerance }: WriteJob): Mesh[] {
  const shapes = shapesShown(scene, report);
  const clipped = shapes.filter(({ appearance }) => appearance.clipPlanes?.length);
  report.note('objects written whole, without their clip planes', clipped.length);
  const bounds = sceneBounds(scene);
  const objects = withFaces(shapes).map((object) =>
    withSeamsClosed(withOwnNormals(object), bounds ? diagonalOf(bounds) : 0),
  );
  return tessellateWithin(MAX_TRIANGLES_WRITTEN / 2, { ...scene, display: undefined, objects }, { tolerance });
}
