import libtess from 'libtess';
import { cross, dot, indices, subtract, type Vec3 } from '../../geometry/vector.ts';
import { GL } from '../../gl/enums.ts';

/** The corners of a face's triangles, as places in its outline. They wind as it does. */
export function triangulate(outline: readonly Vec3[], normal: Vec3): number[] {
  const fan = indices(outline.length - 2).map((at) => [0, at + 1, at + 2]);
  const folds = ([a, b, c]: number[]): boolean =>
    dot(cross(subtract(outline[b], outline[a]), subtract(outline[c], outline[a])), normal) < 0;
  if (!fan.some(folds)) return fan.flat();

  const corners: number[] = [];
  const sweep = new libtess.GluTesselator();
  sweep.gluTessNormal(...normal);
  // Boxed, since libtess takes a 0 for no data. Where edges cross, a corner near by stands for the crossing.
  sweep.gluTessCallback(GL.GLU_TESS_VERTEX, ([at]: [number]) => corners.push(at));
  sweep.gluTessCallback(GL.GLU_TESS_COMBINE, (_: unknown, [nearBy]: [number][]) => nearBy);
  sweep.gluTessBeginPolygon(null);
  sweep.gluTessBeginContour();
  outline.forEach((point, at) => sweep.gluTessVertex(point, [at]));
  sweep.gluTessEndContour();
  sweep.gluTessEndPolygon();
  return corners;
}
