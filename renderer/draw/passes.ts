// Decides how many times a group of meshes is drawn, and as what.
import { dimensionOf } from '../../core/geometry/kinds.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Appearance, Face, PolygonMode } from '../../core/scene/appearance.ts';
import { unlitAppearance, wireframeAppearances } from '../../core/scene/display.ts';
import type { DisplayMode } from '../../core/scene/types.ts';
import type { Expansion } from './vertex-expansion.ts';

export interface Pass {
  readonly appearance: Appearance;
  readonly instead?: Expansion['instead'];
  /** The side of polygons that this pass leaves out. */
  readonly cull?: Exclude<Face, 'both'>;
  /** Draws in the appearance's colour, whatever the vertices say. */
  readonly plain?: boolean;
}

function polygonPasses(appearance: Appearance): Pass[] {
  const { cull, polygonMode: { front, back } = { front: 'fill', back: 'fill' } } = appearance;
  const pass = (mode: PolygonMode, without?: Pass['cull']): Pass => ({
    appearance,
    instead: mode === 'fill' ? undefined : mode,
    cull: without,
  });
  if (cull === 'both') return [];
  if (cull) return [pass(cull === 'back' ? front : back, cull)];
  return front === back ? [pass(front)] : [pass(back, 'front'), pass(front, 'back')];
}

export function passesOf(appearance: Appearance, { primitive, object }: Mesh, mode?: DisplayMode): Pass[] {
  if (primitive !== 'triangles')
    return [{ appearance: mode && dimensionOf(object.geometry) === 2 ? unlitAppearance(appearance) : appearance }];
  const looks = mode === 'shaded-wireframe' && wireframeAppearances(appearance);
  if (!looks) return polygonPasses(appearance);
  return [...polygonPasses(looks.faces), { appearance: looks.wires, instead: 'edges', plain: true }];
}
