// From a program's frame to a document that can be orbited and edited.
import { isCurved } from '../gl/frame-findings.ts';
import { joinFrames } from '../gl/join-frames.ts';
import { sceneBounds } from '../scene/bounds.ts';
import { toOrbitCamera } from '../scene/camera.ts';
import { createScene } from '../scene/create.ts';
import type { Scene, SceneObject } from '../scene/types.ts';

/** A document has one view, so this keeps the one with the most to edit, and leaves out captions and other overlays. */
export function captureFrame(shown: Scene | readonly Scene[]): Scene {
  const { window: _window, ...frame } = joinFrames([shown].flat());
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

  const color = frame.views.filter(({ clear }, index) => index <= main && clear?.color).at(-1)?.clear?.color;
  const camera = frame.views[main]
    ? toOrbitCamera(frame.views[main].camera, sceneBounds({ objects }))
    : createScene(objects).views[0].camera;
  return { ...frame, objects, views: [{ camera, clear: { color: color ?? [0, 0, 0, 1], depth: 1 } }] };
}
