import type { Scene } from '../../core/scene/types.ts';
import { CONSTRUCTIONS } from './constructions.ts';
import { CURVES } from './curves.ts';
import { FORMULAS } from './formulas.ts';
import { MODELS } from './models.ts';
import { SURFACES } from './surfaces.ts';

export interface Example {
  readonly title: string;
  readonly group: string;
  scene(): Scene;
}

const GROUPS = { Models: MODELS, Curves: CURVES, Surfaces: SURFACES, Constructions: CONSTRUCTIONS, Formulas: FORMULAS };

export const EXAMPLES: readonly Example[] = Object.entries(GROUPS).flatMap(([group, scenes]) =>
  Object.entries(scenes).map(([title, scene]) => ({ title, group, scene })),
);
