import { InputError } from '../errors.ts';
import { arcLengthOf } from '../geometry/analysis/arc-length.ts';
import { isParametricCurve, worldCurveOf } from '../geometry/analysis/world-shapes.ts';
import { addScaled, cross, dot, length, normalize, type Vec3 } from '../geometry/vector.ts';
import type { SceneObject } from '../scene/types.ts';
import type { OrbitCamera } from '../scene/view.ts';

export interface CameraPathOptions {
  /** What to keep looking at. Straight ahead if absent. */
  readonly target?: Vec3;
  readonly up?: Vec3;
  readonly fieldOfView?: number;
}

/** A camera for each share of the way along a curve, from 0 to 1. Equal shares are equal distances. */
export function cameraPath(
  { geometry, transform, name }: SceneObject,
  { target, up = [0, 1, 0], fieldOfView = 60 }: CameraPathOptions = {},
): (share: number) => OrbitCamera {
  if (!isParametricCurve(geometry)) throw new InputError(`A camera path is a curve, and "${name}" is not.`);
  const path = worldCurveOf(geometry, transform);
  const arc = arcLengthOf(path);
  if (!(arc.length > 0)) throw new InputError(`"${name}" has no length to travel along.`);
  const pointAt = (share: number): Vec3[] => path.derivatives(arc.parameterAt(share * arc.length), 2);
  return (share) => {
    const [eye, first, second] = pointAt(share);
    const ahead = normalize(target ? addScaled(target, eye, -1) : length(first) > 0 ? first : second);
    const upright = length(cross(ahead, up)) > 1e-6 * dot(up, up);
    return {
      kind: 'orbit',
      eye,
      target: target ?? addScaled(eye, ahead, arc.length / 10),
      up: upright ? up : [up[1], up[2], up[0]],
      fieldOfView,
    };
  };
}
