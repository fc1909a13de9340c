import { CONTINUITIES, type Continuity } from '../geometry/analysis/continuity.ts';
import { dimensionOf } from '../geometry/kinds.ts';
import type { Scene } from '../scene/types.ts';
import { findJoins } from './joins.ts';
import { measure, type Measures } from './measure.ts';
import { distinctShown } from './shapes.ts';

export interface Description extends Measures {
  readonly curves: number;
  readonly surfaces: number;
  /** How many joins there are of each class. */
  readonly joins: Readonly<Record<Continuity, number>>;
}

/** What `evalmesh info` reports. */
export function describeScene({ objects }: Scene, options?: { readonly density?: number }): Description {
  const shown = distinctShown(objects);
  const joins = findJoins(shown);
  const counts = CONTINUITIES.map((name) => [name, joins.filter(({ continuity }) => continuity === name).length]);
  return {
    curves: shown.filter(({ geometry }) => dimensionOf(geometry) === 1).length,
    surfaces: shown.filter(({ geometry }) => dimensionOf(geometry) === 2).length,
    ...measure(shown, options),
    joins: Object.fromEntries(counts) as Description['joins'],
  };
}
