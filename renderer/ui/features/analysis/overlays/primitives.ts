// The lines, points and polygons that overlays are made of. They are ordinary scene objects, in world space.
import { IDENTITY } from '../../../../../core/geometry/matrix.ts';
import type { Vec3 } from '../../../../../core/geometry/vector.ts';
import type { Appearance, Color } from '../../../../../core/scene/appearance.ts';
import type { PrimitiveMode } from '../../../../../core/scene/sampling.ts';
import type { SceneObject } from '../../../../../core/scene/types.ts';
import { ALPHA_BLEND } from '../../../viewport/alpha-blend.ts';

export const DEPTH_READ_ONLY = { compare: 'lequal', write: false } as const;

export function colorOf(hex: string, alpha = 1): Color {
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  return [r, g, b, alpha];
}

function overlayObject(mode: PrimitiveMode, points: readonly Vec3[], appearance: Appearance): SceneObject {
  const geometry = {
    kind: 'primitives',
    mode,
    positions: points.flat().map((x) => (Number.isFinite(x) ? x : 0)),
  } as const;
  return { id: 'overlay', name: 'Overlay', geometry, transform: IDENTITY, appearance };
}

/** Each pair of points is one segment. They show through solids unless given a depth test. */
export function segments(ends: readonly Vec3[], color: Color, more: Partial<Appearance> = {}): SceneObject {
  return overlayObject('lines', ends, { color, lineWidth: 1.5, ...more });
}

export function strip(points: readonly Vec3[]): Vec3[] {
  return points.slice(1).flatMap((point, i) => [points[i], point]);
}

export function dots(points: readonly Vec3[], color: Color, pointSize: number): SceneObject {
  return overlayObject('points', points, { color, pointSize, smoothPoints: true });
}

/** Convex polygons that can be seen through. */
export function translucentPolygons(polygons: readonly (readonly Vec3[])[], color: Color): SceneObject {
  const corners = polygons.flatMap(([first, ...rest]) =>
    rest.slice(1).flatMap((corner, i) => [first, rest[i], corner]),
  );
  return overlayObject('triangles', corners, {
    color,
    blend: ALPHA_BLEND,
    depthTest: DEPTH_READ_ONLY,
  });
}
