// What the tests use inside the page.
import { meshStats } from '../../../core/mesh/kernel.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import { createRenderer } from '../../../renderer/draw/index.ts';

export { animate } from './animations.ts';
export { parse } from 'devalue';
export * from '../../../core/scene/camera.ts';
export * from '../../../renderer/draw/index.ts';

export function patch(x, y, height = 0.4) {
  const points = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => [x + i / 3, y + j / 3, i % 3 && j % 3 ? height : 0]));
  return { kind: 'bezier-surface', points };
}

export function quilt(side, steps = 4) {
  const sampling = { kind: 'grid', steps: [steps, steps] };
  return createScene(
    Array.from({ length: side * side }, (_, i) => createObject(patch(i % side, Math.floor(i / side)), { sampling })),
  );
}

export const withCamera = (scene, change) => ({
  ...scene,
  views: [{ ...scene.views[0], camera: change(scene.views[0].camera) }],
});

export const withRaised = (scene, index, height) => ({
  ...scene,
  objects: scene.objects.map((object, at) =>
    at === index ? { ...object, geometry: patch(...object.geometry.points[0][0].slice(0, 2), height) } : object,
  ),
});

export function costOf(renderer, work) {
  const [{ evaluations }, { uploads }] = [meshStats, renderer.stats];
  work();
  return { evaluations: meshStats.evaluations - evaluations, uploads: renderer.stats.uploads - uploads };
}

/** Runs `use` with a renderer on a canvas in the page. */
export async function onCanvas(use, css = 'width: 100px; height: 80px', options = {}) {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = css;
  const renderer = createRenderer(canvas, options);
  try {
    return await use(renderer, canvas);
  } finally {
    renderer.dispose();
    canvas.remove();
  }
}
