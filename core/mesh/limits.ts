import { InputError } from '../errors.ts';

export const MAX_VERTICES = 2 ** 24;

/** Cells in one trimmed or adaptive surface. They cost far more time and memory than the vertices of a plain grid. */
export const MAX_CELLS = 2 ** 21;

/** The same for all the surfaces of a scene that are meshed to a tolerance. */
export const MAX_CELLS_IN_SCENE = 2 ** 22;
/** Places where trim curves cross within one cell. */
export const MAX_CROSSINGS = 1024;

/** The finest tolerance, as a share of the largest coordinate. Float32 vertices cannot promise less. */
export const FINEST_TOLERANCE = 1e-6;

/** A tolerance in pixels is never finer than this share of an object's size, however near the camera comes. */
export const FINEST_PIXEL = 2 ** -14;

/** The share of the tolerance by which a weld may move a vertex. */
export const WELD_SHARE = 0.05;

export function checkVertexCount(count: number): void {
  if (count > MAX_VERTICES)
    throw new InputError(`A mesh of ${count} vertices is past the limit of ${MAX_VERTICES}. Use fewer grid steps.`);
}

export function checkCellCount(count: number, limit = MAX_CELLS): void {
  if (count > limit)
    throw new InputError(`The mesh is past the limit of ${limit} cells. Use a larger tolerance or fewer steps.`);
}

export function checkCrossingCount(count: number): void {
  if (count > MAX_CROSSINGS)
    throw new InputError(
      `The trim curves cross each other past the limit of ${MAX_CROSSINGS} times in one cell. Trim loops should not cross.`,
    );
}
