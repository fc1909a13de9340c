// Drawing a curve by clicking its points.
import { signal } from '@preact/signals';
import { InputError } from '../../../../core/errors.ts';
import { addScaled, AXES, ORIGIN, type Vec3, vec3At } from '../../../../core/geometry/vector.ts';
import { cameraAxes } from '../../../../core/scene/camera.ts';
import { createObject } from '../../../../core/scene/create.ts';
import type { Sketch } from '../../../../core/scene/edits/sketches.ts';
import { viewObjects } from '../../document/active-view.ts';
import { attempt } from '../../document/state.ts';
import { activePane, cameraOf } from '../../viewport/cameras.ts';
import { constructionAxis } from '../../viewport/grid.ts';
import { endOperation, type PointerState, startOperation, typedNumber } from '../../viewport/operation.ts';
import { pixelDistance, pointOnPlane } from '../../viewport/pane.ts';
import { preview } from '../../viewport/preview.ts';
import { formatNumber, parseNumber } from '../../widgets/fields/numbers.ts';
import { addAndSelect } from './objects.ts';
import { shouldSnap, snapToGrid, snapToPoint } from './snapping.ts';

const SAME_PIXELS = 7;

/** On another object's control point if one is near, so that curves meet. Else on the construction plane. */
function pointAt(pointer: PointerState): Vec3 {
  const { pane, at } = pointer;
  const met = snapToPoint(pane, at, viewObjects.value);
  if (met) return met;
  const ray = pane.ray(at);
  const axis = constructionAxis(pane.camera);
  const onGrid = pointOnPlane(ray, ORIGIN, AXES[axis]);
  // Above the horizon there is no ground, so the point goes at the depth of what the camera looks at.
  const point =
    onGrid && pane.project(onGrid)
      ? addScaled(onGrid, AXES[axis], -onGrid[axis])
      : pointOnPlane(ray, pane.camera.target, cameraAxes(pane.camera).back)!;
  return shouldSnap(pointer) ? snapToGrid(pane, point) : point;
}

/** Three coordinates, or two on the construction plane, apart by spaces or semicolons. */
function typedPoint(text: string, axis: number): Vec3 {
  const numbers = text
    .trim()
    .split(/[ ;]+/)
    .map((part) => parseNumber(part));
  if (numbers.length === 2) numbers.splice(axis, 0, 0);
  if (numbers.length !== 3)
    throw new InputError('Type two or three coordinates with spaces between them, such as 1,5 2.');
  return vec3At(numbers, 0);
}

export function drawCurve(sketch: Sketch): void {
  const typed = signal('');
  let points: readonly Vec3[] = [];
  let closed = false;
  const planeAxis = (): number => constructionAxis(cameraOf(activePane.value));
  const isAt = (point: Vec3 | undefined, { pane, at }: PointerState): boolean => {
    const seen = point && pane.project(point);
    return !!seen && pixelDistance(seen, at) < SAME_PIXELS;
  };

  function showPreview(next?: Vec3): void {
    preview.value = {
      points,
      next,
      curve: sketch.through(next ? [...points, next] : points, false, AXES[planeAxis()]),
    };
  }

  function addPoint(point: Vec3): void {
    points = [...points, point];
    typed.value = '';
    showPreview();
    if (points.length === sketch.most) endOperation('finish');
  }

  startOperation({
    hint() {
      if (typed.value) return `${sketch.name}: next point at [${typed.value}] · Enter: place it`;
      const coordinates = preview.value?.next?.map((value) => formatNumber(value, 3)).join(', ');
      return `${sketch.name}: ${sketch.prompt}, or type x y z · Enter: finish · Backspace: take back · Esc: cancel${coordinates ? ` · (${coordinates})` : ''}`;
    },
    move: (pointer) => showPreview(isAt(points.at(-1), pointer) ? undefined : pointAt(pointer)),
    click(pointer) {
      closed = !!sketch.closes && points.length > 2 && isAt(points[0], pointer);
      // The second click of a double click falls on the last point.
      if (closed || isAt(points.at(-1), pointer)) endOperation('finish');
      else addPoint(pointAt(pointer));
    },
    key(event) {
      const { key, ctrlKey, metaKey } = event;
      const takesBack = ctrlKey || metaKey ? key === 'z' : !typed.value && /^(Backspace|Delete)$/.test(key);
      if (takesBack) {
        points = points.slice(0, -1);
        showPreview(preview.value?.next);
      } else if (typed.value && key === 'Enter') {
        // A slip of the keys is reported without the loss of the curve so far.
        void attempt(() => addPoint(typedPoint(typed.value, planeAxis())));
      } else if (typed.value && /^[ ;]$/.test(key)) typed.value += key;
      else return typedNumber(typed, event);
      return true;
    },
    finish() {
      const curve = sketch.through(points, closed, AXES[planeAxis()]);
      if (curve) addAndSelect(`Draw ${sketch.name}`, [createObject(curve, { name: sketch.name })]);
      else if (points.length > 1) throw new InputError(`Those points make no ${sketch.name.toLowerCase()}.`);
    },
  });
}
