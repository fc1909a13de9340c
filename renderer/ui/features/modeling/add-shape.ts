// Where a new shape goes: in sight, at a size that suits the view, and clear of what is there.
import { centreOf } from '../../../../core/geometry/bounds.ts';
import { dimensionOf, isCurve, isSurface } from '../../../../core/geometry/kinds.ts';
import type { Mat4 } from '../../../../core/geometry/matrix.ts';
import { transformGeometry } from '../../../../core/geometry/operations/transform.ts';
import type { Shape } from '../../../../core/geometry/types.ts';
import { addScaled, cross, distance, dot, scale } from '../../../../core/geometry/vector.ts';
import { objectBounds } from '../../../../core/scene/bounds.ts';
import { createObject } from '../../../../core/scene/create.ts';
import { viewObjects } from '../../document/active-view.ts';
import { activePane, cameraOf, directionOf, type StandardView, standardViewOf } from '../../viewport/cameras.ts';
import { frameAll } from '../../viewport/framing.ts';
import { roundLength, viewRadius } from '../../viewport/grid.ts';
import { paneAt } from '../../viewport/pane.ts';
import { addAndSelect } from './objects.ts';
import { snapToGrid } from './snapping.ts';

/** From the middle of one new shape to the next, in their half widths. */
const SPACING = 2.5;
const RIGHT_OF: Partial<Record<StandardView, StandardView>> = { Right: 'Back', Back: 'Left', Left: 'Front' };

export function addShape(name: string, shape: Shape): void {
  const camera = cameraOf(activePane.value);
  const side = (dimensionOf(shape) === 1 && standardViewOf(camera)) || 'Top';
  const right = directionOf(RIGHT_OF[side] ?? 'Right');
  const normal = directionOf(side);
  const size = roundLength(viewRadius(camera) / 2);
  const target = snapToGrid(paneAt(activePane.value), camera.target);
  const taken = viewObjects.value.flatMap((object) => (!object.hidden && objectBounds(object)) || []).map(centreOf);
  let origin = addScaled(target, normal, -dot(target, normal));
  while (taken.some((centre) => distance(centre, origin) < (size * SPACING) / 2))
    origin = addScaled(origin, right, size * SPACING);

  const axes = [right, cross(normal, right), normal].flatMap((axis) => [...scale(axis, size), 0]);
  const transform: Mat4 = [...axes, ...origin, 1];
  // A formula keeps its own coordinates, and so is placed by its object.
  const object =
    isCurve(shape) || isSurface(shape)
      ? createObject(transformGeometry(shape, transform), { name })
      : createObject(shape, { name, transform });
  addAndSelect(`Add ${name}`, [object]);
  if (distance(origin, camera.target) > viewRadius(camera)) frameAll();
}
