// From an object's space to the page, cut to what the camera sees.
import { type Mat4, multiply } from '../../geometry/matrix.ts';
import type { Vec2, Vec3, Vec4 } from '../../geometry/vector.ts';
import type { SceneObject } from '../../scene/types.ts';
import type { MatrixCamera, Rectangle } from '../../scene/view.ts';

/** A little past the viewport, so that the ends of wide lines stay out of sight. */
const MARGIN = 1.1;
const FRUSTUM: readonly Vec4[] = [
  [1, 0, 0, MARGIN],
  [-1, 0, 0, MARGIN],
  [0, 1, 0, MARGIN],
  [0, -1, 0, MARGIN],
  [0, 0, 1, 1],
  [0, 0, -1, 1],
];

const heightOver = ([a, b, c, d]: Vec4, [x, y, z]: Vec3): number => a * x + b * y + c * z + d;

function planeThrough(plane: Vec4, m: Mat4): Vec4 {
  const [a, b, c, d] = [0, 4, 8, 12].map((at) => plane.reduce((sum, value, i) => sum + value * m[at + i], 0));
  return [a, b, c, d];
}

export class Projection {
  private readonly toClip: Mat4;
  private readonly planes: readonly Vec4[];

  /** `box` is the viewport on the page, from its upper left corner. */
  constructor(
    { transform, appearance }: SceneObject,
    camera: MatrixCamera,
    private readonly box: Rectangle,
  ) {
    this.toClip = multiply(camera.projection, multiply(camera.view, transform));
    const own = (appearance.clipPlanes ?? []).map((plane) => planeThrough(plane, transform));
    this.planes = [...FRUSTUM.map((plane) => planeThrough(plane, this.toClip)), ...own];
  }

  /** Lengths on the page are in proportion to 1 over this. */
  depthOf(point: Vec3): number {
    return heightOver(planeThrough([0, 0, 0, 1], this.toClip), point);
  }

  onPage([px, py, pz]: Vec3): Vec2 {
    const [m, [left, top, width, height]] = [this.toClip, this.box];
    const [x, y, w] = [0, 1, 3].map((row) => m[row] * px + m[4 + row] * py + m[8 + row] * pz + m[12 + row]);
    return [left + ((1 + x / w) * width) / 2, top + ((1 - y / w) * height) / 2];
  }

  sees(point: Vec3): boolean {
    return this.planes.every((plane) => heightOver(plane, point) >= 0);
  }

  /** The shares of a segment's length between which it is seen. */
  seenPart(from: Vec3, to: Vec3): Vec2 | undefined {
    let [start, end] = [0, 1];
    for (const plane of this.planes) {
      const [a, b] = [heightOver(plane, from), heightOver(plane, to)];
      if (!(a >= 0 || b >= 0) || !Number.isFinite(a + b)) return undefined;
      if (a < 0) start = Math.max(start, a / (a - b));
      if (b < 0) end = Math.min(end, a / (a - b));
    }
    return start < end ? [start, end] : undefined;
  }
}
