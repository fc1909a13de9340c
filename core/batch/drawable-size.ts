// What a shape will be meshed as, told without meshing it.
import { dimensionOf } from '../geometry/kinds.ts';
import { PRIMITIVE_MODES } from '../scene/sampling.ts';
import type { Block, Drawable } from './types.ts';

/** By the value of glBegin's mode. */
export const PRIMITIVE_OF_MODE = PRIMITIVE_MODES.map((mode): Block['primitive'] =>
  mode === 'points' ? mode : mode.includes('line') ? 'lines' : 'triangles',
);

export const PRIMITIVE_OF_DRAW = { fill: 'triangles', lines: 'lines', outline: 'lines', points: 'points' } as const;

export function primitiveOf({ geometry, sampling }: Drawable): Block['primitive'] {
  if (geometry.kind === 'primitives') return PRIMITIVE_OF_MODE[PRIMITIVE_MODES.indexOf(geometry.mode)];
  const primitive = PRIMITIVE_OF_DRAW[(sampling?.kind === 'grid' && sampling.draw) || 'fill'];
  return primitive === 'triangles' && dimensionOf(geometry) === 1 ? 'lines' : primitive;
}

/** For a grid, roughly. */
export function vertexCountOf({ geometry, sampling }: Drawable): number {
  if (geometry.kind === 'primitives') return geometry.positions.length / 3;
  const sum = (steps: number | readonly number[]): number =>
    typeof steps === 'number' ? steps : steps.reduce((total, each) => total + each, 0);
  return sampling?.kind === 'grid' ? sampling.steps.reduce<number>((count, steps) => count * (sum(steps) + 1), 1) : 1;
}
