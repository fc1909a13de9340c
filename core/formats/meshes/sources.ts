// Chooses what a mesh file is made from, and reports the rest.
import { dimensionOf } from '../../geometry/kinds.ts';
import { tessellate } from '../../mesh/tessellate.ts';
import type { Mesh } from '../../mesh/types.ts';
import { isMap } from '../../mesh/vertices.ts';
import type { Geometry, Scene, SceneObject } from '../../scene/types.ts';
import type { WriteJob } from '../types.ts';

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
  const places = new Map<Geometry, Set<string>>();
  const isNewPlace = ({ geometry, transform }: SceneObject): boolean => {
    const known = places.get(geometry) ?? new Set();
    places.set(geometry, known);
    return known.size < known.add(transform.join()).size;
  };
  const surfaces = objects.filter(({ geometry }) => dimensionOf(geometry) === 2);
  surfaces.filter(isFilled).forEach(isNewPlace);
  return [...objects, ...surfaces.filter(isNewPlace).map(filled)];
}

/** The scene's display mode is a way of looking, and has no say. */
export function meshesToWrite(scene: Scene, { report, tolerance }: WriteJob): Mesh[] {
  const shown = scene.objects.filter(({ hidden }) => !hidden);
  const shapes = shown.filter(({ geometry }) => geometry.kind !== 'raster');
  report.leaveOut('hidden objects', scene.objects.length - shown.length);
  report.leaveOut('bitmaps and pixel images', shown.length - shapes.length);
  report.note(
    'objects written whole, without their clip planes',
    shapes.filter(({ appearance }) => appearance.clipPlanes?.length).length,
  );
  return tessellate({ ...scene, display: undefined, objects: withFaces(shapes).map(withOwnNormals) }, { tolerance });
}
