// What the examples share: their colours, and how they are put on show.
import type { Vec2, Vec3 } from '../../core/geometry/vector.ts';
import type { Color } from '../../core/scene/appearance.ts';
import { createObject, createScene, curveAppearance, hasFaces, surfaceAppearance } from '../../core/scene/create.ts';
import type { Sampling } from '../../core/scene/sampling.ts';
import type { Display, Geometry, Scene, SceneObject } from '../../core/scene/types.ts';

export const BLUE: Color = [0.42, 0.6, 0.95, 1];
export const TEAL: Color = [0.35, 0.74, 0.64, 1];
export const GOLD: Color = [0.95, 0.74, 0.3, 1];
export const CORAL: Color = [0.94, 0.45, 0.4, 1];
export const VIOLET: Color = [0.68, 0.52, 0.92, 1];
export const IVORY: Color = [0.92, 0.9, 0.84, 1];
export const PALETTE = [BLUE, TEAL, GOLD, CORAL, VIOLET];

export const WITH_NET: Display = { controlNet: true };
export const WITH_WIRES: Display = { mode: 'shaded-wireframe' };
export const WITH_BOTH: Display = { ...WITH_NET, ...WITH_WIRES };

/** Steps across each span. */
export const grid = (...steps: number[]): Sampling => ({ kind: 'grid', steps });

export function part(name: string, geometry: Geometry, color: Color, sampling?: Sampling): SceneObject {
  const appearance = (hasFaces(geometry) ? surfaceAppearance : curveAppearance)(color);
  return createObject(geometry, { name, appearance, ...(sampling && { sampling }) });
}

export function stage(objects: readonly SceneObject[], display?: Display, up?: 'z'): Scene {
  return { ...createScene(objects, { up }), ...(display && { display }) };
}

/** In the plane z = 0. */
export const flat = (...points: Vec2[]): Vec3[] => points.map(([x, y]) => [x, y, 0]);

/** A net over the ground, two units apart, with these heights. */
export function terrain(heights: readonly (readonly number[])[]): Vec3[][] {
  return heights.map((row, i) => row.map((y, j) => [2 * i - heights.length + 1, y, row.length - 1 - 2 * j]));
}

/** `count` values at equal steps round a turn. */
export const around = <T>(count: number, valueAt: (angle: number, index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => valueAt((2 * Math.PI * i) / count, i));
