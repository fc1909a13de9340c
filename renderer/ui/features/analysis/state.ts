// Which overlays are on, and the objects that they describe.
import { computed, signal } from '@preact/signals';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { viewObjects } from '../../document/active-view.ts';
import { selectedObjects } from '../../document/state.ts';

export type AnalysisShading = 'gaussianCurvature' | 'meanCurvature' | 'zebra';

export const OVERLAYS = {
  hull: signal(false),
  isolines: signal(false),
  normals: signal(false),
  combs: signal(false),
  joins: signal(false),
  probe: signal(false),
  construction: signal(false),
};

/** Replaces the surfaces' own shading. */
export const analysisShading = signal<AnalysisShading | undefined>(undefined);

/** Where de Casteljau's or de Boor's construction stands, as a fraction of the domain. */
export const constructionFraction = signal(0.4);

/** The selection, or all that shows if nothing is selected. */
export const analysedObjects = computed((): readonly SceneObject[] =>
  (selectedObjects.value.length > 0 ? selectedObjects.value : viewObjects.value).filter(({ hidden }) => !hidden),
);
