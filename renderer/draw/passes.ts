// Decides how many times a group of meshes is drawn, and as what.
import type { RenderState } from '../../core/batch/types.ts';
import { dimensionOf } from '../../core/geometry/kinds.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import type { Appearance, Face, PolygonMode } from '../../core/scene/appearance.ts';
import { unlitAppearance, wireframeAppearances } from '../../core/scene/display.ts';
import type { Display } from '../../core/scene/types.ts';
import type { Expansion } from './vertex-expansion.ts';

export interface Pass<State extends RenderState = RenderState> {
  readonly state: State;
  readonly primitive: Mesh['primitive'];
  readonly outline?: Expansion['outline'];
  /** The side of polygons that this pass leaves out. */
  readonly cull?: Exclude<Face, 'both'>;
  /** Draws lines in one colour: all the sides of the mesh's quads or polygons, or its borders and creases. */
  readonly wires?: 'sides' | 'edges';
}

export function passesOf<State extends RenderState>(state: State, primitive: Mesh['primitive']): Pass<State>[] {
  if (primitive !== 'triangles') return [{ state, primitive }];
  const { cull, polygonMode: { front, back } = { front: 'fill', back: 'fill' } } = state;
  const pass = (mode: PolygonMode, without?: Pass['cull']): Pass<State> => ({
    state,
    primitive,
    outline: mode === 'fill' ? undefined : mode,
    cull: without,
  });
  if (cull === 'both') return [];
  if (cull) return [pass(cull === 'back' ? front : back, cull)];
  return front === back ? [pass(front)] : [pass(back, 'front'), pass(front, 'back')];
}

export function passesInMode(
  appearance: Appearance,
  { primitive, object }: Mesh,
  { mode, edges }: Display,
): Pass<Appearance>[] {
  if (primitive !== 'triangles')
    return passesOf(mode && dimensionOf(object.geometry) === 2 ? unlitAppearance(appearance) : appearance, primitive);
  const wires = mode === 'shaded-wireframe' ? 'sides' : 'edges';
  const appearances = (wires === 'sides' || edges) && wireframeAppearances(appearance);
  if (!appearances) return passesOf(appearance, primitive);
  return [...passesOf(appearances.faces, primitive), { state: appearances.wires, primitive: 'lines', wires }];
}
