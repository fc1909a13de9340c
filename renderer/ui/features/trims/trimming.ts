// Editing the active surface's trims, from the Trims tab or on the surface itself.
import { computed, signal } from '@preact/signals';
import { pick } from '../../../../core/analysis/pick.ts';
import { boundsOf, centreOf } from '../../../../core/geometry/bounds.ts';
import { subdivide } from '../../../../core/geometry/breaks.ts';
import { memoize } from '../../../../core/geometry/memoize.ts';
import { surfaceDomain } from '../../../../core/geometry/parametric.ts';
import type { Surface } from '../../../../core/geometry/types.ts';
import { distance, type Vec2, type Vec3 } from '../../../../core/geometry/vector.ts';
import {
  loopThrough,
  moveTrimPoint,
  type TrimPoint,
  trimPoints,
  trimsOf,
  withHole,
  withoutTrims,
} from '../../../../core/scene/edits/trims.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { history } from '../../document/state.ts';
import { activePane } from '../../viewport/cameras.ts';
import { endOperation, type Operation, type PointerState, startOperation } from '../../viewport/operation.ts';
import { type Pane, paneAt, pixelDistance } from '../../viewport/pane.ts';
import { preview } from '../../viewport/preview.ts';
import { showBottomTab } from '../../widgets/panels.ts';
import { changeShapes } from '../modeling/objects.ts';
import { activeSurface, GRAB_PIXELS, surfaceEvaluator, type SurfaceObject } from './handles.ts';

const SIGHT_STEPS = 20;

const pointedAt = signal<TrimPoint | undefined>(undefined);
export const selectTrimPoint = (point: TrimPoint | undefined): void => {
  pointedAt.value = point;
};

export const isSamePoint = (a: TrimPoint, b: TrimPoint | undefined): boolean =>
  a.loop === b?.loop && a.curve === b.curve && a.index === b.index;

/** Undefined once the point is no more. */
export const selectedTrimPoint = computed(
  () =>
    activeSurface.value &&
    trimPoints(activeSurface.value.geometry).find((point) => isSamePoint(point, pointedAt.value)),
);

export function editTrims(label: string, change: (surface: Surface) => Surface, gesture?: unknown): void {
  const { id, geometry } = activeSurface.value!;
  changeShapes(label, [id], (object) => ({ ...object, geometry: change(geometry) }), { gesture });
}

/** The new hole is chosen, ready to be flipped or deleted. */
export function addHole(label: string, cut: (surface: Surface) => Surface): void {
  editTrims(label, cut);
  selectTrimPoint({ loop: trimsOf(activeSurface.value!.geometry).length - 1, curve: 0, index: 0 });
  showBottomTab('Trims');
}

const untrimmed = memoize((object: SurfaceObject): SceneObject => ({
  ...object,
  geometry: withoutTrims(object.geometry),
}));

function parametersAt(object: SurfaceObject, { pane, at }: PointerState): Vec2 | undefined {
  return pick({ objects: [untrimmed(object)] }, pane.ray(at))?.parameters as Vec2 | undefined;
}

/** The places of the active surface that show in the active pane, those nearest the middle of what shows first. */
export function* placesInSight(): Generator<Vec2> {
  const object = activeSurface.value!;
  const pane = paneAt(activePane.value);
  const evaluate = surfaceEvaluator(object);
  const [us, vs] = surfaceDomain(object.geometry).map((range) => subdivide(range, SIGHT_STEPS).slice(1, -1));
  const inPane = us.flatMap((u) =>
    vs.flatMap((v) => {
      const point = evaluate([u, v]);
      const [x, y] = pane.project(point) ?? [-1, -1];
      const isInside = x >= 0 && y >= 0 && x <= pane.size[0] && y <= pane.size[1];
      return isInside ? [{ place: [u, v] as const, point, pixel: [x, y, 0] as const }] : [];
    }),
  );
  if (inPane.length === 0) return;
  const middle = centreOf(boundsOf(inPane.map(({ pixel }) => pixel))!);
  for (const { place, point, pixel } of inPane.sort((a, b) => distance(a.pixel, middle) - distance(b.pixel, middle))) {
    const hit = pick({ objects: [object] }, pane.ray([pixel[0], pixel[1]]));
    if (hit && distance(hit.point, point) < GRAB_PIXELS * pane.pixelSize(point)) yield place;
  }
}

export function dragTrimPoint(pane: Pane, point: TrimPoint): Operation {
  const object = activeSurface.value!;
  const before = history.value;
  selectTrimPoint(point);
  return {
    pane: pane.index,
    hint: () => 'The point stays on the surface · Esc: cancel',
    move(pointer) {
      const to = parametersAt(object, pointer);
      if (to) editTrims('Move Trim Point', () => moveTrimPoint(object.geometry, point, to), before);
    },
    cancel: () => (history.value = before),
  };
}

export function drawHole(): void {
  const object = activeSurface.value!;
  const evaluate = surfaceEvaluator(object);
  let points: Vec3[] = [];
  const showPreview = (next?: Vec2): void => {
    preview.value = { points: points.map(evaluate), next: next && evaluate(next) };
  };
  startOperation({
    hint: () => 'Hole: click around it on the surface · Enter: finish · Backspace: take back · Esc: cancel',
    move: (pointer) => showPreview(parametersAt(object, pointer)),
    click(pointer) {
      const ends = [points[0], points.at(-1)].map((end) => end && pointer.pane.project(evaluate(end)));
      if (ends.some((seen) => seen && pixelDistance(seen, pointer.at) < GRAB_PIXELS)) return endOperation('finish');
      const at = parametersAt(object, pointer);
      if (at) points = [...points, [...at, 0]];
      showPreview();
    },
    key({ key }) {
      if (key !== 'Backspace') return false;
      points = points.slice(0, -1);
      showPreview();
      return true;
    },
    finish() {
      if (points.length < 3) throw new Error('A hole needs three points or more.');
      addHole('Draw Hole', (surface) => withHole(surface, loopThrough(points)));
    },
  });
}
