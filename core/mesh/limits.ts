import { InputError } from '../errors.ts';

export const MOST_VERTICES = 2 ** 24;

export function checkVertexCount(count: number): void {
  if (count > MOST_VERTICES)
    throw new InputError(`A mesh of ${count} vertices is past the limit of ${MOST_VERTICES}. Use fewer grid steps.`);
}
