// Decides how many times a group of meshes is drawn, and as what.
import { isSurface } from '../../core/geometry/kinds.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Appearance, Color, Face, PolygonMode } from '../../core/scene/appearance.ts';
import type { DisplayMode } from '../../core/scene/types.ts';
import type { Style } from './layout.ts';

export interface Pass {
  readonly appearance: Appearance;
  readonly instead?: Style['instead'];
  /** The side of polygons that this pass leaves out. */
  readonly cull?: Exclude<Face, 'both'>;
  /** Draws in the appearance's colour, whatever the vertices say. */
  readonly plain?: boolean;
}

const WIRE_SHADE = 0.3;
const BEHIND_WIRES = { factor: 1, units: 2, modes: ['fill'] } as const;

function mainColor({ color, lighting }: Appearance): Color {
  return lighting && !lighting.colorMaterial ? lighting.material.diffuse : color;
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
  const { depthTest, clipPlanes } = appearance;
  if (primitive !== 'triangles') {
    // Lit wires fade into the background wherever the surface turns from the light.
    const unlit = mode && isSurface(object.geometry) && { color: mainColor(appearance), lighting: undefined };
    return [{ appearance: unlit ? { pointSize: 3, ...appearance, ...unlit } : appearance }];
  }
  if (mode !== 'shaded-wireframe' || !depthTest?.write) return polygonPasses(appearance);
  const [r, g, b] = mainColor(appearance).map((value) => WIRE_SHADE * value);
  return [
    ...polygonPasses({ ...appearance, polygonOffset: BEHIND_WIRES }),
    { appearance: { color: [r, g, b, 1], depthTest, clipPlanes }, instead: 'edges', plain: true },
  ];
}
