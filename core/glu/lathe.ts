// Quadrics and GLUT's round solids are all grids of slices and stacks, drawn filled, as lines or as points.
import { indices, type Vec2, type Vec3 } from '../geometry/vector.ts';
import type { PrimitiveMode } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import { GL } from '../gl/table.ts';
import { GluError } from './errors.ts';
import { MAX_QUADRIC_CELLS } from './limits.ts';

/** A point of the outline that turns about z, and its normal, by its share of the way along. */
export type Profile = (share: number) => readonly [radius: number, z: number, outward: number, upward: number];

export interface Lathe {
  readonly profile: Profile;
  readonly slices: number;
  readonly stacks: number;
  /** The first slice's angle and the last's, anticlockwise from x. */
  readonly angles: Vec2;
}

export interface LatheStyle {
  readonly normals: 'smooth' | 'flat' | 'none';
  readonly inside?: boolean;
  readonly texture?: (shares: Vec2, position: Vec3) => Vec2;
}

/** A corner, and the place whose normal it has when normals are flat. */
type Corner = readonly [slice: number, stack: number, faceSlice?: number, faceStack?: number];

export const TURN = 2 * Math.PI;

/** From the north pole to the south. */
export const sphereProfile =
  (radius: number): Profile =>
  (share) => {
    const [sin, cos] = [share === 1 ? 0 : Math.sin(Math.PI * share), Math.cos(Math.PI * share)];
    return [radius * sin, radius * cos, sin, cos];
  };

export const coneProfile =
  (base: number, top: number, height: number): Profile =>
  (share) => {
    const slant = Math.hypot(height, base - top) || 1;
    return [base + (top - base) * share, height * share, height / slant, (base - top) / slant];
  };

export const diskProfile =
  (from: number, to: number, z: number, upward: number): Profile =>
  (share) => [from + (to - from) * share, z, 0, upward];

export const isFullTurn = ({ angles }: Lathe): boolean => Math.abs(angles[1] - angles[0]) > TURN - 1e-9;

export function checkDivisions({ slices, stacks }: Lathe, fewestSlices: number): void {
  if (!(slices >= fewestSlices && stacks >= 1)) {
    const wanted = `at least ${fewestSlices} around and 1 along`;
    throw new GluError(GL.GLU_INVALID_VALUE, `its divisions are ${slices} and ${stacks}, and must be ${wanted}.`);
  }
  if (slices * stacks > MAX_QUADRIC_CELLS)
    throw new GluError(GL.GLU_OUT_OF_MEMORY, `${slices} by ${stacks} is past the limit of ${MAX_QUADRIC_CELLS} cells.`);
}

function primitivesOf(lathe: Lathe, style: LatheStyle, mode: PrimitiveMode, corners: readonly Corner[]): Primitives {
  const { profile, slices, stacks, angles } = lathe;
  function turned(slice: number, outward: number, z: number): Vec3 {
    // A full turn ends exactly where it began.
    const share = isFullTurn(lathe) ? (slice % slices) / slices : slice / slices;
    const angle = angles[0] + share * (angles[1] - angles[0]);
    return [outward * Math.cos(angle), outward * Math.sin(angle), z];
  }
  const [positions, normals, texCoords]: number[][] = [[], [], []];
  const side = style.inside ? -1 : 1;
  const known = new Map<number, number>();
  const order = corners.map(([slice, stack, faceSlice = slice, faceStack = stack]) => {
    const isFlat = style.normals === 'flat';
    const key = stack * (slices + 1) + slice;
    if (!isFlat && known.has(key)) return known.get(key)!;
    known.set(key, positions.length / 3);
    const [radius, z] = profile(stack / stacks);
    const [, , outward, upward] = profile((isFlat ? faceStack : stack) / stacks);
    const position = turned(slice, radius, z);
    positions.push(...position);
    normals.push(...turned(isFlat ? faceSlice : slice, side * outward, side * upward));
    if (style.texture) texCoords.push(...style.texture([slice / slices, stack / stacks], position), 0, 1);
    return known.get(key)!;
  });
  return {
    kind: 'primitives',
    mode,
    positions,
    indices: order,
    ...(style.normals !== 'none' && { normals }),
    ...(style.texture && { texCoords }),
  };
}

/** Quads as a strip around each stack would give them. Which way they face follows from the profile and the angles. */
export function filled(lathe: Lathe, style: LatheStyle, isReversed = false): Primitives {
  const corners = indices(lathe.stacks).flatMap((stack) => {
    const [first, second] = isReversed === Boolean(style.inside) ? [stack, stack + 1] : [stack + 1, stack];
    return indices(lathe.slices).flatMap((slice): Corner[] => {
      const face = [slice + 0.5, stack + 0.5] as const;
      return [
        [slice + 1, first, ...face],
        [slice, first, ...face],
        [slice, second, ...face],
        [slice + 1, second, ...face],
      ];
    });
  });
  return primitivesOf(lathe, style, 'quads', corners);
}

/** The circles at some of the stacks' edges, and the lines along some of the slices' edges. */
export function wireframe(lathe: Lathe, style: LatheStyle, circles: number[], lines: number[]): Primitives {
  const around = circles.flatMap((stack) =>
    indices(lathe.slices).flatMap((slice) => [slice, slice + 1].map((end): Corner => [end, stack, slice + 0.5])),
  );
  const along = lines.flatMap((slice) =>
    indices(lathe.stacks).flatMap((stack) => [stack, stack + 1].map((end): Corner => [slice, end, slice, stack + 0.5])),
  );
  return primitivesOf(lathe, style, 'lines', [...around, ...along]);
}

export function pointGrid(lathe: Lathe, style: LatheStyle, lines: number[]): Primitives {
  const corners = lines.flatMap((slice) => indices(lathe.stacks + 1).map((stack): Corner => [slice, stack]));
  return primitivesOf(lathe, style, 'points', corners);
}
