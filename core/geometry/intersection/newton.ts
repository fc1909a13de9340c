// Newton's method for a point on two surfaces: each step goes to where their tangent planes meet a third plane.
import { lengthOf, type Vec3 } from '../vector.ts';
import { FIRST_PARAMETER, type Station } from './arc.ts';
import type { TangentFrame } from './tangent-frame.ts';

export const distanceFrom = ({ x, y, z }: TangentFrame, station: Station): number =>
  lengthOf(station[0] - x, station[1] - y, station[2] - z);

/** `a` and `b` are at the parameters of `from`. The third plane is given by a point and a normal. */
export function newtonStep(a: TangentFrame, b: TangentFrame, from: Station, origin: Station, normal: Vec3): Station {
  const { 0: planeX, 1: planeY, 2: planeZ } = normal;
  const alongX = a.normalY * b.normalZ - a.normalZ * b.normalY;
  const alongY = a.normalZ * b.normalX - a.normalX * b.normalZ;
  const alongZ = a.normalX * b.normalY - a.normalY * b.normalX;
  const apartX = b.x - a.x;
  const apartY = b.y - a.y;
  const apartZ = b.z - a.z;
  const volume = alongX * planeX + alongY * planeY + alongZ * planeZ;
  const toPlane = ((origin[0] - a.x) * planeX + (origin[1] - a.y) * planeY + (origin[2] - a.z) * planeZ) / volume;
  const toB = (apartX * b.normalX + apartY * b.normalY + apartZ * b.normalZ) / volume;
  // From the point of a.
  const x = toPlane * alongX + toB * (planeY * a.normalZ - planeZ * a.normalY);
  const y = toPlane * alongY + toB * (planeZ * a.normalX - planeX * a.normalZ);
  const z = toPlane * alongZ + toB * (planeX * a.normalY - planeY * a.normalX);
  return [
    a.x + x,
    a.y + y,
    a.z + z,
    from[3] + a.changeOfU(x, y, z),
    from[4] + a.changeOfV(x, y, z),
    from[5] + b.changeOfU(x - apartX, y - apartY, z - apartZ),
    from[6] + b.changeOfV(x - apartX, y - apartY, z - apartZ),
  ];
}

/** The step in which one of the four parameters keeps its value. */
export function stepHolding(a: TangentFrame, b: TangentFrame, from: Station, held: number): Station {
  const frame = held < 2 ? a : b;
  const to = [...newtonStep(a, b, from, [frame.x, frame.y, frame.z], frame.gradient(held % 2))];
  to[FIRST_PARAMETER + held] = from[FIRST_PARAMETER + held];
  return to;
}

/** A station's derivative by arc length, along the first normal crossed with the second. */
export function ratesOf(a: TangentFrame, b: TangentFrame): Station {
  const alongX = a.normalY * b.normalZ - a.normalZ * b.normalY;
  const alongY = a.normalZ * b.normalX - a.normalX * b.normalZ;
  const alongZ = a.normalX * b.normalY - a.normalY * b.normalX;
  const inverse = 1 / lengthOf(alongX, alongY, alongZ);
  const x = alongX * inverse;
  const y = alongY * inverse;
  const z = alongZ * inverse;
  return [x, y, z, a.changeOfU(x, y, z), a.changeOfV(x, y, z), b.changeOfU(x, y, z), b.changeOfV(x, y, z)];
}
