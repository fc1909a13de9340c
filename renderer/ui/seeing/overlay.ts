// Adds the aids that are on to the scene that the viewport draws.
import { computed } from '@preact/signals';
import { dimensionOf } from '../../../core/geometry/kinds.ts';
import { memoize } from '../../../core/geometry/memoize.ts';
import type { Scene, SceneObject } from '../../../core/scene/types.ts';
import { MAX_DESCRIBED_OBJECTS } from '../limits.ts';
import { activeObject, scene } from '../state.ts';
import { editedObjects } from '../viewport/edited-view.ts';
import { AIDS, constructionShare, paint, subjects } from './aids.ts';
import { joins } from './analyses.ts';
import { constructionOverlay } from './overlays/construction.ts';
import { joinOverlay } from './overlays/joins.ts';
import { curvatureField, curvatureRange, withCurvatureColors, withZebra, ZEBRA } from './overlays/shading.ts';
import { combOverlay, hullOverlay, isolineOverlay, normalOverlay } from './overlays/shape.ts';
import { flightPath } from './playback.ts';

const PER_OBJECT = Object.entries({
  hull: hullOverlay,
  isolines: isolineOverlay,
  normals: normalOverlay,
  combs: combOverlay,
}).map(([aid, marksOf]) => ({
  on: AIDS[aid as keyof typeof AIDS],
  marksOf: memoize(marksOf),
}));

const described = computed(() => subjects.value.slice(0, MAX_DESCRIBED_OBJECTS));

/** Whether some aid that is on leaves objects out. */
export const isAbridged = computed(
  () =>
    (paint.value !== undefined || PER_OBJECT.some(({ on }) => on.value)) &&
    subjects.value.length > MAX_DESCRIBED_OBJECTS,
);

const FIELDS = {
  gaussianCurvature: memoize((object: SceneObject) => curvatureField(object, 'gaussianCurvature')),
  meanCurvature: memoize((object: SceneObject) => curvatureField(object, 'meanCurvature')),
};

/** The curvature that gets the full colour, while curvature is painted. */
export const paintedRange = computed(() => {
  const kind = paint.value;
  return kind && kind !== 'zebra'
    ? curvatureRange(described.value.flatMap((object) => FIELDS[kind](object) ?? []))
    : undefined;
});

/** Made anew when what it paints changes, so that an edit repaints only the edited object. */
const painter = computed(() => {
  const [kind, range] = [paint.value, paintedRange.value];
  if (!kind) return undefined;
  return memoize((object: SceneObject): SceneObject => {
    if (kind === 'zebra')
      return dimensionOf(object.geometry) === 2 ? withZebra(object, scene.peek().images?.length ?? 0) : object;
    const field = FIELDS[kind](object);
    return field ? withCurvatureColors(object, field, range!) : object;
  });
});

function painted(shown: Scene): Scene {
  const repaint = painter.value;
  if (!repaint) return shown;
  const chosen = new Map(described.value.map((object) => [object.id, object]));
  const objects = shown.objects.map((object) => (chosen.has(object.id) ? repaint(chosen.get(object.id)!) : object));
  return { ...shown, objects, images: [...(shown.images ?? []), ZEBRA] };
}

const joinMarks = computed(() => (AIDS.joins.value ? joinOverlay(editedObjects.value, joins.value.result ?? []) : []));

export function withAids(shown: Scene): Scene {
  const active = AIDS.construction.value ? activeObject.value : undefined;
  const marks = [
    ...PER_OBJECT.flatMap(({ on, marksOf }) => (on.value ? described.value.flatMap(marksOf) : [])),
    ...joinMarks.value,
    ...(active ? constructionOverlay(active, constructionShare.value) : []),
  ];
  const path = flightPath.value;
  const base = painted(path ? { ...shown, objects: shown.objects.filter(({ id }) => id !== path.id) } : shown);
  return marks.length > 0 ? { ...base, objects: [...base.objects, ...marks] } : base;
}
