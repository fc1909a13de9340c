// The stipple counter (section 3.4.2 of OpenGL 1.1), which runs on along a strip in the window's pixels.
import type { VertexArrays } from '../../core/batch/vertex-arrays.ts';
import type { Mat4 } from '../../core/geometry/matrix.ts';
import { type Vec2, vec3At, type Vec4 } from '../../core/geometry/vector.ts';
import { transformVec4 } from '../../core/gl/homogeneous.ts';
import { StripSums } from '../../core/mesh/strips.ts';

export interface StippleView {
  readonly toClip: Mat4;
  /** Of the viewport, in the window's pixels. */
  readonly size: Vec2;
}

/** The pixels along the longer axis of what is left of a segment in the view, by Liang and Barsky's clipping. */
function visibleLength(a: Vec4, b: Vec4, size: Vec2): number {
  let [enter, leave] = [0, 1];
  for (let side = 0; side < 6; side++) {
    const sign = side % 2 ? -1 : 1;
    const [here, there] = [a[3] + sign * a[side >> 1], b[3] + sign * b[side >> 1]];
    if (here < 0 && there < 0) return 0;
    if (here < 0) enter = Math.max(enter, here / (here - there));
    if (there < 0) leave = Math.min(leave, here / (here - there));
  }
  const pixelAt = (t: number, axis: number): number =>
    ((a[axis] + t * (b[axis] - a[axis])) / (a[3] + t * (b[3] - a[3]))) * (size[axis] / 2);
  const lengthAlong = (axis: number): number => Math.abs(pixelAt(leave, axis) - pixelAt(enter, axis));
  return enter < leave ? Math.max(lengthAlong(0), lengthAlong(1)) || 0 : 0;
}

export class StippleCounter {
  private readonly sums: StripSums;

  constructor(
    private readonly view: StippleView,
    private readonly mesh: VertexArrays,
  ) {
    this.sums = new StripSums(mesh.positions.length / 3, mesh.primitive === 'triangles');
  }

  /** Gives the counter at the segment's start. As in Mesa, a part of a pixel counts as a whole one. */
  advance(from: number, to: number): number {
    const { view, mesh, sums } = this;
    const start = sums.before(from, to);
    const [a, b] = [from, to].map((vertex) => transformVec4(view.toClip, vec3At(mesh.positions, 3 * vertex)));
    sums.add(from, to, Math.ceil(visibleLength(a, b, view.size)));
    return start;
  }
}
