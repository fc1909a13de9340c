import { InputError } from '../../errors.ts';
import { coordinatesFault, type Fault, polygonFault, unless } from '../faults.ts';
import type { GaussianSurface, Procedural } from '../types.ts';
import { expressionsOf, FORMULA_FIELDS, rangesOf } from './formulas.ts';

function gaussianFault(surface: GaussianSurface): Fault {
  const { points, nodes, weights, sigma } = surface;
  return (
    unless(
      points.length > 0 && nodes.length === points.length,
      'there must be one node for each point, and at least one',
    ) ??
    unless(nodes.flat().every(Number.isFinite), 'a node is not two finite numbers') ??
    unless(sigma >= 1e-6, `sigma is ${sigma}, and must be at least 0.000001`) ??
    polygonFault(surface) ??
    unless(
      !weights || (weights.every((weight) => weight >= 0) && weights.some(Boolean)),
      'the weights must be 0 or more, and not all 0',
    ) ??
    coordinatesFault(surface)
  );
}

/** As an error, since a mistake in a formula has a column. */
export function proceduralFault(shape: Procedural): InputError | undefined {
  if (shape.kind === 'gaussian-surface') {
    const fault = gaussianFault(shape);
    return fault ? new InputError(fault) : undefined;
  }
  const empty = rangesOf(shape).findIndex(([from, to]) => !(from < to && Number.isFinite(to - from)));
  if (empty >= 0)
    return new InputError(
      `the range of ${FORMULA_FIELDS[shape.kind].variables[empty]} must run from a number to a larger one`,
    );
  try {
    expressionsOf(shape);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
