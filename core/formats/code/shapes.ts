// Chooses how GL is to draw an object: by evaluators, by GLU, or as plain vertices.
import { domainOf } from '../../geometry/basis.ts';
import { isCurve, isSurface, isTrimmed } from '../../geometry/kinds.ts';
import { toBezierCurves, toBezierPatches } from '../../geometry/operations/convert.ts';
import { surfaceSpline } from '../../geometry/spline.ts';
import type { Curve, Surface } from '../../geometry/types.ts';
import { meshOf, samplingOf } from '../../mesh/tessellate.ts';
import type { Scene, SceneObject } from '../../scene/types.ts';
import type { Report } from '../report.ts';
import type { DrawCalls } from './draw-calls.ts';
import { gridDrawCalls, listDrawCalls } from './evaluators.ts';
import { attributeMapsOf, currentSettings, isBezier, shapeSettings, vertexMapOf } from './maps.ts';
import { nurbsDrawCalls } from './nurbs.ts';
import { rasterDrawCalls } from './rasters.ts';
import { HIGHEST_GLU_ORDER } from './trims.ts';
import { primitivesDrawCalls, primitivesOf } from './vertices.ts';

/** Objects that differ only in their control points, as those of a patch file do, have the same key. */
export function runKeyOf(object: SceneObject): string | undefined {
  const { geometry, attributes, transform, appearance } = object;
  const sampling = samplingOf(object);
  if ((geometry.kind !== 'bezier-curve' && geometry.kind !== 'bezier-surface') || sampling.kind !== 'grid')
    return undefined;
  if (isTrimmed(geometry)) return undefined;
  const { target, bases } = vertexMapOf(geometry);
  return JSON.stringify([target, bases.map(({ order }) => order), sampling, attributes, transform, appearance]);
}

function exactDrawCalls(
  name: string,
  run: readonly SceneObject[],
  shape: Curve | Surface,
  report: Report,
): DrawCalls | undefined {
  const [object] = run;
  const sampling = samplingOf(object);
  const others = attributeMapsOf(object.attributes);
  const maps = [vertexMapOf(shape), ...others];
  const trims = (isSurface(shape) && surfaceSpline(shape).trims) || [];
  if (maps.every(isBezier) && trims.length === 0) {
    if (sampling.kind === 'list') return listDrawCalls(name, maps, sampling);
    if (sampling.kind === 'grid')
      return gridDrawCalls(
        name,
        run.map(({ geometry }) => vertexMapOf(geometry as typeof shape)),
        others,
        sampling,
      );
  }
  if (sampling.kind !== 'grid' && sampling.kind !== 'tolerance') return undefined;
  const isWhole =
    sampling.kind !== 'grid' ||
    !sampling.range ||
    maps[0].bases.every((basis, i) => domainOf(basis).join() === sampling.range![i].join());
  if (!isWhole) return undefined;

  const { draw = 'fill' } = sampling;
  const followsKnots = isBezier(maps[0]) || (sampling.kind === 'grid' && sampling.knotLines);
  const isGluStyle = draw === 'fill' || (isCurve(shape) ? draw === 'lines' : draw === 'outline' && followsKnots);
  if (isGluStyle && maps.every(({ bases }) => bases.every(({ order }) => order > 1 && order <= HIGHEST_GLU_ORDER))) {
    return nurbsDrawCalls(
      name,
      { maps, trims, sampling, outlined: object.appearance.polygonMode?.front === 'lines' },
      report,
    );
  }
  if (sampling.kind !== 'grid' || draw === 'outline' || others.length + trims.length > 0) return undefined;
  if (sampling.steps.some((steps) => new Set([steps].flat()).size > 1)) return undefined;
  const spans = isCurve(shape) ? toBezierCurves(shape) : toBezierPatches(shape).flat();
  return gridDrawCalls(name, spans.map(vertexMapOf), [], { ...sampling, range: undefined });
}

/** `run` is one object, or several with one run key. */
export function drawCallsOf(name: string, run: readonly SceneObject[], { images }: Scene, report: Report): DrawCalls {
  const [object] = run;
  const { geometry, attributes } = object;
  if (geometry.kind === 'raster') return rasterDrawCalls(geometry, images![geometry.image]);
  if (isCurve(geometry) || isSurface(geometry)) {
    const drawCalls = exactDrawCalls(name, run, geometry, report);
    if (drawCalls)
      return { ...drawCalls, settings: [...(drawCalls.settings ?? []), ...shapeSettings(geometry, attributes)] };
  }
  if (geometry.kind !== 'primitives')
    report.note('shapes that OpenGL cannot evaluate as they are drawn, written as vertices', run.length);
  const sketches = run.map((one) =>
    primitivesDrawCalls(name, one.geometry.kind === 'primitives' ? one.geometry : primitivesOf(meshOf(one))),
  );
  return {
    ...sketches[0],
    statements: sketches.flatMap(({ statements }) => statements),
    settings: currentSettings(attributes),
  };
}
