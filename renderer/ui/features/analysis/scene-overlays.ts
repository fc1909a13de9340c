// Adds the overlays that are on to the scene that the viewport draws.
import { computed } from '@preact/signals';
import { dimensionOf } from '../../../../core/geometry/kinds.ts';
import { memoize } from '../../../../core/geometry/memoize.ts';
import type { Scene, SceneObject } from '../../../../core/scene/types.ts';
import { viewObjects } from '../../document/active-view.ts';
import { MAX_DESCRIBED_OBJECTS } from '../../document/limits.ts';
import { activeObject, scene } from '../../document/state.ts';
import { constructionOverlay } from './overlays/construction.ts';
import { joinOverlay } from './overlays/joins.ts';
import { curvatureField, curvatureRange, withCurvatureColors, withZebra, ZEBRA } from './overlays/shading.ts';
import { combOverlay, hullOverlay, isolineOverlay, normalOverlay } from './overlays/shape.ts';
import { flightPath } from './playback.ts';
import { joins } from './results.ts';
import { analysedObjects, analysisShading, constructionFraction, OVERLAYS } from './state.ts';

const PER_OBJECT = Object.entries({
  hull: hullOverlay,
  isolines: isolineOverlay,
  normals: normalOverlay,
  combs: combOverlay,
}).map(([name, overlayOf]) => ({
  on: OVERLAYS[name as keyof typeof OVERLAYS],
  overlayOf: memoize(overlayOf),
}));

const overlaidObjects = computed(() => analysedObjects.value.slice(0, MAX_DESCRIBED_OBJECTS));

/** Whether some overlay that is on leaves objects out. */
export const omitsObjects = computed(
  () =>
    (analysisShading.value !== undefined || PER_OBJECT.some(({ on }) => on.value)) &&
    analysedObjects.value.length > MAX_DESCRIBED_OBJECTS,
);

const FIELDS = {
  gaussianCurvature: memoize((object: SceneObject) => curvatureField(object, 'gaussianCurvature')),
  meanCurvature: memoize((object: SceneObject) => curvatureField(object, 'meanCurvature')),
};

/** The curvature that gets the full colour, while curvature is shown. */
export const curvatureLegendRange = computed(() => {
  const kind = analysisShading.value;
  return kind && kind !== 'zebra'
    ? curvatureRange(overlaidObjects.value.flatMap((object) => FIELDS[kind](object) ?? []))
    : undefined;
});

/** Made anew when the kind or the range changes, so that an edit shades only the edited object. */
const shader = computed(() => {
  const kind = analysisShading.value;
  const range = curvatureLegendRange.value;
  if (!kind) return undefined;
  return memoize((object: SceneObject): SceneObject => {
    if (kind === 'zebra')
      return dimensionOf(object.geometry) === 2 ? withZebra(object, scene.peek().images?.length ?? 0) : object;
    const field = FIELDS[kind](object);
    return field ? withCurvatureColors(object, field, range!) : object;
  });
});

function withAnalysisShading(shown: Scene): Scene {
  const shade = shader.value;
  if (!shade) return shown;
  const chosen = new Map(overlaidObjects.value.map((object) => [object.id, object]));
  const objects = shown.objects.map((object) => (chosen.has(object.id) ? shade(chosen.get(object.id)!) : object));
  return { ...shown, objects, images: [...(shown.images ?? []), ZEBRA] };
}

const joinOverlays = computed(() =>
  OVERLAYS.joins.value ? joinOverlay(viewObjects.value, joins.value.result ?? []) : [],
);

export function withOverlays(shown: Scene): Scene {
  const active = OVERLAYS.construction.value ? activeObject.value : undefined;
  const overlays = [
    ...PER_OBJECT.flatMap(({ on, overlayOf }) => (on.value ? overlaidObjects.value.flatMap(overlayOf) : [])),
    ...joinOverlays.value,
    ...(active ? constructionOverlay(active, constructionFraction.value) : []),
  ];
  const path = flightPath.value;
  const base = withAnalysisShading(
    path ? { ...shown, objects: shown.objects.filter(({ id }) => id !== path.id) } : shown,
  );
  return overlays.length > 0 ? { ...base, objects: [...base.objects, ...overlays] } : base;
}
