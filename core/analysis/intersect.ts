// Intersections of scene objects, and what the editor builds on them.
import { InputError } from '../errors.ts';
import { isParametricCurve, isParametricSurface } from '../geometry/analysis/world-shapes.ts';
import { centreOf, diagonalOf } from '../geometry/bounds.ts';
import { type CutSide, trimsBeside } from '../geometry/intersection/cut.ts';
import { type Intersection, intersectionOf } from '../geometry/intersection/intersection.ts';
import { type Operand, operandOf, precisionFor } from '../geometry/intersection/operands.ts';
import { isProcedural } from '../geometry/kinds.ts';
import { axesOf, IDENTITY } from '../geometry/matrix.ts';
import { approximate } from '../geometry/operations/convert.ts';
import type { Surface, TrimLoop } from '../geometry/types.ts';
import { addScaled, AXES, cross, dot, length, normalize, subtract, type Vec3 } from '../geometry/vector.ts';
import type { SceneObject } from '../scene/types.ts';
import { measure } from './measure.ts';

/** A scene object, or just a shape and where it lies. */
export type PlacedShape = Pick<SceneObject, 'geometry'> & Partial<Pick<SceneObject, 'name' | 'transform'>>;

export interface IntersectOptions {
  /** In world units. By default a millionth of the smaller shape's size. */
  readonly tolerance?: number;
}

function operandFor(
  { geometry, name = geometry.kind, transform = IDENTITY }: PlacedShape,
  tolerance?: number,
): Operand {
  if (!isParametricCurve(geometry) && !isParametricSurface(geometry))
    throw new InputError(
      `“${name}” cannot be intersected: it is not a curve or surface with a point for every parameter.`,
    );
  if (!isProcedural(geometry)) return operandOf(geometry, transform);
  const stretch = Math.max(...axesOf(transform).map(length));
  return operandOf(approximate(geometry, tolerance && tolerance / stretch / 4), transform);
}

/** Where two curves or surfaces meet, in world space, trims and transforms included. */
export function intersect(a: PlacedShape, b: PlacedShape, { tolerance }: IntersectOptions = {}): Intersection {
  const operands = [operandFor(a, tolerance), operandFor(b, tolerance)] as const;
  return intersectionOf(operands, precisionFor(operands, tolerance));
}

/** Where a curve or surface meets the endless plane through a point. */
export function section(shape: PlacedShape, origin: Vec3, normal: Vec3): Intersection {
  if (!(length(normal) > 0)) throw new InputError('The normal of a plane must have a length.');
  const operand = operandFor(shape);
  const unit = normalize(normal);
  const [centre, reach] = [centreOf(operand.bounds), diagonalOf(operand.bounds) || 1];
  const middle = addScaled(centre, unit, dot(subtract(origin, centre), unit));
  const across = normalize(cross(unit, AXES[Math.abs(unit[0]) < 0.5 ? 0 : 1]));
  const corner = (i: number, j: number): Vec3 =>
    addScaled(addScaled(middle, across, i * reach), cross(unit, across), j * reach);
  const corners = [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)] as const;
  const operands = [operand, operandOf({ kind: 'bilinear-surface', corners })] as const;
  return intersectionOf(operands, precisionFor(operands));
}

/** The trim loops that leave of a surface what lies on one side of the cutter. */
export function trimsAgainst(
  surface: PlacedShape & { readonly geometry: Surface },
  cutter: PlacedShape,
  kept: CutSide,
): TrimLoop[] {
  const operands = [operandFor(surface), operandFor(cutter)];
  if (!operands[1].face) throw new InputError('Only a surface can cut a surface.');
  return trimsBeside(operands[0], operands[1], kept, precisionFor(operands));
}

/** The trims of the two parts into which a cutter divides a surface, the larger first. */
export function partsCutBy(object: SceneObject & { readonly geometry: Surface }, cutter: PlacedShape): TrimLoop[][] {
  return (['front', 'back'] as const)
    .map((side) => trimsAgainst(object, cutter, side))
    .map((trims) => ({
      trims,
      area: measure([{ ...object, hidden: false, geometry: { ...object.geometry, trims } }]).area,
    }))
    .sort((a, b) => b.area - a.area)
    .map(({ trims }) => trims);
}
