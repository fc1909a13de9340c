import type { Join } from '../../../../../core/analysis/joins.ts';
import { shapesOf } from '../../../../../core/analysis/shapes.ts';
import { edgeCurve } from '../../../../../core/geometry/analysis/boundaries.ts';
import { CONTINUITIES, type Continuity } from '../../../../../core/geometry/analysis/continuity.ts';
import { subdivide } from '../../../../../core/geometry/breaks.ts';
import type { Vec3 } from '../../../../../core/geometry/vector.ts';
import type { SceneObject } from '../../../../../core/scene/types.ts';
import { colorOf, DEPTH_READ_ONLY, dots, segments, strip } from './primitives.ts';

export const JOIN_STYLES: Readonly<Record<Continuity, { readonly label: string; readonly color: string }>> = {
  gap: { label: 'Gap', color: '#ef4444' },
  C0: { label: 'C⁰', color: '#fb923c' },
  G1: { label: 'G¹', color: '#facc15' },
  C1: { label: 'C¹', color: '#4ade80' },
  G2: { label: 'G²', color: '#22d3ee' },
  C2: { label: 'C²', color: '#818cf8' },
};

export function joinOverlay(objects: readonly SceneObject[], joins: readonly Join[]): SceneObject[] {
  const faces = new Map(shapesOf(objects).surfaces.map(({ object, face }) => [object.id, face]));
  const seam = ({ a: { object, at } }: Join): Vec3[] => {
    const face = faces.get(object);
    if (!face || at === 'start' || at === 'end') return [];
    const border = edgeCurve(face, at);
    return strip(subdivide(border.breaks, 16).map((t) => border.derivatives(t, 0)[0]));
  };
  return CONTINUITIES.flatMap((continuity) => {
    const own = joins.filter((join) => join.continuity === continuity);
    const color = colorOf(JOIN_STYLES[continuity].color);
    const ends = own.filter(({ a }) => !faces.has(a.object)).map(({ point }) => point);
    return own.length > 0
      ? [segments(own.flatMap(seam), color, { lineWidth: 4, depthTest: DEPTH_READ_ONLY }), dots(ends, color, 14)]
      : [];
  });
}
