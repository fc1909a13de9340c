// From a program's frame to a document that can be orbited and edited.
import { equal } from '../equal.ts';
import { IDENTITY, invert, multiply } from '../geometry/matrix.ts';
import { viewportMatrix } from '../gl/homogeneous.ts';
import { BLACK } from '../scene/appearance.ts';
import type { OrbitCamera, Rectangle } from '../scene/view.ts';
import { isCurved } from '../gl/frame-findings.ts';
import { sceneBounds } from '../scene/bounds.ts';
import { toOrbitCamera } from '../scene/orbit-camera.ts';
import { createScene } from '../scene/create.ts';
import type { Scene, SceneObject } from '../scene/types.ts';

const usesEyeSpace = ({ appearance: { lighting, fog, texture } }: SceneObject): boolean =>
  Boolean(lighting || fog || Object.values(texture?.generate ?? {}).some(Boolean));

/** A viewport that has the window to itself keeps its margins. One pane of several fills the document. */
function cameraFor({ views, window, objects: all }: Scene, main: number, objects: readonly SceneObject[]): OrbitCamera {
  const whole: Rectangle | undefined = window && [0, 0, window.width, window.height];
  const { viewport = whole } = views[main];
  const isAlone = all.every(
    ({ view = 0, geometry }) => geometry.kind === 'raster' || equal(views[view].viewport ?? whole, viewport),
  );
  const shown = (isAlone && whole) || viewport;
  let { camera } = views[main];
  if (camera.kind === 'matrices' && viewport && shown) {
    const toShown = multiply(invert(viewportMatrix(shown)) ?? IDENTITY, viewportMatrix(viewport));
    camera = { ...camera, projection: multiply(toShown, camera.projection) };
  }
  return toOrbitCamera(camera, sceneBounds({ objects }), {
    aspect: shown && shown[2] / shown[3],
    isShaded: objects.some(usesEyeSpace),
    isDepthTested: objects.some(({ appearance }) => appearance.depthTest),
  });
}

/** A document has one view, so this keeps the one with the most to edit, and leaves out captions and other overlays. */
export function captureFrame(shown: Scene): Scene {
  const { window: _window, ...frame } = shown;
  const scores = frame.views.map(() => 0);
  for (const object of frame.objects) scores[object.view ?? 0] += isCurved(object) ? frame.objects.length : 1;
  const main = scores.reduce((best, score, index) => (score > scores[best] ? index : best), 0);

  const cameraKeys = frame.views.map(({ camera }) => JSON.stringify(camera));
  const inMainView = ({ view = 0 }: SceneObject): boolean => cameraKeys[view] === cameraKeys[main];
  // A shape that only another view shows is still the user's work.
  const shapes = new Set(frame.objects.filter(inMainView).map(({ geometry }) => geometry));
  const kept = frame.objects.filter(
    (object) => inMainView(object) || (isCurved(object) && !shapes.has(object.geometry)),
  );
  const objects = kept.map(({ view: _view, ...object }) => object);

  const clears = frame.views.slice(0, main + 1).flatMap(({ clear }) => clear ?? []);
  const color = clears.findLast((clear) => clear.color)?.color ?? BLACK;
  const depth = clears.findLast((clear) => clear.depth !== undefined)?.depth ?? 1;
  const stencil = clears.findLast((clear) => clear.stencil !== undefined)?.stencil;
  const camera = frame.views[main] ? cameraFor(shown, main, objects) : createScene(objects).views[0].camera;
  const clear = stencil === undefined ? { color, depth } : { color, depth, stencil };
  return { ...frame, objects, views: [{ camera, clear }] };
}
