// Things that move by themselves: a construction, or the camera along a curve.
import { signal } from '@preact/signals';
import { cameraPath } from '../../../../core/analysis/camera-path.ts';
import { centreOf } from '../../../../core/geometry/bounds.ts';
import { sceneBounds } from '../../../../core/scene/bounds.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { viewObjects } from '../../document/active-view.ts';
import { camera, select, selection } from '../../document/state.ts';
import { upAxis } from '../../viewport/cameras.ts';
import { endOperation, startOperation } from '../../viewport/operation.ts';
import { constructionFraction, OVERLAYS } from './state.ts';

const CONSTRUCTION_SECONDS = 5;
const FLIGHT_SECONDS = 10;

export type FlightTarget = 'ahead' | 'around';

/** There only while the construction plays. */
export const stopConstruction = signal<(() => void) | undefined>(undefined);

/** The curve that the camera travels. It is not drawn, since it would run into the eye. */
export const flightPath = signal<SceneObject | undefined>(undefined);

/** Gives `show` the fraction of the time that has passed, until that is all or it gives false. Gives what stops it. */
function play(seconds: number, show: (fraction: number) => boolean, onEnd: () => void): () => void {
  const start = performance.now();
  let frame = requestAnimationFrame(step);
  function step(): void {
    const fraction = Math.min((performance.now() - start) / 1000 / seconds, 1);
    if (show(fraction) && fraction < 1) frame = requestAnimationFrame(step);
    else onEnd();
  }
  return () => cancelAnimationFrame(frame);
}

export function playConstruction(): void {
  OVERLAYS.construction.value = true;
  const halt = play(CONSTRUCTION_SECONDS, show, stop);
  function show(fraction: number): boolean {
    constructionFraction.value = fraction;
    return OVERLAYS.construction.value;
  }
  function stop(): void {
    halt();
    stopConstruction.value = undefined;
  }
  stopConstruction.value = stop;
}

/** Moving the camera by hand ends the flight there. Otherwise the view comes back as it was. */
export function flyAlong(path: SceneObject, lookAt: FlightTarget): void {
  const others = sceneBounds({ objects: viewObjects.value.filter((object) => object !== path) });
  const target = lookAt === 'around' && others ? centreOf(others) : undefined;
  const cameraAt = cameraPath(path, { target, up: upAxis.value });
  const before = camera.value;
  const { objects, handles } = selection.value;
  let last = before;
  const halt = play(FLIGHT_SECONDS, show, () => endOperation('finish'));
  function show(fraction: number): boolean {
    if (camera.value !== last) return false;
    last = cameraAt(fraction);
    camera.value = last;
    return true;
  }
  function endFlight(): void {
    halt();
    flightPath.value = undefined;
    if (camera.value === last) camera.value = before;
    select(objects, handles);
  }
  // Its handles and outline would fill the view.
  select([]);
  startOperation({
    hint: () => `Flying along ${path.name} · Esc: stop`,
    move() {},
    finish: endFlight,
    cancel: endFlight,
  });
  flightPath.value = path;
}
