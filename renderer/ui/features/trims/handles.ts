// The active surface's trim points, where they fall on it.
import { computed } from '@preact/signals';
import { worldSurfaceOf } from '../../../../core/geometry/analysis/world-shapes.ts';
import { isSurface } from '../../../../core/geometry/kinds.ts';
import { surfaceDomain } from '../../../../core/geometry/parametric.ts';
import type { Surface } from '../../../../core/geometry/types.ts';
import { clamp, type Vec2, type Vec3 } from '../../../../core/geometry/vector.ts';
import { type TrimPoint, trimPoints } from '../../../../core/scene/edits/trims.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { activeObject } from '../../document/state.ts';
import { type Pane, pixelDistance } from '../../viewport/pane.ts';
import { bottomPanel, bottomTab } from '../../widgets/panels.ts';

export const GRAB_PIXELS = 8;

export type SurfaceObject = SceneObject & { readonly geometry: Surface };

export const activeSurface = computed(() => {
  const object = activeObject.value;
  return object && isSurface(object.geometry) ? (object as SurfaceObject) : undefined;
});

export function surfaceEvaluator({ geometry, transform }: SurfaceObject): (at: readonly number[]) => Vec3 {
  const face = worldSurfaceOf(geometry, transform);
  const [us, vs] = surfaceDomain(geometry);
  return ([u, v]) => face.derivatives(clamp(u, ...us), clamp(v, ...vs), 0)[0][0];
}

/** While the Trims tab is open, they take the place of the surface's own control points. */
export const trimHandles = computed(() => {
  const object = bottomPanel.open.value && bottomTab.value === 'Trims' && activeSurface.value;
  if (!object) return [];
  const evaluate = surfaceEvaluator(object);
  return trimPoints(object.geometry).map((point) => ({ ...point, position: evaluate(point.at) }));
});

export function trimHandleAt(pane: Pane, at: Vec2): TrimPoint | undefined {
  const gaps = trimHandles.value.map(({ position }) => pixelDistance(pane.project(position) ?? [Infinity, 0], at));
  const least = gaps.reduce((a, b) => Math.min(a, b), GRAB_PIXELS);
  return trimHandles.value[gaps.indexOf(least)];
}
