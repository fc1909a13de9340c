import { lengthOf, type Vec3 } from '../vector.ts';

/**
 * A point of a surface, with what Newton's method needs there. At a pole, all but the point is NaN.
 * It is plain numbers, and is set again and again, since vectors would take longer to allocate than to work out.
 */
export class TangentFrame {
  x = NaN;
  y = NaN;
  z = NaN;
  normalX = NaN;
  normalY = NaN;
  normalZ = NaN;
  // The gradients of u and of v.
  private uX = NaN;
  private uY = NaN;
  private uZ = NaN;
  private vX = NaN;
  private vY = NaN;
  private vZ = NaN;

  /** `d` is a `PointEvaluator`'s result. */
  set(d: Float64Array): this {
    const areaX = d[9] * d[6] - d[10] * d[5];
    const areaY = d[10] * d[4] - d[8] * d[6];
    const areaZ = d[8] * d[5] - d[9] * d[4];
    const inverse = 1 / lengthOf(areaX, areaY, areaZ);
    const normalX = areaX * inverse;
    const normalY = areaY * inverse;
    const normalZ = areaZ * inverse;
    this.x = d[0];
    this.y = d[1];
    this.z = d[2];
    this.normalX = normalX;
    this.normalY = normalY;
    this.normalZ = normalZ;
    this.uX = (d[5] * normalZ - d[6] * normalY) * inverse;
    this.uY = (d[6] * normalX - d[4] * normalZ) * inverse;
    this.uZ = (d[4] * normalY - d[5] * normalX) * inverse;
    this.vX = (normalY * d[10] - normalZ * d[9]) * inverse;
    this.vY = (normalZ * d[8] - normalX * d[10]) * inverse;
    this.vZ = (normalX * d[9] - normalY * d[8]) * inverse;
    return this;
  }

  /** With a step in space. */
  changeOfU(x: number, y: number, z: number): number {
    return this.uX * x + this.uY * y + this.uZ * z;
  }

  changeOfV(x: number, y: number, z: number): number {
    return this.vX * x + this.vY * y + this.vZ * z;
  }

  /** Of u for 0, and of v for 1. */
  gradient(parameter: number): Vec3 {
    return parameter === 0 ? [this.uX, this.uY, this.uZ] : [this.vX, this.vY, this.vZ];
  }
}
