// Things that move by themselves: a construction, or the camera along a curve.
import { signal } from '@preact/signals';
import { cameraPath } from '../../../core/analysis/camera-path.ts';
import { centreOf } from '../../../core/geometry/bounds.ts';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import type { SceneObject } from '../../../core/scene/types.ts';
import { camera, scene } from '../state.ts';
import { mainCamera } from '../viewport/cameras.ts';
import { AIDS, constructionShare } from './aids.ts';

const CONSTRUCTION_SECONDS = 5;
const FLIGHT_SECONDS = 10;

export const playing = signal<{ readonly what: 'construction' | 'ahead' | 'around'; stop(): void } | undefined>(
  undefined,
);

/** `show` is given the share of the time that has passed, and ends the playback by giving false. */
function play(
  what: NonNullable<typeof playing.value>['what'],
  seconds: number,
  show: (share: number) => boolean,
  after?: () => void,
): void {
  playing.value?.stop();
  const start = performance.now();
  let frame = requestAnimationFrame(step);
  function stop(): void {
    cancelAnimationFrame(frame);
    playing.value = undefined;
    after?.();
  }
  function step(): void {
    const share = Math.min((performance.now() - start) / 1000 / seconds, 1);
    if (show(share) && share < 1) frame = requestAnimationFrame(step);
    else stop();
  }
  playing.value = { what, stop };
}

export function playConstruction(): void {
  AIDS.construction.value = true;
  play('construction', CONSTRUCTION_SECONDS, (share) => {
    constructionShare.value = share;
    return AIDS.construction.peek();
  });
}

/** Moving the camera by hand ends the flight there. Otherwise the view comes back as it was. */
export function flyAlong(path: SceneObject, looking: 'ahead' | 'around'): void {
  playing.value?.stop();
  const others = sceneBounds({ objects: scene.value.objects.filter((object) => object !== path) });
  const target = looking === 'around' && others ? centreOf(others) : undefined;
  const cameraAt = cameraPath(path, { target, up: mainCamera.value.up });
  const before = camera.value;
  let last = before;
  play(
    looking,
    FLIGHT_SECONDS,
    (share) => {
      if (camera.peek() !== last) return false;
      camera.value = last = cameraAt(share);
      return true;
    },
    () => camera.peek() === last && (camera.value = before),
  );
}
