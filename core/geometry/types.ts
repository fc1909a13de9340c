import type { PerDirection, Vec3 } from './vector.ts';

/** A surface's values by position in its net: `grid[i][j]`, with i along u and j along v. */
export type Grid<T> = readonly (readonly T[])[];

/** Points are plain, never multiplied by their weights. Without weights the shape is polynomial. */
export interface ControlPolygon {
  readonly points: readonly Vec3[];
  readonly weights?: readonly number[];
  /** Indices of points that are directions: OpenGL's (x, y, z, 0), which pulls the shape though its weight is 0. */
  readonly atInfinity?: readonly number[];
}

export interface ControlNet {
  readonly points: Grid<Vec3>;
  readonly weights?: Grid<number>;
  /** As for a curve, counting row by row. */
  readonly atInfinity?: readonly number[];
}

/** One Bézier segment on 0..1, whose order is its number of points. */
export interface BezierCurve extends ControlPolygon {
  readonly kind: 'bezier-curve';
}

/** A B-spline, rational if it has weights. Its domain is `knots[order - 1]` to `knots[points.length]`. */
export interface NurbsCurve extends ControlPolygon {
  readonly kind: 'nurbs-curve';
  readonly order: number;
  readonly knots: readonly number[];
}

/** One Bézier patch on 0..1 × 0..1. */
export interface BezierSurface extends ControlNet {
  readonly kind: 'bezier-surface';
}

/** Curves end to end in the plane z = 0, with u as x and v as y. What lies to their left is kept. */
export type TrimLoop = readonly NurbsCurve[];

export interface NurbsSurface extends ControlNet {
  readonly kind: 'nurbs-surface';
  readonly orders: PerDirection<number>;
  readonly knots: PerDirection<readonly number[]>;
  readonly trims?: readonly TrimLoop[];
}

export type Curve = BezierCurve | NurbsCurve;
export type Surface = BezierSurface | NurbsSurface;
