import type { NurbsCurve } from '../../geometry/types.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import type { Entity } from './directory.ts';

/** Colours 1 to 8 of a directory entry. */
export const COLORS: readonly Vec3[] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 0],
  [1, 0, 1],
  [0, 1, 1],
  [1, 1, 1],
];

const NAMES: readonly (readonly [from: number, to: number, name: string])[] = [
  [100, 104, 'curves'],
  [106, 106, 'centre lines, hatching and witness lines'],
  [108, 108, 'planes with no outline'],
  [114, 122, 'surfaces'],
  [125, 125, 'flashes'],
  [130, 130, 'offset curves'],
  [132, 138, 'finite elements and nodes'],
  [140, 140, 'offset surfaces'],
  [143, 144, 'trimmed surfaces'],
  [150, 184, 'CSG solids'],
  [190, 198, 'surfaces with no boundary'],
  [202, 230, 'dimensions and notes'],
  [402, 402, 'associativities'],
  [404, 404, 'drawings'],
  [410, 410, 'views'],
  [412, 414, 'arrays of subfigures'],
  [416, 416, 'references to other files'],
  [510, 510, 'faces'],
];

export const kindOf = ({ type }: Entity): string =>
  `${NAMES.find(([from, to]) => from <= type && type <= to)?.[2] ?? 'entities'} of type ${type}`;

/** These mean nothing alone: the null entity, directions, matrices, definitions, properties and lists. */
const isAuxiliary = (type: number): boolean =>
  [0, 123, 124, 141, 406, 502, 504, 508].includes(type) || (type >= 300 && type < 400);
const WHOLES_FIRST = [408, 402, 186, 514, 510, 144, 143, 108, 140, 118, 120, 122, 142, 130, 102];

/** Negative for an entity that is read only through another. */
export function readingRank({ type }: Entity): number {
  if (isAuxiliary(type)) return -1;
  return WHOLES_FIRST.includes(type) ? WHOLES_FIRST.indexOf(type) : WHOLES_FIRST.length;
}

/** From a parameter of the file to the one of the NURBS that stands for the entity. */
export type ParameterMap = (t: number) => number;

/** Its knots span the same range as the entity's parameter. With no parameter map the two are equal. */
export interface IgesCurve {
  readonly curve: NurbsCurve;
  readonly parameterMap?: ParameterMap;
}
