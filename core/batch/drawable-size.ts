// What a shape will be meshed as, told without meshing it.
import { dimensionOf } from '../geometry/kinds.ts';
import { type GridSampling, PRIMITIVE_MODES, type Steps } from '../scene/sampling.ts';
import type { Block, Drawable } from './types.ts';

/** By the value of glBegin's mode. */
export const PRIMITIVE_OF_MODE = PRIMITIVE_MODES.map((mode): Block['primitive'] =>
  mode === 'points' ? mode : mode.includes('line') ? 'lines' : 'triangles',
);

const PRIMITIVE_OF_DRAW = { fill: 'triangles', lines: 'lines', outline: 'lines', points: 'points' } as const;

export function gridPrimitiveOf(dimension: number, draw: GridSampling['draw'] = 'fill'): Block['primitive'] {
  return draw === 'fill' && dimension === 1 ? 'lines' : PRIMITIVE_OF_DRAW[draw];
}

export function primitiveOf({ geometry, sampling }: Drawable): Block['primitive'] {
  if (geometry.kind === 'primitives') return PRIMITIVE_OF_MODE[PRIMITIVE_MODES.indexOf(geometry.mode)];
  return gridPrimitiveOf(dimensionOf(geometry), sampling?.kind === 'grid' ? sampling.draw : undefined);
}

const sum = (steps: Steps): number =>
  typeof steps === 'number' ? steps : steps.reduce((total, each) => total + each, 0);

/** Roughly, where one number of steps serves several spans. */
export const gridVertexCountOf = ({ steps }: GridSampling): number =>
  steps.length === 1 ? sum(steps[0]) + 1 : (sum(steps[0]) + 1) * (sum(steps[1]) + 1);

export function vertexCountOf({ geometry, sampling }: Drawable): number {
  if (geometry.kind === 'primitives') return geometry.positions.length / 3;
  return sampling?.kind === 'grid' ? gridVertexCountOf(sampling) : 1;
}
