import type { Setting } from './settings.ts';
import type { Statement } from './statements.ts';

/** How to draw one object, or a run of like ones, apart from its appearance and transform. */
export interface DrawCalls {
  readonly statements: readonly Statement[];
  /** What it needs of evaluators, of GLU and of the current normal and texture coordinates. */
  readonly settings?: readonly Setting[];
  /** Whether GL winds these triangles the other way round from the scene. */
  readonly rewound?: boolean;
  /** The keys of the settings that drawing it overwrites. */
  readonly overwrites?: readonly string[];
}
