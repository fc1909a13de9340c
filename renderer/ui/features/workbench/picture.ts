// The paused frame as the workbench shows it: edited, built up to a call, seen from anywhere, with the chosen lit up.
import { computed } from '@preact/signals';
import { equal } from '../../../../core/equal.ts';
import { isCurved } from '../../../../core/gl/frame-findings.ts';
import type { Appearance } from '../../../../core/scene/appearance.ts';
import { sceneBounds } from '../../../../core/scene/bounds.ts';
import { cameraMatrices } from '../../../../core/scene/camera.ts';
import { toOrbitCamera } from '../../../../core/scene/orbit-camera.ts';
import type { Scene, SceneObject } from '../../../../core/scene/types.ts';
import type { OrbitCamera } from '../../../../core/scene/view.ts';
import { ALPHA_BLEND } from '../../viewport/alpha-blend.ts';
import { viewportOf } from './projection.ts';
import { callLog, chosenCall, chosenHandle, chosenObjects, editedScene, frame, freeCamera } from './state.ts';

const HIGHLIGHT: Appearance = {
  color: [0, 0.55, 1, 0.6],
  blend: ALPHA_BLEND,
  lineWidth: 5,
  pointSize: 9,
  depthTest: { compare: 'lequal', write: false },
  polygonOffset: { factor: -1, units: -2, modes: ['fill'] },
};

/** The one with the first curve or surface, and not that of a caption or a backdrop. */
const mainViewOf = ({ objects }: Scene): number =>
  (objects.find(isCurved) ?? objects.find(({ geometry }) => geometry.kind !== 'raster'))?.view ?? 0;

function mainLens(scene: Scene): {
  aspect: number;
  bounds: ReturnType<typeof sceneBounds>;
  shares(view: number): boolean;
} {
  const main = mainViewOf(scene);
  const [, , width, height] = viewportOf(scene, main);
  const shares = (view: number): boolean => equal(scene.views[view].camera, scene.views[main].camera);
  return {
    aspect: width / height,
    bounds: sceneBounds({ objects: scene.objects.filter(({ view = 0 }) => shares(view)) }),
    shares,
  };
}

/** The program's own camera, as one that can be orbited. */
export function orbitCameraOf(scene: Scene): OrbitCamera {
  const { aspect, bounds } = mainLens(scene);
  const isDepthTested = scene.objects.some(({ appearance }) => appearance.depthTest);
  return toOrbitCamera(scene.views[mainViewOf(scene)].camera, bounds, { aspect, isShaded: true, isDepthTested });
}

function seenBy(scene: Scene, free: OrbitCamera): Scene {
  const { aspect, bounds, shares } = mainLens(scene);
  const camera = cameraMatrices(free, aspect, bounds);
  return { ...scene, views: scene.views.map((view, index) => (shares(index) ? { ...view, camera } : view)) };
}

function highlightOf({ geometry, attributes: _attributes, ...object }: SceneObject): SceneObject {
  const plain = geometry.kind === 'primitives' ? { ...geometry, colors: undefined } : geometry;
  const { polygonMode, clipPlanes } = object.appearance;
  return {
    ...object,
    id: `${object.id}-chosen`,
    geometry: plain,
    appearance: { ...HIGHLIGHT, polygonMode, clipPlanes },
  };
}

/** Its objects keep their indices: those that are not drawn yet are hidden. */
export const shownScene = computed(() => {
  let scene = editedScene.value;
  if (scene && freeCamera.value) scene = seenBy(scene, freeCamera.value);
  const [log, last] = [callLog.value, chosenCall.value];
  if (!scene || !log || last === undefined) return scene;
  return {
    ...scene,
    objects: scene.objects.map((object, at) => (log.drawnBy[at] > last ? { ...object, hidden: true } : object)),
  };
});

/** Undefined where the program's own frames will do. */
export const picture = computed(() => {
  const scene = shownScene.value;
  // A shape whose point is being moved is best seen in its own colours.
  const chosen = chosenHandle.value ? [] : chosenObjects.value.flatMap((object) => scene?.objects[object] ?? []);
  if (!scene || (scene === frame.value!.scene && chosen.length === 0)) return undefined;
  const drawn = scene.objects.filter(({ hidden }) => !hidden);
  // A later view may clear.
  const lastView = drawn.length < scene.objects.length ? (drawn.at(-1)?.view ?? 0) : Infinity;
  const highlights = chosen.filter(({ hidden }) => !hidden).map(highlightOf);
  return { ...scene, objects: [...drawn, ...highlights], views: scene.views.slice(0, lastView + 1) };
});
