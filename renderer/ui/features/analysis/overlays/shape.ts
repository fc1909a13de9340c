// Overlays that each describe one object.
import { shapesOf } from '../../../../../core/analysis/shapes.ts';
import { keeps } from '../../../../../core/geometry/analysis/closest.ts';
import { curvatureVector, probeFace } from '../../../../../core/geometry/analysis/curvature.ts';
import { convexHull } from '../../../../../core/geometry/analysis/hull.ts';
import { parameterAt } from '../../../../../core/geometry/analysis/world-shapes.ts';
import { diagonalOf } from '../../../../../core/geometry/bounds.ts';
import { subdivide } from '../../../../../core/geometry/breaks.ts';
import { transformPoint } from '../../../../../core/geometry/matrix.ts';
import { addScaled, length } from '../../../../../core/geometry/vector.ts';
import { objectBounds, outerPoints } from '../../../../../core/scene/bounds.ts';
import type { SceneObject } from '../../../../../core/scene/types.ts';
import { colorOf, DEPTH_READ_ONLY, segments, strip, translucentPolygons } from './primitives.ts';

const HULL = '#a78bfa';
const COMB = '#f472b6';
const NORMAL = '#38bdf8';
const DEPTH_TESTED = { depthTest: DEPTH_READ_ONLY };

function sizeOf(object: SceneObject): number {
  const box = objectBounds(object);
  return (box && diagonalOf(box)) || 1;
}

export function hullOverlay({ geometry, transform }: SceneObject): SceneObject[] {
  const points = outerPoints(geometry)
    .filter((point) => point.every(Number.isFinite))
    .map((point) => transformPoint(transform, point));
  const faces = convexHull(points).map((face) => face.map((index) => points[index]));
  const outlines = faces.flatMap((face) => strip([...face, face[0]]));
  return [
    translucentPolygons(faces, colorOf(HULL, 0.13)),
    segments(outlines, colorOf(HULL), { lineWidth: 1, ...DEPTH_TESTED }),
  ];
}

export function isolineOverlay(object: SceneObject): SceneObject[] {
  return shapesOf([object]).surfaces.map(() => ({
    ...object,
    id: 'overlay',
    attributes: undefined,
    sampling: { kind: 'isoparametric', spacing: [1 / 8, 1 / 8], step: 1 / 64 },
    appearance: { color: colorOf('#f8fafc'), lineWidth: 1.5, ...DEPTH_TESTED },
  }));
}

export function normalOverlay(object: SceneObject): SceneObject[] {
  const fractions = subdivide([1 / 12, 11 / 12], 5);
  return shapesOf([object]).surfaces.map(({ face }) => {
    const parameters = fractions.flatMap((s) =>
      fractions.map((t) => [parameterAt(face.breaks[0], s), parameterAt(face.breaks[1], t)] as const),
    );
    const ends = parameters
      .filter((at) => keeps(face, at))
      .flatMap((at) => {
        const { point, normal } = probeFace(face, ...at);
        return Number.isFinite(point[0]) ? [point, addScaled(point, normal, sizeOf(object) / 12)] : [];
      });
    return segments(ends, colorOf(NORMAL), DEPTH_TESTED);
  });
}

/** Teeth point away from the centre of curvature. Each span has its own outline, so a jump shows as a step. */
export function combOverlay(object: SceneObject): SceneObject[] {
  return shapesOf([object]).curves.flatMap(({ path }) => {
    const steps = Math.max(6, Math.round(96 / (path.breaks.length - 1)));
    const spans = path.breaks.slice(1).map((to, i) =>
      subdivide([path.breaks[i], to], steps)
        .map((u) => path.derivatives(u, 2, u === to ? 'before' : 'after'))
        .map(([point, first, second]) => ({ point, curvature: curvatureVector(first, second) }))
        .filter(({ curvature }) => Number.isFinite(length(curvature))),
    );
    const curvatures = spans
      .flat()
      .map(({ curvature }) => length(curvature))
      .sort((a, b) => a - b);
    const size = sizeOf(object);
    const toothScale = (0.1 * size) / Math.max(curvatures[Math.floor(0.9 * curvatures.length)] ?? 0, 1 / size);
    const teeth = spans.map((span) =>
      span.map(({ point, curvature }) => [
        point,
        addScaled(point, curvature, -Math.min(toothScale, (0.4 * size) / length(curvature))),
      ]),
    );
    return [
      segments(teeth.flat(2), colorOf(COMB), { lineWidth: 1 }),
      segments(
        teeth.flatMap((span) => strip(span.map(([, tip]) => tip))),
        colorOf(COMB),
      ),
    ];
  });
}
